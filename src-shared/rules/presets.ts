// docs/rules-and-costs.md says which provisions each preset covers and which it leaves out.
import { DAY } from '../schedule/clock.ts';
import { DEFAULT_RULES } from './default-rules.ts';
import type { RuleBook, StartTable } from './rule-book.ts';

const HOUR = 60;

/** Each row is the hour of the day from which it holds, and then its limits in hours. */
const table = (...rows: (readonly number[])[]): StartTable =>
  rows.map(([from, ...limits]) => ({ from: from * HOUR, limits: limits.map((hours) => hours * HOUR) }));

/** A regulator leaves these to the airline. They are loose enough for its own limits to be the ones that bind. */
const COMPANY: RuleBook = {
  ...DEFAULT_RULES,
  duty: { ...DEFAULT_RULES.duty, maxLegs: 6, maxLength: 20 * HOUR, maxFlying: [] },
  rest: { ...DEFAULT_RULES.rest, minimum: 10 * HOUR, maximum: 3 * DAY },
};

const FAA_117: RuleBook = {
  ...COMPANY,
  name: 'faa-117',
  duty: {
    ...COMPANY.duty,
    maxFlying: table([0, 8], [5, 9], [20, 8]),
    maxFlightDuty: table(
      [0, 9, 9, 9, 9, 9, 9, 9],
      [4, 10, 10, 10, 10, 9, 9, 9],
      [5, 12, 12, 12, 12, 11.5, 11, 10.5],
      [6, 13, 13, 12, 12, 11.5, 11, 10.5],
      [7, 14, 14, 13, 13, 12.5, 12, 11.5],
      [12, 13, 13, 13, 13, 12.5, 12, 11.5],
      [13, 12, 12, 12, 12, 11.5, 11, 10.5],
      [17, 12, 12, 11, 11, 10, 9, 9],
      [22, 11, 11, 10, 10, 9, 9, 9],
      [23, 10, 10, 10, 9, 9, 9, 9],
    ),
  },
  rest: {
    ...COMPANY.rest,
    atBase: 10 * HOUR,
    matchesLongDeadhead: true,
    recovery: { kind: 'before-duty', length: 30 * HOUR, within: 168 * HOUR, localNights: 0 },
  },
  rolling: [
    { measure: 'flight-duty', window: 168 * HOUR, limit: 60 * HOUR },
    { measure: 'flight-duty', window: 672 * HOUR, limit: 190 * HOUR },
    { measure: 'flying', window: 672 * HOUR, limit: 100 * HOUR },
    { measure: 'flying', window: 365 * DAY, limit: 1000 * HOUR },
  ],
  night: { from: 2 * HOUR, to: 6 * HOUR, maxInRow: 3, maxSectorsInRow: null },
  acclimatisation: {
    kind: 'theater',
    clock: 'base',
    degrees: 60,
    stay: 72 * HOUR,
    rest: 36 * HOUR,
    reduction: 30,
  },
  augmentation: {
    maxSectors: 3,
    minLongestLeg: 6 * HOUR,
    crews: [
      {
        extraPilots: 1,
        maxFlying: 13 * HOUR,
        maxFlightDuty: table([0, 15], [6, 16], [7, 17], [13, 16], [17, 15]),
      },
      {
        extraPilots: 2,
        maxFlying: 17 * HOUR,
        maxFlightDuty: table([0, 17], [6, 18.5], [7, 19], [13, 18.5], [17, 17]),
      },
    ],
  },
  roster: { ...COMPANY.roster, restBetween: 10 * HOUR },
};

/** For 1 to 10 sectors: half an hour less for each after the second, and never under nine hours. */
const bySectors = (hours: number): number[] =>
  Array.from({ length: 10 }, (_, at) => Math.max(9, hours - Math.max(0, at - 1) / 2));

const EASA_STARTS = [
  [0, 11],
  [5, 12],
  [5.25, 12.25],
  [5.5, 12.5],
  [5.75, 12.75],
  [6, 13],
  [13.5, 12.75],
  [14, 12.5],
  [14.5, 12.25],
  [15, 12],
  [15.5, 11.75],
  [16, 11.5],
  [16.5, 11.25],
  [17, 11],
];

