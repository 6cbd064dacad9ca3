import { strFromU8, unzipSync } from 'fflate';
import ICAL from 'ical.js';
import Papa from 'papaparse';
import { describe, expect, test } from 'vitest';
import { exportPlan, formatOfFile } from '../../../src-main/export/export-plan.ts';
import { distinctFileNames } from '../../../src-main/export/file-name.ts';
import { importFiles } from '../../../src-main/import/import-files.ts';
import { createRosterChecker } from '../../../src-shared/crew/checker.ts';
import { withRoster } from '../../../src-shared/crew/edit.ts';
import { assessPlan } from '../../../src-shared/plan/assess.ts';
import { PRESETS } from '../../../src-shared/rules/presets.ts';
import { textFile } from '../../support/data.ts';
import { route, shuttleFile, shuttleLegs } from '../../support/shuttle.ts';

const rules = PRESETS.default;
const place = { name: null, latitude: null, longitude: null };
const zones = { HUB: 'America/New_York', NTH: 'America/Chicago', STH: 'UTC', FAR: 'UTC' };
const schedule = {
  legs: [...shuttleLegs.values()],
  stations: Object.entries(zones).map(([code, zone]) => ({ code, zone, ...place })),
};
const minute = (time) => Date.parse(`2026-01-${time}Z`) / 60_000;
const AWKWARD = '=Ann; "A", \\ Zoë\r\nEND:VCALENDAR';
const listed = await importFiles([
  textFile(
    'crew.csv',
    'id,name,base,rank\nC1,,HUB,captain\nC2,,HUB,captain\nF1,,HUB,first officer\nF2,,HUB,first officer',
  ),
]);
const crew = listed.crew.with(0, { ...listed.crew[0], name: AWKWARD }).with(3, {
  ...listed.crew[3],
  activities: [
    { kind: 'leave', label: 'Leave, paid', from: minute('05T00:00'), to: minute('07T00:00') },
    { kind: 'duty', label: 'Simulator', from: minute('08T09:00'), to: minute('08T13:00') },
  ],
});

function sourceOf([first, second] = ['P1', 'P2'], extra = []) {
  const pairings = [route(first, 'A1 A2'), route(second, '(A1) (A2) A3 A4')];
  const rosters = [
    { crew: 'C1', pairings: [{ id: first, seat: 'captain' }, ...extra] },
    { crew: 'C2', pairings: [{ id: second, seat: 'captain' }] },
    { crew: 'F1', pairings: [{ id: first, seat: 'first-officer' }] },
  ];
  const plan = withRoster(
    assessPlan(pairings, schedule, { rules, bases: [] }),
    { rosters, open: [], seatBound: null, legBound: null },
    crew,
    createRosterChecker(schedule, rules),
  );
  return { title: 'Shuttle', plan, flightIds: [], schedule, rules, crew };
}
const source = sourceOf();

async function records(format) {
  return Papa.parse(strFromU8(await exportPlan(source, format)), { header: true, skipEmptyLines: true }).data;
}

async function calendars(from = source) {
  const files = Object.entries(unzipSync(await exportPlan(from, 'calendars')));
  return files.map(([name, bytes]) => {
    const text = strFromU8(bytes);
    const events = new ICAL.Component(ICAL.parse(text)).getAllSubcomponents('vevent');
    return {
      name,
      text,
      events: events.map((event) => (field) => String(event.getFirstPropertyValue(field))),
    };
  });
}

