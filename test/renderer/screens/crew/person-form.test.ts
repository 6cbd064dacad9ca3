import { newPerson } from '../../../../src-shared/crew/crew.ts';
import { expect, test } from 'vitest';
import { personMatcher } from '../../../../src-renderer/screens/crew/people.ts';
import { formOf, readForm } from '../../../../src-renderer/screens/crew/person-form.ts';
import { crewMemberSchema } from '../../../../src-shared/crew/crew-schema.ts';

const minute = (time) => Date.parse(`2027-05-${time}Z`) / 60_000;
const day = (date) => minute(`${date}T00:00`) / 1440;
const known = { ids: ['C1', 'C2'], stations: ['DEN', 'ORD'] };
const person = {
  id: 'C1',
  name: 'Zoë Demo',
  base: 'DEN',
  ranks: ['captain', 'first-officer'],
  fleets: ['A320', 'E175'],
  share: 0.75,
  payRate: 180.5,
  awayRate: 2.5,
  mayDeadhead: false,
  firstDay: day('02'),
  lastDay: day('20'),
  maxFlying: 4800,
  activities: [
    { kind: 'leave', label: 'Leave', from: minute('04T00:00'), to: minute('07T00:00') },
    { kind: 'duty', label: 'Simulator', from: minute('09T09:00'), to: minute('09T13:30') },
  ],
  requestedOff: [day('11'), day('12')],
  worked: { flying: 3000, duty: 5000, flyingInYear: 20_000 },
};

function typed(texts, activities = []) {
  const form = formOf(person);
  const rows = activities.map(([from, to]) => ({ kind: 'leave', label: '', from, to }));
  return readForm({ ...form, texts: { ...form.texts, ...texts }, activities: rows }, person, known);
}

test('every field reads back from its text, as a record that main accepts', () => {
  const { member } = readForm(formOf(person), newPerson(''), { ...known, ids: [] });
  expect(member).toEqual(person);
  expect(crewMemberSchema.parse(member)).toEqual(person);
});

test('a field that is not touched keeps what its text cannot say', () => {
  const odd = { ...person, base: 'GONE', fleets: ['737,800'], worked: { ...person.worked, duty: 10.5 } };
  expect(readForm(formOf(odd), odd, known).member).toEqual(odd);
});

test.each([
  ['id', '', /cannot be empty/],
  ['id', ' C2', /already a crew member C2/],
  ['name', 'x'.repeat(201), /at most 200/],
  ['base', 'LAX', /no station LAX/],
  ['share', '0', /more than 0/],
  ['share', '101', /0 to 100/],
  ['payRate', '-1', /number from 0/],
  ['lastDay', '2027-05-01', /before the first day/],
  ['requestedOff', '2027-05-11, 2027-02-30', /Enter a date/],
  ['flying', '50', /hours and minutes/],
])('refuses %s "%s"', (field, text, error) => {
  const { member, errors } = typed({ [field]: text });
  expect(member).toBeNull();
  expect(errors).toEqual({ [field]: expect.stringMatching(error) });
});

test('an activity includes its last date, lasts a day without one, and cannot run backwards', () => {
  const { activities } = typed({}, [
    ['2027-05-04', '2027-05-05'],
    ['2027-05-08 12:00', ''],
  ]).member;
  expect(activities.map(({ label, from, to }) => [label, from, to])).toEqual([
    ['Leave', minute('04T00:00'), minute('06T00:00')],
    ['Leave', minute('08T12:00'), minute('09T00:00')],
  ]);
  const { member, activityErrors } = typed({}, [['2027-05-04', '2027-05-03']]);
  expect([member, activityErrors[0].to]).toEqual([null, 'It must end after it starts.']);
});

test('a search needs every word, whatever its case or accents', () => {
  const queries = ['zoe DEN', 'captain e175', '', 'zoe ORD'];
  expect(queries.map((query) => personMatcher(query)(person))).toEqual([true, true, true, false]);
});