const EASA: RuleBook = {
  ...COMPANY,
  name: 'easa',
  duty: {
    ...COMPANY.duty,
    maxFlightDuty: table(...EASA_STARTS.map(([from, hours]) => [from, ...bySectors(hours)])),
  },
  rest: {
    ...COMPANY.rest,
    atBase: 12 * HOUR,
    matchesDuty: true,
    acrossZones: { difference: 4 * HOUR, minimum: 14 * HOUR },
    recovery: { kind: 'apart', length: 36 * HOUR, within: 168 * HOUR, localNights: 2 },
  },
  rolling: [
    { measure: 'duty', window: 7 * DAY, limit: 60 * HOUR },
    { measure: 'duty', window: 14 * DAY, limit: 110 * HOUR },
    { measure: 'duty', window: 28 * DAY, limit: 190 * HOUR },
    { measure: 'flying', window: 28 * DAY, limit: 100 * HOUR },
    { measure: 'flying', window: 365 * DAY, limit: 900 * HOUR },
  ],
  night: { from: 2 * HOUR, to: 5 * HOUR, maxInRow: null, maxSectorsInRow: 4 },
  acclimatisation: {
    kind: 'zones',
    within: 2 * HOUR,
    unknownAfter: 48 * HOUR,
    adapted: [
      { upTo: 4 * HOUR - 1, after: 48 * HOUR },
      { upTo: 6 * HOUR, after: 72 * HOUR },
      { upTo: 9 * HOUR, after: 96 * HOUR },
      { upTo: 12 * HOUR, after: 120 * HOUR },
    ],
    unknownLimits: bySectors(11).map((hours) => hours * HOUR),
  },
  augmentation: {
    maxSectors: 3,
    minLongestLeg: 6 * HOUR,
    crews: [
      { extraPilots: 1, maxFlying: null, maxFlightDuty: table([0, 16]) },
      { extraPilots: 2, maxFlying: null, maxFlightDuty: table([0, 17]) },
    ],
  },
};

/** What the two research rule sets share: no report or release time, and nothing paid for. */
const BARE: RuleBook = {
  ...DEFAULT_RULES,
  duty: { ...DEFAULT_RULES.duty, report: 0, reportDeadhead: 0, release: 0, maxLength: 720 },
  rest: { ...DEFAULT_RULES.rest, maximum: null },
  cost: {
    creditRate: 0,
    dutyRate: 0,
    perDiem: 0,
    deadheadShare: 0,
    dutyRig: null,
    tripRig: null,
    dutyMinimum: 0,
    averageGuarantee: 0,
    extraPilotRate: 0,
    hotel: 0,
    hotels: [],
    deadheadFare: 0,
    deadheadRate: 0,
    tightConnection: { under: 0, rate: 0 },
    shortRest: { under: 0, rate: 0 },
    aircraftChange: 0,
  },
};

/** Its unit of cost is a minute of pay, hence the rate of 60 an hour. */
const BENCHMARK: RuleBook = {
  ...BARE,
  name: 'benchmark',
  connection: { minimum: 30, aircraftChange: 30, maximum: null, stations: [] },
  duty: { ...BARE.duty, splitAt: 570, maxLegs: 5, maxFlying: table([0, 8]) },
  rest: { ...BARE.rest, minimum: 570, atBase: 570 },
  pairing: { maxDuties: 4, maxDays: 5, mayRestAtBase: false, fleetGroups: [] },
  cost: {
    ...BARE.cost,
    creditRate: 60,
    deadheadShare: 0.5,
    tripRig: 4,
    dutyMinimum: 240,
    deadheadFare: 400,
    deadheadRate: 50,
    tightConnection: { under: 60, rate: 360 },
    shortRest: { under: 690, rate: 100 },
  },
};

/** The rates are those of a captain and a first officer together, and weigh the contest's goals in their order. */
const CONTEST: RuleBook = {
  ...BARE,
  name: 'contest',
  connection: { minimum: 40, aircraftChange: 40, maximum: null, stations: [] },
  duty: { ...BARE.duty, splitAt: null, maxLegs: null, maxFlying: table([0, 10]) },
  rest: { ...BARE.rest, minimum: 660, atBase: 660 },
  // Ten days away can touch eleven dates.
  pairing: { maxDuties: null, maxDays: 11, mayRestAtBase: true, fleetGroups: [] },
  deadhead: { maxPerPairing: null, maxPerLeg: 5, needsCrew: true },
  crew: { ...BARE.crew, belowRank: 1, allOrNothing: true },
  roster: { restBetween: 660, daysOffBetween: 2, maxDaysInRow: 4, minDaysOff: null, maxAway: 14_400 },
  cost: { ...BARE.cost, dutyRate: 1280, perDiem: 40, deadheadFare: 2 },
};

export const PRESET_NAMES = ['default', 'faa-117', 'easa', 'benchmark', 'contest'] as const;
export type PresetName = (typeof PRESET_NAMES)[number];

export const PRESETS: Readonly<Record<PresetName, RuleBook>> = {
  default: DEFAULT_RULES,
  'faa-117': FAA_117,
  easa: EASA,
  benchmark: BENCHMARK,
  contest: CONTEST,
};

export const isPresetName = (name: unknown): name is PresetName => PRESET_NAMES.some((each) => each === name);
