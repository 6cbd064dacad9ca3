// The changes to a scenario that are tried for an uncovered leg.
import type { RuleBook, StartTable } from '../../../src-shared/rules/rule-book.ts';
import type { ScenarioSettings } from '../../../src-shared/scenario.ts';
import { baseAt } from '../../../src-shared/schedule/bases.ts';
import { DAY, lengthText } from '../../../src-shared/schedule/clock.ts';
import type { Leg } from '../../../src-shared/schedule/schedule.ts';

export interface Relaxation {
  readonly change: string;
  apply(settings: ScenarioSettings): ScenarioSettings;
}

/** Steps of one relaxation, from the smallest to the largest. */
export type Ladder = readonly Relaxation[];

const raised = (limit: number | null, by: number): number | null => (limit === null ? null : limit + by);
const lowered = (minimum: number, by: number): number => Math.max(0, minimum - by);
const raisedTable = (table: StartTable, by: number): StartTable =>
  table.map(({ from, limits }) => ({ from, limits: limits.map((limit) => limit + by) }));

function ladder(
  steps: readonly number[],
  describe: (by: number) => string,
  relax: (rules: RuleBook, by: number) => Partial<RuleBook>,
): Ladder {
  return steps.map((by) => ({
    change: describe(by),
    apply: (settings) => ({ ...settings, rules: { ...settings.rules, ...relax(settings.rules, by) } }),
  }));
}

const lift = (change: string, relax: (rules: RuleBook) => Partial<RuleBook>): Ladder =>
  ladder([0], () => change, relax);

const OF_RULES: readonly Ladder[] = [
  ladder(
    [30, 60, 120, 240],
    (by) => `Lengthen duties by ${lengthText(by)}`,
    ({ duty }, by) => ({
      duty: {
        ...duty,
        maxLength: raised(duty.maxLength, by),
        maxFlightDuty: raisedTable(duty.maxFlightDuty, by),
      },
    }),
  ),
  ladder(
    [30, 60, 120, 240],
    (by) => `Allow ${lengthText(by)} more flying in a duty`,
    ({ duty }, by) => ({ duty: { ...duty, maxFlying: raisedTable(duty.maxFlying, by) } }),
  ),
  ladder(
    [1, 2],
    (by) => `Allow ${by} more ${by === 1 ? 'leg' : 'legs'} in a duty`,
    ({ duty }, by) => ({ duty: { ...duty, maxLegs: raised(duty.maxLegs, by) } }),
  ),
  ladder(
    [5, 10, 20],
    (by) => `Shorten the minimum connection by ${by} minutes`,
    ({ connection }, by) => {
      const cut = <Times extends { minimum: number; aircraftChange: number }>(times: Times): Times => ({
        ...times,
        minimum: lowered(times.minimum, by),
        aircraftChange: lowered(times.aircraftChange, by),
      });
      return { connection: { ...cut(connection), stations: connection.stations.map(cut) } };
    },
  ),
  lift('Allow connections of any length', ({ connection }) => ({
    connection: { ...connection, maximum: null },
  })),
  ladder(
    [30, 60, 120],
    (by) => `Shorten the minimum rest by ${lengthText(by)}`,
    ({ rest }, by) => ({
      rest: { ...rest, minimum: lowered(rest.minimum, by), atBase: lowered(rest.atBase, by) },
    }),
  ),
  ladder(
    [DAY / 2, DAY, 3 * DAY],
    (by) => `Allow layovers ${by / 60} hours longer`,
    ({ rest }, by) => ({ rest: { ...rest, maximum: raised(rest.maximum, by) } }),
  ),
  ladder(
    [1, 2, 3],
    (by) => `Lengthen pairings by ${by} ${by === 1 ? 'day and duty' : 'days and duties'}`,
    ({ pairing }, by) => ({
      pairing: { ...pairing, maxDays: pairing.maxDays + by, maxDuties: raised(pairing.maxDuties, by) },
    }),
  ),
  lift('Allow layovers at every station', ({ rest }) => ({ rest: { ...rest, noLayoverAt: [] } })),
  lift('Lift the limits on deadheads', () => ({
    deadhead: { maxPerPairing: null, maxPerLeg: null, needsCrew: false },
  })),
  lift('Lift the rolling and night limits', () => ({ rolling: [], night: null })),
];

/** The relaxations that would change these settings. */
export function laddersFor(settings: ScenarioSettings, leg: Leg): Ladder[] {
  const newBases = [...new Set([leg.from, leg.to])]
    .filter((code) => !settings.bases.some(({ station }) => station === code))
    .map((code): Ladder => [
      { change: `Open a base at ${code}`, apply: (old) => ({ ...old, bases: [...old.bases, baseAt(code)] }) },
    ]);
  const unban: Ladder = [{ change: 'Lift the bans', apply: (old) => ({ ...old, banned: [] }) }];
  const unchanged = JSON.stringify(settings);
  return [unban, ...OF_RULES, ...newBases].filter(
    ([first]) => JSON.stringify(first.apply(settings)) !== unchanged,
  );
}

/** The largest step of every relaxation of the rules, for a leg that no single one frees. */
export const ALL_RULES: Relaxation = {
  change: 'Relax several rules together',
  apply: (settings) => OF_RULES.reduce((sofar, steps) => steps[steps.length - 1].apply(sofar), settings),
};
