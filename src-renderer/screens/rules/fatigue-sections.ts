// The limits that regulators add: cumulative hours, nights, time zones and extra pilots.
import type { Acclimatisation, RuleBook } from '../../../src-shared/rules/rule-book.ts';
import { countOf, LENGTH, listOf, numberOf, optional, PERIOD, TIME } from '../../units.ts';
import { choice, startTable, switched, value, valueAt, type Field, type Section } from './form.ts';

export const FATIGUE_SECTION: Section = {
  title: 'Fatigue',
  intro: 'These hold within each pairing, and across each person’s roster.',
  fields: [
    {
      kind: 'list',
      path: 'rolling',
      label: 'Cumulative limits',
      hint: 'A window is typed as 168:00 or as 7 days.',
      columns: [
        choice('measure', 'Measure', [
          ['flying', 'Flying'],
          ['flight-duty', 'Flight duty'],
          ['duty', 'Duty'],
        ]),
        value('limit', 'At most', LENGTH),
        value('window', 'In any', PERIOD),
      ],
      next: () => ({ measure: 'duty', window: 10_080, limit: 3600 }),
    },
    switched(
      { path: 'night', label: 'Night duties', hint: 'Those whose flight duty period touches the night.' },
      { from: 120, to: 360, maxInRow: 3, maxSectorsInRow: null },
      [
        value('night.from', 'Night begins', TIME),
        value('night.to', 'Night ends', TIME),
        value('night.maxInRow', 'Most nights in a row', optional(countOf('duties', 0, 31))),
        value(
          'night.maxSectorsInRow',
          'Most sectors on nights in a row',
          optional(countOf('sectors', 1, 24)),
        ),
      ],
    ),
  ],
};

const CLOCK = choice('acclimatisation.clock', 'Clock', [
  ['base', 'The base’s'],
  ['local', 'Where the duty starts'],
]);

const ACCLIMATISATIONS: readonly { label: string; initial: Acclimatisation; fields: Field[] }[] = [
  { label: 'One clock', initial: { kind: 'fixed', clock: 'base' }, fields: [CLOCK] },
  {
    label: 'Theaters (FAA)',
    initial: { kind: 'theater', clock: 'base', degrees: 60, stay: 4320, rest: 2160, reduction: 30 },
    fields: [
      CLOCK,
      value(
        'acclimatisation.degrees',
        'Width of a theater',
        numberOf('°', { least: 1, most: 180 }),
        'Degrees of longitude.',
      ),
      value('acclimatisation.stay', 'Acclimatised after a stay of', LENGTH),
      value('acclimatisation.rest', 'Or after a rest of', LENGTH),
      value('acclimatisation.reduction', 'Flight duty limit cut until then by', LENGTH),
    ],
  },
  {
    label: 'Zones (EASA)',
    initial: {
      kind: 'zones',
      within: 120,
      unknownAfter: 2880,
      adapted: [{ upTo: 720, after: 7200 }],
      unknownLimits: [660, 660, 630, 600, 570, 540],
    },
    fields: [
      value(
        'acclimatisation.within',
        'Local clock serves within',
        LENGTH,
        'Of the clock to which the crew are acclimatised.',
      ),
      value(
        'acclimatisation.unknownAfter',
        'State unknown after',
        LENGTH,
        'Since the last report on the old clock.',
      ),
      value(
        'acclimatisation.unknownLimits',
        'Flight duty limits while unknown',
        listOf(LENGTH),
        'For 1, 2, 3… sectors; the last serves for more.',
      ),
      {
        kind: 'list',
        path: 'acclimatisation.adapted',
        label: 'Time to adapt',
        columns: [value('upTo', 'Difference up to', LENGTH), value('after', 'Adapted after', LENGTH)],
        next(rows) {
          const taken = new Set(rows.map((row) => valueAt(row, 'upTo')));
          let upTo = 720;
          while (taken.has(upTo)) upTo -= 60;
          // The new row repeats the one that it splits, so no limit changes yet.
          const split = rows.find((row) => Number(valueAt(row, 'upTo')) > upTo) ?? rows.at(-1);
          return { upTo, after: valueAt(split, 'after') ?? 2880 };
        },
        orderBy: 'upTo',
      },
    ],
  },
];

const extraCrew = (extraPilots: number): unknown => ({
  extraPilots,
  maxFlightDuty: [{ from: 0, limits: [900] }],
  maxFlying: null,
});

export const longHaulSection = ({ augmentation }: RuleBook): Section => ({
  title: 'Long haul',
  intro: 'Which clock the duty tables and the night are read on, and when a duty takes extra pilots.',
  fields: [
    {
      kind: 'variant',
      path: 'acclimatisation',
      label: 'Acclimatisation',
      hint: 'Crew begin a pairing acclimatised to their base.',
      variants: ACCLIMATISATIONS,
      indexOf: (part) => ACCLIMATISATIONS.findIndex(({ initial }) => initial.kind === valueAt(part, 'kind')),
    },
    switched(
      {
        path: 'augmentation',
        label: 'Augmented crews',
        hint: 'A duty too long for two pilots takes the first crew that makes it legal.',
      },
      { maxSectors: 3, minLongestLeg: 360, crews: [extraCrew(1)] },
      [
        value('augmentation.maxSectors', 'Most sectors when augmented', countOf('sectors', 1, 24)),
        value('augmentation.minLongestLeg', 'Needs a leg of at least', LENGTH),
        {
          kind: 'list',
          path: 'augmentation.crews',
          label: 'Crews',
          columns: [
            value('extraPilots', 'Extra pilots', countOf('', 1, 4)),
            value('maxFlying', 'Most flying', optional(LENGTH)),
          ],
          next: (rows) => extraCrew(Number(valueAt(rows.at(-1), 'extraPilots') ?? 0) + 1),
        },
        ...(augmentation?.crews ?? []).map(({ extraPilots }, at) =>
          startTable(
            `augmentation.crews.${at}.maxFlightDuty`,
            `Longest flight duty period with ${extraPilots + 2} pilots`,
          ),
        ),
      ],
    ),
  ],
});
