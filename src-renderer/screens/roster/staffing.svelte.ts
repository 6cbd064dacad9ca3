// What the Roster screen works out from the plan on show, and the user's place in it.
import { assessRoster, crewedTrips } from '../../../src-shared/crew/assess.ts';
import { createRosterChecker, type Assignment } from '../../../src-shared/crew/checker.ts';
import { assignmentsOf, type Placement } from '../../../src-shared/crew/edit.ts';
import { rosterKpis } from '../../../src-shared/crew/kpis.ts';
import type { CrewLock } from '../../../src-shared/crew/roster.ts';
import type { Trip } from '../../../src-shared/crew/trip.ts';
import { routeKey } from '../../../src-shared/plan/plan.ts';
import type { Rank } from '../../../src-shared/schedule/schedule.ts';
import { shown } from '../../state/plan.svelte.ts';
import { project } from '../../state/project.svelte.ts';
import { scenarios } from '../../state/scenarios.svelte.ts';
import { review } from '../plan/review.svelte.ts';

/** A seat of a pairing, whose `crew` is null while it is open. */
export interface Seat {
  readonly crew: string | null;
  readonly pairing: string;
  readonly seat: Rank;
}

/** The open seats of one rank on one pairing. */
export interface Vacancy {
  readonly trip: Trip;
  readonly seat: Rank;
  readonly count: number;
  readonly reason: string;
}

export const seatKey = ({ seat, pairing }: Pick<Seat, 'seat' | 'pairing'>): string => `${seat} ${pairing}`;
const lockKey = ({ crew, seat, legs }: CrewLock): string => JSON.stringify([crew, seat, routeKey(legs)]);

class Staffing {
  /** A seat, or a person by themselves. Cleared when another project is opened. */
  selection = $derived.by((): Seat | { readonly crew: string } | null => {
    void project.id;
    return null;
  });

  readonly crew = $derived(shown.detail?.crew ?? []);
  readonly people = $derived(new Map(this.crew.map((person) => [person.id, person])));
  readonly roster = $derived(shown.plan?.roster);
  readonly rosters = $derived(this.roster?.rosters ?? []);
  readonly checker = $derived(createRosterChecker(review.schedule, review.settings.rules));
  readonly trips = $derived(crewedTrips(review.pairings, this.rosters, this.checker));
  readonly kpis = $derived(rosterKpis(review.pairings, this.rosters, this.crew, this.checker));
  readonly hours = $derived(new Map(this.kpis.people.map((each) => [each.crew, each])));
  readonly #held = $derived(new Map(this.rosters.map(({ crew, pairings }) => [crew, pairings])));

  /** Main has judged the plan, so only one that it found illegal is gone through again. */
  readonly violations = $derived(
    shown.plan?.status === 'illegal'
      ? assessRoster(review.pairings, this.rosters, this.crew, this.checker).violations
      : [],
  );
  readonly breaches = $derived(Map.groupBy(this.violations, ({ crew }) => crew));

  readonly vacancies = $derived(
    new Map(
      [...Map.groupBy(this.roster?.open ?? [], seatKey)].flatMap(([key, open]): [string, Vacancy][] => {
        const [{ pairing, seat, reason }] = open;
        const trip = this.trips.get(pairing)?.trip;
        return trip ? [[key, { trip, seat, reason, count: open.length }]] : [];
      }),
    ),
  );

  /** The selected person and seat, as far as the plan on show has them. */
  readonly person = $derived(this.people.get(this.selection?.crew ?? ''));
  readonly seat = $derived.by((): Seat | undefined => {
    const chosen = this.selection;
    if (chosen === null || !('seat' in chosen)) return undefined;
    const isThere =
      chosen.crew === null
        ? this.vacancies.has(seatKey(chosen))
        : this.trips.get(chosen.pairing)?.aboard[chosen.seat].includes(chosen.crew);
    return isThere ? chosen : undefined;
  });

  /** The scenario's locks as they are now, which is what the next run keeps. */
  readonly locks = $derived(review.scenario?.settings.crewLocks ?? []);
  readonly #lockKeys = $derived(new Set(this.locks.map(lockKey)));
  /** Locks that this roster does not keep. */
  readonly strayLocks = $derived.by(() => {
    const kept = new Set(
      [...new Set(this.locks.map(({ crew }) => crew))].flatMap((crew) =>
        this.heldBy(crew).map(({ pairing: { legs }, seat }) => lockKey({ crew, seat, legs })),
      ),
    );
    return this.locks.filter((lock) => !kept.has(lockKey(lock)));
  });

  heldBy(crew: string): Assignment[] {
    return assignmentsOf(this.#held.get(crew) ?? [], review.byId);
  }

  #lockOf({ crew, pairing, seat }: Placement): CrewLock {
    return { crew, seat, legs: review.byId.get(pairing)?.legs ?? [] };
  }

  isLocked({ crew, ...rest }: Seat): boolean {
    return (
      crew !== null && this.locks.length > 0 && this.#lockKeys.has(lockKey(this.#lockOf({ crew, ...rest })))
    );
  }

  /** Locks all of the seats, or unlocks them if all are locked. */
  toggleLocks(seats: readonly Placement[]): Promise<void> {
    const locks = seats.map((seat) => this.#lockOf(seat));
    return this.#replaceLocks(locks, seats.every((seat) => this.isLocked(seat)) ? [] : locks);
  }

  /** Gives the function that sets them again. */
  async lift(locks: readonly CrewLock[]): Promise<() => Promise<void>> {
    const scenario = review.scenario?.id;
    await this.#replaceLocks(locks, []);
    return () => this.#replaceLocks(locks, locks, scenario);
  }

  async #replaceLocks(
    gone: readonly CrewLock[],
    added: readonly CrewLock[],
    scenario = review.scenario?.id,
  ): Promise<void> {
    if (scenario === undefined) return;
    const keys = new Set(gone.map(lockKey));
    await scenarios.update(
      ({ crewLocks }) => ({ crewLocks: [...crewLocks.filter((lock) => !keys.has(lockKey(lock))), ...added] }),
      scenario,
    );
  }
}

export const staffing = new Staffing();
