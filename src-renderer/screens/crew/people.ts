// How people are written and searched for, on the Crew and Roster screens.
import type { Activity, CrewMember } from '../../../src-shared/crew/crew.ts';
import { clockText, dayOf, timeOfDay } from '../../../src-shared/schedule/clock.ts';
import type { Rank } from '../../../src-shared/schedule/schedule.ts';
import { dayText } from '../../components/timeline/axis.ts';

export const RANK_TITLES: Readonly<Record<Rank, string>> = {
  captain: 'Captain',
  'first-officer': 'First officer',
  cabin: 'Cabin crew',
};
export const RANK_CODES: Readonly<Record<Rank, string>> = {
  captain: 'CA',
  'first-officer': 'FO',
  cabin: 'CC',
};

export const nameOf = ({ id, name }: CrewMember): string => name ?? id;

/** From one reading of a clock to a later one: `Mon 3 May 06:10 – 14:00`. */
export function periodText(from: number, to: number): string {
  const endDay = dayOf(from) === dayOf(to) ? '' : `${dayText(to)} `;
  return `${dayText(from)} ${clockText(from)} – ${endDay}${clockText(to)}`;
}

export function activityWhen({ from, to }: Activity): string {
  if (timeOfDay(from) !== 0 || timeOfDay(to) !== 0) return periodText(from, to);
  return [...new Set([dayText(from), dayText(to - 1)])].join(' – ');
}

/** Gives the test that a person has every word of the query, in any case and with or without accents. */
export function personMatcher(query: string): (person: CrewMember) => boolean {
  const plain = (text: string): string => text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();
  const words = plain(query).split(/\s+/).filter(Boolean);
  if (words.length === 0) return () => true;
  return ({ id, name, base, ranks, fleets }) => {
    const text = plain([id, name, base, RANK_TITLES[ranks[0]], ...fleets].join(' '));
    return words.every((word) => text.includes(word));
  };
}
