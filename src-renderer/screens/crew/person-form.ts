// A crew member as the text of a form, and back.
import type { Activity, CrewMember } from '../../../src-shared/crew/crew.ts';
import { InputError } from '../../../src-shared/failure.ts';
import { LIMITS } from '../../../src-shared/limits.ts';
import { clockText, DAY, dateText, timeOfDay } from '../../../src-shared/schedule/clock.ts';
import { RANKS, type Rank } from '../../../src-shared/schedule/schedule.ts';
import {
  DATE,
  LENGTH,
  listOf,
  numberOf,
  oneOf,
  optional,
  PERCENT,
  read,
  TIME,
  WORD,
  type Unit,
} from '../../units.ts';

function checked<Value>(unit: Unit<Value>, fault: (value: Value) => string | false): Unit<Value> {
  const parse = (text: string): Value => {
    const value = unit.parse(text);
    const found = fault(value);
    if (found) throw new InputError(found);
    return value;
  };
  return { ...unit, parse };
}

const NAME = checked(
  WORD,
  ({ length }) => length > LIMITS.idLength && `Use at most ${LIMITS.idLength} characters.`,
);
const DAY_UNIT: Unit<number> = {
  ...DATE,
  format: (day) => dateText(day * DAY),
  parse: (text) => DATE.parse(text) / DAY,
};
const WORKED: Unit<number> = { ...LENGTH, parse: (text) => (text.trim() === '' ? 0 : LENGTH.parse(text)) };

/** A date with a time, or a date alone, which means the minute so far into it. */
const moment = (alone: number): Unit<number> => ({
  suffix: '',
  format: (minute) =>
    timeOfDay(minute) === 0 ? dateText(minute - alone) : `${dateText(minute)} ${clockText(minute)}`,
  parse(text) {
    const [date, ...time] = text.trim().split(/\s+/);
    return DATE.parse(date) + (time.length === 0 ? alone : TIME.parse(time.join(' ')));
  },
});
const [START, END] = [moment(0), moment(DAY)];

type Typed = Omit<CrewMember, 'ranks' | 'mayDeadhead' | 'activities' | 'worked'> & CrewMember['worked'];
export type TypedField = keyof Typed;

const UNITS: { readonly [Key in TypedField]: Unit<Typed[Key]> } = {
  id: NAME,
  name: optional(NAME),
  base: NAME,
  fleets: listOf(NAME, 'Any'),
  share: checked(PERCENT, (share) => share === 0 && 'Enter more than 0.'),
  payRate: optional(numberOf('')),
  awayRate: optional(numberOf('')),
  firstDay: optional(DAY_UNIT),
  lastDay: optional(DAY_UNIT),
  maxFlying: optional(LENGTH),
  requestedOff: listOf(DAY_UNIT, 'None'),
  flying: WORKED,
  duty: WORKED,
  flyingInYear: WORKED,
};
const FIELDS = Object.keys(UNITS) as TypedField[];

export interface ActivityForm {
  kind: Activity['kind'];
  label: string;
  from: string;
  to: string;
}

export interface PersonForm {
  texts: Record<TypedField, string>;
  rank: Rank;
  otherRanks: Rank[];
  mayDeadhead: boolean;
  activities: ActivityForm[];
}

export interface Reading {
  /** Null while any field has an error. */
  readonly member: CrewMember | null;
  readonly errors: Partial<Record<TypedField, string>>;
  readonly activityErrors: readonly Record<'label' | 'from' | 'to', string | null>[];
}

export const ACTIVITY_NAMES: Readonly<Record<Activity['kind'], string>> = {
  leave: 'Leave',
  duty: 'Ground duty',
};

const typedOf = (person: CrewMember): Typed => ({ ...person, ...person.worked });
const textOf = <Key extends TypedField>(key: Key, typed: Typed): string => UNITS[key].format(typed[key]);

export function formOf(person: CrewMember): PersonForm {
  const typed = typedOf(person);
  return {
    texts: Object.fromEntries(FIELDS.map((key) => [key, textOf(key, typed)])) as PersonForm['texts'],
    rank: person.ranks[0],
    otherRanks: person.ranks.slice(1),
    mayDeadhead: person.mayDeadhead,
    activities: person.activities.map(({ kind, label, from, to }) => ({
      kind,
      label,
      from: START.format(from),
      to: END.format(to),
    })),
  };
}

function readActivity({
  kind,
  ...texts
}: ActivityForm): Reading['activityErrors'][number] & { value: Activity } {
  const label = read(NAME, texts.label.trim() || ACTIVITY_NAMES[kind]);
  const from = read(START, texts.from);
  // With no end, it lasts for the rest of its first day.
  const to = read(END, texts.to.trim() || dateText(from.value ?? DAY));
  const isBackwards = from.value !== null && to.value !== null && to.value <= from.value;
  return {
    label: label.error,
    from: from.error,
    to: isBackwards ? 'It must end after it starts.' : to.error,
    value: { kind, label: label.value ?? '', from: from.value ?? 0, to: to.value ?? 0 },
  };
}

/** A field that was not touched keeps its value in `before`, which its text may only approximate. */
export function readForm(
  form: PersonForm,
  before: CrewMember,
  known: { readonly ids: readonly string[]; readonly stations: readonly string[] },
): Reading {
  const typed = typedOf(before);
  const units = {
    ...UNITS,
    id: checked(
      NAME,
      (id) => id !== before.id && known.ids.includes(id) && `There is already a crew member ${id}.`,
    ),
    base: oneOf('station', known.stations),
  };
  const errors: Reading['errors'] = {};
  for (const key of FIELDS) {
    const text = form.texts[key];
    if (text !== '' && text === textOf(key, typed)) continue;
    const { value, error } = read<unknown>(units[key], text);
    if (error === null) Object.assign(typed, { [key]: value });
    else errors[key] = error;
  }
  if ((typed.lastDay ?? Infinity) < (typed.firstDay ?? 0)) errors.lastDay ??= 'This is before the first day.';

  const activities = form.activities.map(readActivity);
  const isSound =
    Object.keys(errors).length === 0 && !activities.some(({ label, from, to }) => label ?? from ?? to);
  const { flying, duty, flyingInYear, ...rest } = typed;
  const member: CrewMember = {
    ...rest,
    ranks: [form.rank, ...RANKS.filter((rank) => rank !== form.rank && form.otherRanks.includes(rank))],
    fleets: [...new Set(rest.fleets)],
    mayDeadhead: form.mayDeadhead,
    activities: activities.map(({ value }) => value),
    requestedOff: [...new Set(rest.requestedOff)].sort((one, other) => one - other),
    worked: { flying, duty, flyingInYear },
  };
  return { member: isSound ? member : null, errors, activityErrors: activities };
}
