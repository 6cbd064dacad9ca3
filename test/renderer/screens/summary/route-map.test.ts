import { expect, test } from 'vitest';
import { labelled, layOut, linksOf } from '../../../../src-renderer/screens/summary/route-map.ts';
import { shuttleLegs } from '../../../support/shuttle.ts';

const links = linksOf({ legs: [...shuttleLegs.values()] }, (id) => id === 'L1');
const stations = (places) =>
  Object.entries(places).map(([code, [longitude = null, latitude = null]]) => ({
    code,
    longitude,
    latitude,
  }));

test('a route counts both directions', () => {
  expect(links).toEqual([
    { ends: ['HUB', 'NTH'], legs: 4, uncovered: 0 },
    { ends: ['HUB', 'STH'], legs: 2, uncovered: 0 },
    { ends: ['FAR', 'HUB'], legs: 2, uncovered: 1 },
  ]);
});

test('a network across the date line stays in one piece, with north at the top', () => {
  const known = stations({ HUB: [178, -18], NTH: [178, -10], STH: [175, -37], FAR: [-150, -17] });
  const { places } = layOut(known, links, 600, 400);
  expect(places.get('FAR')[0]).toBeGreaterThan(places.get('HUB')[0]);
  expect(places.get('NTH')[1]).toBeLessThan(places.get('STH')[1]);
});

test('stations without coordinates are spread over a diagram, each with room for its name', () => {
  const { places, project } = layOut(stations({ HUB: [], NTH: [], STH: [], FAR: [1, 1] }), links, 600, 400);
  expect(project).toBeNull();
  expect([...places.values()].filter(([x, y]) => x > 0 && x < 600 && y > 0 && y < 400)).toHaveLength(4);
  expect(labelled([...places.keys()], places).size).toBe(4);
  expect([...labelled(['A', 'B'], new Map(Object.entries({ A: [0, 0], B: [5, 5] })))]).toEqual(['A']);
});
