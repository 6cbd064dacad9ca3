// Lays out a schedule's stations and routes: on a map where stations have coordinates, and otherwise
// as a diagram in which stations with flights between them lie close.
import { forceCollide, forceLink, forceManyBody, forceSimulation, forceX, forceY } from 'd3-force';
import { geoAzimuthalEqualArea, geoCentroid, geoDistance, geoEqualEarth, geoPath } from 'd3-geo';
import type { GeoPermissibleObjects } from 'd3-geo';
import type { Schedule, Station } from '../../../src-shared/schedule/schedule.ts';

type Point = [number, number];

/** Both directions between two stations. */
export interface Link {
  readonly ends: readonly [string, string];
  readonly legs: number;
  readonly uncovered: number;
}

export interface Layout {
  /** In pixels. On a map, a station without coordinates has no place. */
  readonly places: ReadonlyMap<string, Point>;
  pathOf(link: Link): string;
  /** Draws an outline on the map; null for a diagram. */
  readonly project: ((shape: GeoPermissibleObjects) => string) | null;
}

const MARGIN = 32;

export function linksOf({ legs }: Schedule, isUncovered: (id: string) => boolean): Link[] {
  const links = new Map<string, Link>();
  for (const { id, from, to } of legs) {
    const ends: [string, string] = from < to ? [from, to] : [to, from];
    const key = JSON.stringify(ends);
    const { legs: count = 0, uncovered = 0 } = links.get(key) ?? {};
    if (from !== to)
      links.set(key, { ends, legs: count + 1, uncovered: uncovered + Number(isUncovered(id)) });
  }
  return [...links.values()];
}

/** A map if at least four stations in five have coordinates. */
export function layOut(
  stations: readonly Station[],
  links: readonly Link[],
  width: number,
  height: number,
): Layout {
  const linked = new Set(links.flatMap(({ ends }) => ends));
  const known = new Map<string, Point>();
  for (const { code, longitude, latitude } of stations)
    if (linked.has(code) && longitude !== null && latitude !== null) known.set(code, [longitude, latitude]);
  return known.size >= Math.max(2, 0.8 * linked.size)
    ? onMap(known, width, height)
    : asDiagram([...linked], links, width, height);
}

function onMap(known: ReadonlyMap<string, Point>, width: number, height: number): Layout {
  const all = { type: 'MultiPoint' as const, coordinates: [...known.values()] };
  const centre = geoCentroid(all);
  const isWorldwide = all.coordinates.some((point) => geoDistance(centre, point) > Math.PI / 2.5);
  const projection = (
    isWorldwide
      ? geoEqualEarth().rotate([-centre[0], 0])
      : geoAzimuthalEqualArea().rotate([-centre[0], -centre[1]])
  )
    .fitExtent(
      [
        [MARGIN, MARGIN],
        [width - MARGIN, height - MARGIN],
      ],
      all,
    )
    .clipExtent([
      [-2, -2],
      [width + 2, height + 2],
    ]);
  const path = geoPath(projection).digits(1);
  const project = (shape: GeoPermissibleObjects): string => path(shape) ?? '';
  return {
    places: new Map([...known].map(([code, point]) => [code, projection(point) as Point])),
    pathOf({ ends }) {
      const [from, to] = ends.map((code) => known.get(code));
      return from && to ? project({ type: 'LineString', coordinates: [from, to] }) : '';
    },
    project,
  };
}

function asDiagram(codes: readonly string[], links: readonly Link[], width: number, height: number): Layout {
  const nodes = codes.map((code) => ({ code, x: NaN, y: NaN }));
  const index = new Map(codes.map((code, at) => [code, at]));
  const springs = links.map(({ ends }) => ({
    source: index.get(ends[0]) ?? 0,
    target: index.get(ends[1]) ?? 0,
  }));
  forceSimulation(nodes)
    .force('routes', forceLink(springs).distance(70))
    .force('apart', forceManyBody().strength(-320))
    .force('room', forceCollide(24))
    .force('x', forceX())
    .force('y', forceY())
    .stop()
    .tick(200);
  const fit = (axis: 'x' | 'y', length: number): number[] => {
    const values = nodes.map((node) => node[axis]);
    const [low, high] = [Math.min(...values), Math.max(...values)];
    return values.map(
      (value) => MARGIN + (high > low ? (value - low) / (high - low) : 0.5) * (length - 2 * MARGIN),
    );
  };
  const [xs, ys] = [fit('x', width), fit('y', height)];
  const places = new Map(codes.map((code, at): [string, Point] => [code, [xs[at], ys[at]]]));
  return { places, pathOf: ({ ends }) => `M${places.get(ends[0])}L${places.get(ends[1])}`, project: null };
}

/** Which stations get a name beside them: in the order given, those whose name would cover no earlier one. */
export function labelled(order: readonly string[], places: ReadonlyMap<string, Point>): Set<string> {
  const taken = new Map<string, Point>();
  for (const code of order) {
    const place = places.get(code);
    const isClear = ([x, y]: Point): boolean =>
      [...taken].every(
        ([other, at]) =>
          Math.abs(at[1] - y) > 13 || Math.abs(at[0] - x) > 4 * (code.length + other.length) + 2,
      );
    if (place && isClear(place)) taken.set(code, place);
  }
  return new Set(taken.keys());
}
