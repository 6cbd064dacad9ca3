import type { Activity, CrewMember } from '../../../src-shared/crew/crew.ts';
import type { DateOrder } from '../../../src-shared/import/choices.ts';
import type { Field, Mapping } from '../../../src-shared/import/fields.ts';
import { LIMITS } from '../../../src-shared/limits.ts';
import { dayOf } from '../../../src-shared/schedule/clock.ts';
import { RANKS, type Rank } from '../../../src-shared/schedule/schedule.ts';
import type { Source } from '../report.ts';

import { readNumberColumn, readShares } from '../table/number-column.ts';
import { cellAt, warnOfUnused, type Table } from '../table/table.ts';
import { stationCode } from '../values/codes.ts';
import { dayIn, type DateEvidence } from '../values/date-order.ts';
import { readDuration } from '../values/durations.ts';
import { readMoment, remembering } from '../values/moment.ts';
import { readRanks } from '../values/ranks.ts';
import { BadCell, readEach, type RowCells } from '../values/row-cells.ts';
import { minutesOf, readSpans } from '../values/spans.ts';
import { readFlag } from './legs.ts';

export interface ReadMember extends Source {
  readonly member: CrewMember;
}

type Cells = RowCells<Field<'crew'>>;

function ranksOf(cells: Cells): Rank[] {
  const named = cells.optional('rank', readRanks, 'a rank such as captain, first officer or cabin') ?? [];
  const ranks = RANKS.filter(
    (rank) => cells.optional(rank, readFlag, 'yes or no') === true || named.includes(rank),
  );
  if (ranks.length === 0) throw new BadCell('The rank is missing.');
  return ranks;
}

const readFleets = (cell: string): string[] =>
  /^(all|any|alle|tous|todos|\*)$/i.test(cell)
    ? []
    : [
        ...new Set(
          cell.split(/^(\w*\d[\w-]*( |$))+$/.test(cell) ? ' ' : /[,;|/+&、\n]/).map((fleet) => fleet.trim()),
        ),
      ].filter((fleet) => fleet !== '');

