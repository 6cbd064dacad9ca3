// What a rule book may hold. Each message stands alone, beside a form's field or after a file's line.
import { z } from 'zod';
import { complementSchema, text, title } from '../api/schemas.ts';
import { DAY, lengthText } from '../schedule/clock.ts';
import type { RuleBook } from './rule-book.ts';

function whole(least: number, most: number, what: string, show: (value: number) => string): z.ZodNumber {
  return z
    .int({ error: `Expected a whole number${what}` })
    .min(least, `The least allowed is ${show(least)}`)
    .max(most, `The most allowed is ${show(most)}`);
}

const minutes = (most: number, least = 0): z.ZodNumber => whole(least, most, ' of minutes', lengthText);
const count = (most: number, least = 0): z.ZodNumber => whole(least, most, '', String);
const number = (most: number, least = 0): z.ZodNumber =>
  z
    .number({ error: 'Expected a number' })
    .min(least, `The least allowed is ${least}`)
    .max(most, `The most allowed is ${most}`);

const flag = z.boolean({ error: 'Expected true or false' });
const money = number(1e8);
const timeOfDay = minutes(DAY - 1);
const dutyLength = minutes(2 * DAY, 1);
const period = minutes(366 * DAY);
const clock = z.enum(['base', 'local']);

const rises = (values: readonly number[]): boolean =>
  values.every((value, at) => at === 0 || value > values[at - 1]);

/** A list in which no name comes twice. */
function distinct<Item>(item: z.ZodType<Item>, names: (item: Item) => readonly string[]): z.ZodType<Item[]> {
  return z.array(item).superRefine((items, context) => {
    const seen = new Set<string>();
    for (const [at, each] of items.entries()) {
      for (const name of names(each)) {
        if (seen.has(name))
          context.addIssue({ code: 'custom', path: [at], message: `${name} is listed twice` });
        seen.add(name);
      }
    }
  });
}

const sectorLimits = z.array(dutyLength).min(1, 'Give at least one limit').max(24, 'Give at most 24 limits');

const startTable = z
  .array(z.strictObject({ from: timeOfDay, limits: sectorLimits }))
  .refine((rows) => rows.length === 0 || rows[0].from === 0, 'The first row must start at 00:00')
  .refine((rows) => rises(rows.map(({ from }) => from)), 'Each row must start later than the one before');

const connectionTimes = { minimum: minutes(DAY), aircraftChange: minutes(DAY) };
const shortfall = z.strictObject({ under: minutes(7 * DAY), rate: money });

const acclimatisation = z.discriminatedUnion('kind', [
  z.strictObject({ kind: z.literal('fixed'), clock }),
  z.strictObject({
    kind: z.literal('theater'),
    clock,
    degrees: number(180),
    stay: period,
    rest: period,
    reduction: minutes(DAY / 4),
  }),
  z.strictObject({
    kind: z.literal('zones'),
    within: minutes(DAY / 2),
    unknownAfter: period,
    adapted: z
      .array(z.strictObject({ upTo: minutes(DAY / 2), after: period }))
      .refine(
        (rows) => rises(rows.map(({ upTo }) => upTo)),
        'Each row must be for a greater difference than the one before',
      ),
    unknownLimits: sectorLimits,
  }),
]);

