import { pinKey } from '../../../src-shared/plan/pins.ts';
import { routeKey, type Pairing } from '../../../src-shared/plan/plan.ts';
import type { ScenarioSettings } from '../../../src-shared/scenario.ts';
import type { Base } from '../../../src-shared/schedule/schedule.ts';
import { formatCount } from '../../format.ts';
import { METHOD_LABELS } from '../../status.ts';
import { describe, PERCENT } from '../../units.ts';
import { ruleDifferences, rulesLabel, type Difference } from '../rules/origin.ts';
import { coverLabel, FORM_LABELS, TIME_LIMIT, TRANSFORMATION_LABELS, WORK_LIMIT } from '../solve/settings.ts';

const MOST_NAMED = 6;

function baseText({ station, minShare, maxShare }: Base): string {
  if (minShare === 0 && maxShare === 1) return station;
  return `${station} ${PERCENT.format(minShare)}–${PERCENT.format(maxShare)}%`;
}

const READINGS: Record<string, (settings: ScenarioSettings) => string> = {
  Rules: ({ rules }) => rulesLabel(rules),
  Bases: ({ bases }) => bases.map(baseText).sort().join(', ') || 'Suggested',
  Method: ({ method }) => METHOD_LABELS[method],
  'All-integer form': ({ allInteger }) => FORM_LABELS[allInteger.form],
  'All-integer transformation': ({ allInteger }) => TRANSFORMATION_LABELS[allInteger.transformation],
  'Cover each flight': ({ cover }) => coverLabel(cover),
  'Time limit': ({ timeLimit }) => describe(TIME_LIMIT, timeLimit),
  'Work limit': ({ workLimit }) => describe(WORK_LIMIT, workLimit),
  Seed: ({ seed }) => String(seed),
};

/** Names what each list holds that the other does not. */
function listDifference<Item>(
  label: string,
  lists: readonly (readonly Item[])[],
  keyOf: (item: Item) => string,
  nameOf: (item: Item) => string,
): Difference[] {
  const [before, after] = lists.map((list, side) => {
    const others = new Set(lists[1 - side].map(keyOf));
    const own = list.filter((item) => !others.has(keyOf(item))).map(nameOf);
    const more = own.length > MOST_NAMED ? ` and ${formatCount(own.length - MOST_NAMED)} more` : '';
    return own.slice(0, MOST_NAMED).join(', ') + more;
  });
  return before || after ? [{ label, before: before || '–', after: after || '–' }] : [];
}

/** Everything that two scenarios set differently, in words. */
export function settingDifferences(before: ScenarioSettings, after: ScenarioSettings): Difference[] {
  const pins = (label: string, key: 'locked' | 'banned'): Difference[] =>
    listDifference<Pairing>(
      label,
      [before[key], after[key]],
      (pairing) => pinKey(pairing, false),
      ({ id }) => id,
    );
  return [
    ...Object.entries(READINGS)
      .map(([label, read]) => ({ label, before: read(before), after: read(after) }))
      .filter((texts) => texts.before !== texts.after),
    ...pins('Locked here only', 'locked'),
    ...pins('Banned here only', 'banned'),
    ...listDifference(
      'Crew locked here only',
      [before.crewLocks, after.crewLocks],
      ({ crew, seat, legs }) => JSON.stringify([crew, seat, routeKey(legs)]),
      ({ crew }) => crew,
    ),
    ...ruleDifferences(before.rules, after.rules),
  ];
}
