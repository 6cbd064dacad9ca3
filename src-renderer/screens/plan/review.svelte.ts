// What the reviewing screens work out from the plan on show, and the user's place in it.
import type { EditedPlan, Route } from '../../../src-shared/plan/edit.ts';
import { legCosts } from '../../../src-shared/plan/leg-costs.ts';
import { pinKey, withPin, type Pin } from '../../../src-shared/plan/pins.ts';
import { routeKey, type Pairing } from '../../../src-shared/plan/plan.ts';
import { createChecker, type PairingReport } from '../../../src-shared/rules/checker.ts';
import { DEFAULT_SETTINGS } from '../../../src-shared/scenario.ts';
import { basesInUse, suggestBases } from '../../../src-shared/schedule/bases.ts';
import { EMPTY_SCHEDULE, type Base } from '../../../src-shared/schedule/schedule.ts';
import { shown } from '../../state/plan.svelte.ts';
import { preferences } from '../../state/preferences.svelte.ts';
import { project } from '../../state/project.svelte.ts';
import { scenarios } from '../../state/scenarios.svelte.ts';
import { clockReader, CLOCKS, type Clock } from './clocks.ts';

/** A pairing, a leg within a pairing, or a leg by itself. */
export interface Selection {
  readonly pairing: string | null;
  readonly leg: string | null;
}

class Review {
  /** Set by the screens, and cleared when another project is opened. */
  selection = $derived.by((): Selection | null => {
    void project.id;
    return null;
  });

  readonly schedule = $derived(shown.detail?.schedule ?? EMPTY_SCHEDULE);
  readonly settings = $derived(shown.detail?.run.settings ?? DEFAULT_SETTINGS);
  readonly #crew = $derived(shown.detail?.crew);
  readonly legs = $derived(new Map(this.schedule.legs.map((leg) => [leg.id, leg])));
  readonly zones = $derived(new Map(this.schedule.stations.map(({ code, zone }) => [code, zone])));
  readonly bases = $derived.by((): readonly Base[] => {
    try {
      return basesInUse(this.schedule, this.settings.bases, this.#crew);
    } catch {
      // A choice among given pairings never reads the bases, so they may not suit the schedule.
      return suggestBases(this.schedule);
    }
  });
  /** Whether the pairings were chosen from candidates, at those candidates' own costs. */
  readonly isFromModel = $derived(shown.run?.kind === 'model');
  readonly hasTimes = $derived(this.legs.size > 0 && this.legs.size === shown.detail?.flightIds.length);

  readonly pairings = $derived(shown.plan?.pairings ?? []);
  readonly byId = $derived(new Map(this.pairings.map((pairing) => [pairing.id, pairing])));
  readonly uncovered = $derived(new Map(shown.plan?.uncovered.map((leg) => [leg.id, leg])));
  readonly legCosts = $derived(shown.plan ? legCosts(shown.plan, this.legs) : null);
  readonly edited: EditedPlan = $derived({
    pairings: this.pairings,
    legs: this.legs,
    bases: this.bases.map(({ station }) => station),
  });

  /** The selected pairing: the one named, or else the one that operates the selected leg. */
  readonly pairing = $derived.by(() => {
    const { pairing = null, leg = null } = this.selection ?? {};
    if (pairing !== null) return this.byId.get(pairing);
    return this.pairings.find(({ legs }) => legs.some(({ id, deadhead }) => id === leg && !deadhead));
  });
  /** The selected leg, if it is in the selected pairing or uncovered. */
  readonly leg = $derived.by(() => {
    const id = this.selection?.leg ?? null;
    if (id === null) return undefined;
    if (this.pairing) return this.pairing.legs.find((leg) => leg.id === id);
    return this.uncovered.has(id) ? { id, deadhead: false } : undefined;
  });

  readonly clock: Clock = $derived(
    (Object.keys(CLOCKS) as Clock[]).find((name) => name === preferences.get('clock')) ?? 'base',
  );

  /** The clock for legs outside any pairing, on which base time is that of the first base. */
  readonly legClock = $derived.by(() => {
    const base = this.bases.at(0)?.station ?? '';
    const name = this.clock === 'base' ? `${base} time` : CLOCKS[this.clock];
    return { name, read: clockReader(this.clock, this.zones, base) };
  });

  /** What the rules make of a pairing; null where its legs have no times. Each route is judged once. */
  readonly report = $derived.by(() => {
    const { legs, schedule } = this;
    const { check } = createChecker(schedule, this.settings.rules, this.bases);
    const known = new Map<string, PairingReport>();
    return (route: Route): PairingReport | null => {
      if (route.legs.length === 0 || !route.legs.every(({ id }) => legs.has(id))) return null;
      const key = pinKey(route, false);
      const report = known.get(key) ?? check(route);
      known.set(key, report);
      return report;
    };
  });
  readonly illegal = $derived(
    new Set(
      shown.plan?.status === 'illegal'
        ? this.pairings.filter((each) => this.report(each)?.violations.length)
        : [],
    ),
  );

  /** For a plan that repairs or edits another, the pairings that the other did not have. */
  readonly changed = $derived.by(() => {
    if (!shown.origin?.plan) return null;
    const before = new Set(shown.origin.plan.pairings.map(({ legs }) => routeKey(legs)));
    return new Set(this.pairings.filter(({ legs }) => !before.has(routeKey(legs))));
  });

  /** The run's scenario as it is now, which is where locks and bans go. */
  readonly scenario = $derived(scenarios.all.find(({ id }) => id === shown.run?.scenarioId));
  /** Whether the pairings came from the user, with ids and costs of their own. */
  readonly isSupplied = $derived(this.isFromModel && !project.model.generated);
  readonly #pins = $derived(
    new Map(
      (['locked', 'banned'] as const).flatMap((pin) =>
        (this.scenario?.settings[pin] ?? []).map((each) => [pinKey(each, this.isSupplied), pin] as const),
      ),
    ),
  );

  baseOf({ base, legs }: Route): string {
    return base ?? this.legs.get(legs[0]?.id)?.from ?? '';
  }

  pinOf(pairing: Route): Pin | undefined {
    return this.#pins.size === 0 ? undefined : this.#pins.get(pinKey(pairing, this.isSupplied));
  }

  /** An illegal pairing cannot be locked, since no solver may put it in a plan. */
  mayPin(pairing: Pairing, pin: Pin): boolean {
    if (!this.scenario) return false;
    return pin === 'banned' || this.pinOf(pairing) === pin || !this.illegal.has(pairing);
  }

  togglePin(pairing: Pairing, pin: Pin): void {
    if (!this.mayPin(pairing, pin)) return;
    const [next, byId] = [this.pinOf(pairing) === pin ? null : pin, this.isSupplied];
    void scenarios.update((settings) => withPin(settings, pairing, next, byId), this.scenario?.id);
  }
}

export const review = new Review();