const shape = z.strictObject({
  name: title,
  connection: z.strictObject({
    ...connectionTimes,
    maximum: minutes(2 * DAY).nullable(),
    stations: distinct(z.strictObject({ station: text, ...connectionTimes }), ({ station }) => [station]),
  }),
  duty: z.strictObject({
    splitAt: dutyLength.nullable(),
    report: minutes(DAY / 4),
    reportDeadhead: minutes(DAY / 4),
    release: minutes(DAY / 4),
    maxLegs: count(24, 1).nullable(),
    maxLength: dutyLength.nullable(),
    maxFlightDuty: startTable,
    maxFlying: startTable,
  }),
  rest: z.strictObject({
    minimum: minutes(7 * DAY),
    atBase: minutes(7 * DAY),
    maximum: period.nullable(),
    matchesDuty: flag,
    matchesLongDeadhead: flag,
    acrossZones: z.strictObject({ difference: minutes(DAY / 2, 1), minimum: minutes(7 * DAY) }).nullable(),
    recovery: z
      .strictObject({
        kind: z.enum(['before-duty', 'apart']),
        length: minutes(14 * DAY, 1),
        within: minutes(56 * DAY, 1),
        localNights: count(7),
      })
      .nullable(),
    noLayoverAt: distinct(text, (station) => [station]),
  }),
  pairing: z.strictObject({
    maxDuties: count(31, 1).nullable(),
    maxDays: count(31, 1),
    mayRestAtBase: flag,
    fleetGroups: distinct(z.array(text), (group) => group),
  }),
  deadhead: z.strictObject({
    maxPerPairing: count(99).nullable(),
    maxPerLeg: count(999).nullable(),
    needsCrew: flag,
  }),
  rolling: z
    .array(
      z.strictObject({
        measure: z.enum(['flying', 'flight-duty', 'duty']),
        window: minutes(366 * DAY, 1),
        limit: minutes(366 * DAY, 1),
      }),
    )
    .max(24, 'Give at most 24 rolling limits'),
  night: z
    .strictObject({
      from: timeOfDay,
      to: timeOfDay,
      maxInRow: count(31).nullable(),
      maxSectorsInRow: count(24, 1).nullable(),
    })
    .nullable(),
  acclimatisation,
  augmentation: z
    .strictObject({
      maxSectors: count(24, 1),
      minLongestLeg: minutes(DAY),
      crews: z
        .array(
          z.strictObject({
            extraPilots: count(4, 1),
            maxFlightDuty: startTable,
            maxFlying: dutyLength.nullable(),
          }),
        )
        .min(1, 'Give at least one augmented crew')
        .refine(
          (crews) => rises(crews.map(({ extraPilots }) => extraPilots)),
          'Each crew must be larger than the one before',
        ),
    })
    .nullable(),
  crew: z.strictObject({
    complement: complementSchema,
    fleets: distinct(z.strictObject({ fleet: text, complement: complementSchema }), ({ fleet }) => [fleet]),
    belowRank: money.nullable(),
    allOrNothing: flag,
  }),
  roster: z.strictObject({
    restBetween: period,
    daysOffBetween: count(28),
    maxDaysInRow: count(366, 1).nullable(),
    minDaysOff: count(27).nullable(),
    maxAway: minutes(800 * DAY, 1).nullable(),
  }),
  cost: z.strictObject({
    creditRate: money,
    dutyRate: money,
    perDiem: money,
    deadheadShare: number(1),
    dutyRig: number(100, 1).nullable(),
    tripRig: number(100, 1).nullable(),
    dutyMinimum: minutes(DAY),
    averageGuarantee: minutes(DAY),
    extraPilotRate: money,
    hotel: money,
    hotels: distinct(z.strictObject({ station: text, price: money }), ({ station }) => [station]),
    deadheadFare: money,
    deadheadRate: money,
    tightConnection: shortfall,
    shortRest: shortfall,
    aircraftChange: money,
  }),
});

type Contradiction = readonly [holds: boolean, path: (string | number)[], message: string];

/** Values that are each in range, and cannot all be meant. */
function contradictions({ connection, duty, rest, rolling, night, crew }: RuleBook): Contradiction[] {
  const connections = [
    { ...connection, path: ['connection'] },
    ...connection.stations.map((times, at) => ({ ...times, path: ['connection', 'stations', at] })),
  ];
  const longest = Math.min(connection.maximum ?? Infinity, (duty.splitAt ?? Infinity) - 1);
  const isEmpty = (seats: Readonly<Record<string, number>>): boolean =>
    Object.values(seats).every((each) => each === 0);
  return [
    ...connections.flatMap(({ minimum, aircraftChange, path }): Contradiction[] => [
      [
        aircraftChange < minimum,
        [...path, 'aircraftChange'],
        `A connection with an aircraft change needs at least the ${lengthText(minimum)} of one without`,
      ],
      [
        minimum > longest,
        [...path, 'minimum'],
        `The shortest connection, ${lengthText(minimum)}, is over the longest that a duty can hold`,
      ],
    ]),
    [
      rest.maximum !== null && rest.maximum < rest.minimum,
      ['rest', 'maximum'],
      `The longest rest is under the shortest, ${lengthText(rest.minimum)}`,
    ],
    [
      duty.maxLength !== null && duty.maxLength <= duty.report + duty.release,
      ['duty', 'maxLength'],
      'The longest duty leaves no time to fly between report and release',
    ],
    [
      rest.recovery?.kind === 'before-duty' && rest.recovery.length > rest.recovery.within,
      ['rest', 'recovery', 'within'],
      'The recovery rest is longer than the time in which it must lie',
    ],
    [
      night !== null && night.from === night.to,
      ['night', 'to'],
      'The night must end at another time than it starts',
    ],
    ...rolling.map(({ limit, window }, at): Contradiction => [
      limit > window,
      ['rolling', at, 'limit'],
      'A rolling limit cannot be longer than its window',
    ]),
    [isEmpty(crew.complement), ['crew', 'complement'], 'A crew needs at least one seat'],
    ...crew.fleets.map(({ complement }, at): Contradiction => [
      isEmpty(complement),
      ['crew', 'fleets', at],
      'A crew needs at least one seat',
    ]),
  ];
}

export const ruleBookSchema: z.ZodType<RuleBook> = shape.superRefine((rules, context) => {
  for (const [holds, path, message] of contradictions(rules))
    if (holds) context.addIssue({ code: 'custom', path, message });
});
