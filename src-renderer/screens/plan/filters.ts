import type { Pairing } from '../../../src-shared/plan/plan.ts';
import type { Leg } from '../../../src-shared/schedule/schedule.ts';

/** An empty text lets everything through. */
export interface Filters {
  query: string;
  base: string;
  fleet: string;
  station: string;
  only: '' | 'illegal' | 'pinned' | 'changed' | 'deadheads';
}

export const NO_FILTERS: Readonly<Filters> = { query: '', base: '', fleet: '', station: '', only: '' };

/** Case and spaces aside, so that "tw 101" finds TW101. */
const plain = (text: string): string => text.replaceAll(/\s/g, '').toLowerCase();

export interface Sieve {
  /** Whether the search names this leg. */
  isMatch(leg: Leg): boolean;
  passesLeg(leg: Leg): boolean;
  passesPairing(pairing: Pairing): boolean;
}

/** Every filter but `only`. A pairing's fleets are those that it operates; its stations, all that it touches. */
export function sieveOf({ query, base, fleet, station }: Filters, legs: ReadonlyMap<string, Leg>): Sieve {
  const wanted = plain(query);
  const names = (name: string): boolean => wanted !== '' && plain(name).includes(wanted);
  // An id may hold a date, which a search for a flight's number must not find.
  const isMatch = ({ id, flight }: Leg): boolean => names(flight) || (wanted !== '' && plain(id) === wanted);
  const isOfFleet = (leg: Leg): boolean => fleet === '' || leg.fleet === fleet;
  const touches = ({ from, to }: Leg): boolean => station === '' || from === station || to === station;
  return {
    isMatch,
    passesLeg: (leg) => isOfFleet(leg) && touches(leg) && (wanted === '' || isMatch(leg)),
    passesPairing(pairing) {
      const some = (test: (leg: Leg, deadhead: boolean) => boolean): boolean =>
        pairing.legs.some(({ id, deadhead }) => {
          const leg = legs.get(id);
          return leg !== undefined && test(leg, deadhead);
        });
      return (
        (base === '' || (pairing.base ?? legs.get(pairing.legs[0]?.id)?.from) === base) &&
        (fleet === '' || some((leg, deadhead) => !deadhead && isOfFleet(leg))) &&
        some(touches) &&
        (wanted === '' || names(pairing.id) || some(isMatch))
      );
    },
  };
}