export function readCrew(
  table: Table,
  mapping: Mapping<'crew'>,
  evidence: DateEvidence,
): (order: DateOrder) => ReadMember[] {
  const { rows, report, header } = table;
  if (rows.length > LIMITS.crew)
    throw report.fatal(rows[LIMITS.crew].line, `A crew list may have at most ${LIMITS.crew} people.`);
  const lacks = [
    mapping.id === undefined && mapping.name === undefined && 'id',
    mapping.base === undefined && 'base',
    mapping.rank === undefined && RANKS.every((rank) => mapping[rank] === undefined) && 'rank',
  ].filter((lack) => lack !== false);
  for (const lack of lacks)
    report.ask('columns', header.line, `No column was found with each person's "${lack}".`);
  if (lacks.length > 0) return () => [];
  warnOfUnused(table, Object.values(mapping));

  for (const name of header.cells) evidence.addHeader(name);
  const [readDate, readList] = [remembering(readMoment), remembering(readSpans)];
  for (const row of rows) {
    for (const field of [
      'first-day',
      'last-day',
      'leave-from',
      'leave-to',
      'leave',
      'training',
      'requested-off',
    ] as const) {
      const cell = cellAt(row, mapping[field]);
      for (const { first, last } of readList(cell) ?? [])
        for (const { date } of [first, last]) evidence.add(row.line, cell, date);
    }
  }
  const readShare = readShares(table, mapping.share, 'share');
  const shares = new Set(rows.map((row) => cellAt(row, mapping.share)));
  if (
    /(part.?time|teilzeit)\W*$/i.test(cellAt(header, mapping.share)) &&
    shares.size === 2 &&
    shares.has('1') &&
    shares.has('')
  )
    report.warn(
      header.line,
      'A 1 under part time was read as a share of 100%. If it is a tick, write the share instead.',
    );
  const [readPay, readAway] = [
    readNumberColumn(table, mapping['pay-rate'], 'pay rate'),
    readNumberColumn(table, mapping['away-rate'], 'away rate'),
  ];
  const hoursReader = (field: Field<'crew'>): ((cells: Cells) => number | null) => {
    const readNumber = readNumberColumn(table, mapping[field], 'number of hours');
    const scale = /\bmin(ute)?s?\b/i.test(cellAt(header, mapping[field]).replaceAll('_', ' ')) ? 1 : 60;
    const read = (cell: string): number | null => {
      const number = readNumber(cell);
      const minutes = number === null ? readDuration(cell, 'hours') : Math.round(number * scale);
      return minutes !== null && minutes <= 366 * 24 * 60 ? minutes : null;
    };
    return (cells) => cells.optional(field, read, 'a number of hours');
  };
  const [maxFlying, flown, duty, flownInYear] = (
    ['max-flying', 'flown', 'duty-worked', 'flown-year'] as const
  ).map(hoursReader);

  return (order) => {
    const readDay = (cell: string): number | null => dayIn(order, readDate(cell)?.date ?? null);
    const reader =
      (kind: Activity['kind'], label: string) =>
      (cell: string): Activity[] | null => {
        const all = readList(cell)?.map((span) => {
          const minutes = minutesOf(span, order);
          return minutes && { kind, label: span.label ?? label, ...minutes };
        });
        return all?.every((each) => each !== null) ? all : null;
      };
    const listed = (cells: Cells, field: Field<'crew'>, kind: Activity['kind'], label: string): Activity[] =>
      cells.optional(
        field,
        reader(kind, label),
        'a list of days, or of ranges such as 2026-03-02..2026-03-06',
      ) ?? [];

    function leaveOf(cells: Cells): Activity[] {
      if (cells.text('leave-from') === '' && cells.text('leave-to') === '') return [];
      const [first, last] = [
        cells.required('leave-from', readDate, 'a date'),
        cells.required('leave-to', readDate, 'a date'),
      ];
      const minutes = minutesOf({ label: null, first, last }, order);
      if (minutes === null) throw new BadCell('The leave must be two dates, and end after it starts.');
      return [{ kind: 'leave', label: 'Leave', ...minutes }];
    }

    return readEach(table, mapping, (cells, { line }) => {
      const name = `${cells.text('given-name')} ${cells.text('name')}`.trim().slice(0, LIMITS.idLength);
      const id = mapping.id === undefined ? name : cells.text('id');
      if (id === '') throw new BadCell('The id is missing.');
      const [firstDay, lastDay] = [
        cells.optional('first-day', readDay, 'a date'),
        cells.optional('last-day', readDay, 'a date'),
      ];
      if (firstDay !== null && lastDay !== null && lastDay < firstDay)
        throw new BadCell('The last day is before the first.');
      const requested = listed(cells, 'requested-off', 'leave', '').flatMap(({ from, to }) =>
        Array.from({ length: dayOf(to - 1) - dayOf(from) + 1 }, (_, at) => dayOf(from) + at),
      );
      const member: CrewMember = {
        id,
        name: name || null,
        base: cells.required('base', stationCode, ''),
        ranks: ranksOf(cells),
        fleets: readFleets(cells.text('fleets')),
        share:
          cells.optional('share', (cell) => readShare(cell) || null, 'a share above 0 and up to 100%') ?? 1,
        payRate: cells.optional('pay-rate', readPay, 'an amount'),
        awayRate: cells.optional('away-rate', readAway, 'an amount'),
        // Under a column of ticks, a blank is a no.
        mayDeadhead: cells.optional('deadhead', readFlag, 'yes or no') ?? mapping.deadhead === undefined,
        firstDay,
        lastDay,
        maxFlying: maxFlying(cells),
        activities: [
          ...listed(cells, 'leave', 'leave', 'Leave'),
          ...leaveOf(cells),
          ...listed(cells, 'training', 'duty', 'Training'),
        ],
        requestedOff: [...new Set(requested)].sort((one, other) => one - other),
        worked: { flying: flown(cells) ?? 0, duty: duty(cells) ?? 0, flyingInYear: flownInYear(cells) ?? 0 },
      };
      return { member, report, line };
    });
  };
}
