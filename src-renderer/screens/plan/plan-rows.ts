// Turns a plan into the rows of a timeline.
import Ban from '@lucide/svelte/icons/ban';
import CircleX from '@lucide/svelte/icons/circle-x';
import Lock from '@lucide/svelte/icons/lock';
import Pencil from '@lucide/svelte/icons/pencil';
import TriangleAlert from '@lucide/svelte/icons/triangle-alert';
import type { Pairing } from '../../../src-shared/plan/plan.ts';
import { clockText, lengthText } from '../../../src-shared/schedule/clock.ts';
import type { Leg } from '../../../src-shared/schedule/schedule.ts';
import { packLanes, spanOf, type Bar, type Span, type TimelineRow } from '../../components/timeline/rows.ts';
import { formatCount } from '../../format.ts';
import { clockReader, legName, legWhen, rangeText, type ReadClock } from './clocks.ts';
import { review } from './review.svelte.ts';

const MARKS = {
  illegal: { icon: CircleX, tone: 'bad', label: 'breaks the rules' },
  locked: { icon: Lock, tone: 'accent', label: 'locked' },
  banned: { icon: Ban, tone: 'warn', label: 'banned' },
  changed: { icon: Pencil, tone: 'neutral', label: 'changed' },
  uncovered: { icon: TriangleAlert, tone: 'warn', label: 'no crew' },
} as const;

const PAIRING = 'pairing ';
export const rowKeyOf = (pairing: string): string => PAIRING + pairing;
/** Null for a lane of uncovered legs. */
export const pairingOfRow = (key: string): string | null =>
  key.startsWith(PAIRING) ? key.slice(PAIRING.length) : null;

export const spanOfLegs = (legs: readonly Leg[]): Span =>
  spanOf(legs.map(({ departure, arrival }) => ({ start: departure, end: arrival })));

type IsMatch = (leg: Leg) => boolean;

function legBar(leg: Leg, kind: 'leg' | 'deadhead' | 'uncovered', read: ReadClock, isMatch: IsMatch): Bar {
  const { id, flight, from, to, departure, arrival, fleet } = leg;
  const name = kind === 'deadhead' ? `DH ${flight}` : flight;
  const route = `${from}  ${name}  ${to}`;
  const role = { leg: '', deadhead: 'Deadhead on ', uncovered: 'Uncovered: ' }[kind];
  return {
    key: id,
    kind,
    start: departure,
    end: arrival,
    labels: [
      `${clockText(read(from, departure))}  ${route}  ${clockText(read(to, arrival))}`,
      route,
      `${from}–${to}`,
      kind === 'deadhead' ? 'DH' : to,
    ],
    description: `${role}${legName(leg)}${fleet ? ` · ${fleet}` : ''}\n${legWhen(leg, read)}`,
    isMatch: isMatch(leg),
  };
}

function barsOf(pairing: Pairing, read: ReadClock, isMatch: IsMatch): Bar[] {
  const bars = pairing.legs.flatMap(({ id, deadhead }) => {
    const leg = review.legs.get(id);
    return leg ? [legBar(leg, deadhead ? 'deadhead' : 'leg', read, isMatch)] : [];
  });
  const duties = review.report(pairing)?.duties ?? [];
  duties.forEach(({ report: start, release: end, from, to }, at) => {
    const times = rangeText(read(from, start), read(to, end));
    const description = `Duty ${at + 1}\n${times} (${lengthText(end - start)})`;
    bars.push({ key: '', kind: 'duty', start, end, labels: [], description });
    const next = duties.at(at + 1)?.report;
    if (next === undefined || next <= end) return;
    const rest = lengthText(next - end);
    // Beside a station, 11:30 would read as a time of day.
    const labels = [`${to} ${rest.replace(':', 'h')}`, to];
    bars.push({
      key: '',
      kind: 'layover',
      start: end,
      end: next,
      labels,
      description: `Layover at ${to}\n${rest} of rest`,
    });
  });
  return bars;
}

/** A row judges its pairing only when it first comes into view. */
export function pairingRows(pairings: readonly Pairing[], isMatch: IsMatch): TimelineRow[] {
  const { clock, zones } = review;
  return pairings.map((pairing) => {
    const base = review.baseOf(pairing);
    let bars: Bar[] | undefined;
    return {
      key: rowKeyOf(pairing.id),
      label: pairing.id,
      note: base,
      span: spanOfLegs(pairing.legs.flatMap(({ id }) => review.legs.get(id) ?? [])),
      get marks() {
        const pin = review.pinOf(pairing);
        return [
          ...(review.illegal.has(pairing) ? [MARKS.illegal] : []),
          ...(pin ? [MARKS[pin]] : []),
          ...(review.changed?.has(pairing) ? [MARKS.changed] : []),
        ];
      },
      get bars() {
        return (bars ??= barsOf(pairing, clockReader(clock, zones, base), isMatch));
      },
    };
  });
}

/** As many lanes as keep uncovered legs apart, and one even for none, so that a leg can be dropped there. */
export function uncoveredRows(legs: readonly Leg[], base: string, isMatch: IsMatch): TimelineRow[] {
  const read = clockReader(review.clock, review.zones, base);
  const lanes = packLanes(legs.map((leg) => legBar(leg, 'uncovered', read, isMatch)));
  return (lanes.length > 0 ? lanes : [[]]).map((bars, at) => ({
    key: `lane ${at}`,
    label: at === 0 ? 'Uncovered' : 'Also uncovered',
    note: at === 0 ? formatCount(legs.length) : '',
    marks: at === 0 && legs.length > 0 ? [MARKS.uncovered] : [],
    span: spanOf(bars),
    bars,
  }));
}