describe('tables', () => {
  test('by person has each leg flown or ridden, in local time and UTC, and those without work', async () => {
    const rows = await records('by-person-csv');
    expect(rows.map((row) => `${row.Crew} ${row.Leg} ${row.Deadhead}`.trim())).toEqual([
      'C1 A1 no',
      'C1 A2 no',
      'C2 A1 yes',
      'C2 A2 yes',
      'C2 A3 no',
      'C2 A4 no',
      'F1 A1 no',
      'F1 A2 no',
      'F2',
    ]);
    expect(rows[1]).toMatchObject({
      Name: `'${AWKWARD}`,
      Pairing: 'P1',
      Seat: 'captain',
      'Report (local)': '2026-01-05 01:00',
      'Departure (local)': '2026-01-05 03:00',
      'Departure (UTC)': '2026-01-05 09:00',
    });
  });

  test('by flight has each seat, then the riders, and says why a seat or a leg has nobody', async () => {
    const rows = await records('by-flight-csv');
    const of = (leg) =>
      rows
        .filter(({ Leg }) => Leg === leg)
        .map((row) => [row.Seat, row.Crew, row.Deadhead, row['Open because']]);
    expect(of('A1')).toEqual([
      ['captain', 'C1', 'no', ''],
      ['first-officer', 'F1', 'no', ''],
      ['captain', 'C2', 'yes', ''],
    ]);
    expect(of('A3')).toEqual([
      ['captain', 'C2', 'no', ''],
      ['first-officer', '', 'no', 'Left open by an edit by hand.'],
    ]);
    expect(of('B1')).toEqual([['', '', '', 'No pairing of this plan operates it.']]);
    expect([...new Set(rows.map(({ Leg }) => Leg))]).toEqual([...shuttleLegs.keys()]);
  });

  test('the workbook gains the roster’s sheets, and still imports as its plan alone', async () => {
    const bytes = await exportPlan(source, 'xlsx');
    const book = strFromU8(unzipSync(bytes)['xl/workbook.xml']);
    const sheets = [...book.matchAll(/<sheet [^>]*name="([^"]+)"/g)].map(([, name]) => name);
    expect(sheets.slice(0, 6)).toEqual([
      'Summary',
      'By person',
      'By flight',
      'Hours',
      'Open seats',
      'Pairings',
    ]);
    const back = await importFiles([shuttleFile(), { name: 'roster.xlsx', bytes }]);
    expect(back.plan.map(({ id, legs }) => [id, legs])).toEqual(
      source.plan.pairings.map(({ id, legs }) => [id, legs]),
    );
    expect(back.schedule.legs).toHaveLength(shuttleLegs.size);
    expect(back.crew ?? []).toEqual([]);
  });
});

describe('calendars', () => {
  test('have duties in UTC, whole days as dates, and text as it was typed', async () => {
    const [first, second, , last] = await calendars();
    const [duty, ...others] = first.events;
    expect(others).toEqual([]);
    expect(['dtstart', 'summary', 'status'].map(duty)).toEqual([
      '2026-01-05T06:00:00Z',
      'HUB–NTH–HUB (P1)',
      'CONFIRMED',
    ]);
    expect(Date.parse(duty('dtend')) / 60_000).toBe(minute('05T10:00') + rules.duty.release);
    expect(second.events[0]('description')).toContain('A1 HUB 02:00 – NTH 02:00 (deadhead)\n');
    expect(last.events.map((event) => ['summary', 'dtstart', 'dtend'].map(event))).toEqual([
      ['Leave, paid', '2026-01-05', '2026-01-07'],
      ['Simulator', '2026-01-08T14:00:00Z', '2026-01-08T18:00:00Z'],
    ]);
    expect(first.text.match(/^END:VCALENDAR/gm)).toHaveLength(1);
    expect(first.text).toContain('X-WR-CALNAME:Roster of C1 =Ann\\; "A"\\, \\\\ Zoë END:VCALENDAR\r\n');
  });

  test('keep their UIDs when pairings are renamed, and never repeat one', async () => {
    const uids = async (from) =>
      (await calendars(from)).flatMap(({ events }) => events.map((event) => event('uid')));
    expect(await uids(sourceOf(['X9', 'X8']))).toEqual(await uids(source));
    const doubled = sourceOf(undefined, [{ id: 'P2', seat: 'first-officer' }]);
    expect(new Set(await uids(doubled)).size).toBe(6);
    expect((await calendars(doubled))[0].events[0]('status')).toBe('TENTATIVE');
  });

  test('have safe and distinct file names', async () => {
    expect((await calendars()).map(({ name }) => name).slice(1)).toEqual(['C2.ics', 'F1.ics', 'F2.ics']);
    expect(distinctFileNames(['a/b', 'A\\B', 'a b (2)', '../..', 'nul.x', 'é', 'e\u0301'])).toEqual([
      'a b',
      'A B (2)',
      'a b (2) (2)',
      'Tripwright',
      'Tripwright nul.x',
      'é',
      'e\u0301 (2)',
    ]);
  });
});

test('a file’s ending chooses a roster’s format, which a plan without one refuses', async () => {
  const formats = ['r.csv', 'r.ZIP', 'r.xlsx'].map((name) => formatOfFile(name, undefined, true));
  expect(formats).toEqual(['by-person-csv', 'calendars', 'xlsx']);
  expect(formatOfFile('r.csv', 'by-flight-csv', true)).toBe('by-flight-csv');
  expect(() => formatOfFile('r.ics', undefined, true)).toThrow(/calendars as .zip/);
  expect(() => formatOfFile('r.zip')).toThrow(/needs a roster/);
  const bare = { ...source, plan: { ...source.plan, roster: undefined } };
  await expect(exportPlan(bare, 'by-person-csv')).rejects.toThrow(/has no roster/);
});
