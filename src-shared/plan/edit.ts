// Edits to a plan by hand. They keep each pairing in order of time and each leg operated at most
// once, and nothing more: whether the result is legal is for the checker to say.
import { InputError } from '../failure.ts';
import type { Leg } from '../schedule/schedule.ts';
import type { Pairing, PairingLeg } from './plan.ts';

export type Route = Omit<Pairing, 'cost'>;

/** Pairings and legs go by id. */
export type PlanEdit =
  /** `from` is null for an uncovered leg. If `to` was riding the leg, the two crews change places. */
  | { readonly kind: 'move'; readonly leg: string; readonly from: string | null; readonly to: string }
  | { readonly kind: 'split'; readonly pairing: string; readonly before: string }
  | { readonly kind: 'join'; readonly pairing: string; readonly other: string }
  /** Two crews exchange the rest of their work, each from one of its legs on. */
  | {
      readonly kind: 'swap';
      readonly pairing: string;
      readonly leg: string;
      readonly other: string;
      readonly otherLeg: string;
    }
  | { readonly kind: 'deadhead'; readonly pairing: string; readonly leg: string }
  | { readonly kind: 'remove'; readonly pairing: string; readonly leg: string }
  | { readonly kind: 'dissolve'; readonly pairing: string }
  /** The legs that it operates leave the pairings that had them. */
  | { readonly kind: 'start'; readonly base: string; readonly legs: readonly PairingLeg[] };

/** The pairings that an edit touches, as they were and as they become. Swapping the two undoes it. */
export interface PlanChange {
  readonly before: readonly Route[];
  readonly after: readonly Route[];
}

export interface EditedPlan {
  readonly pairings: readonly Route[];
  readonly legs: ReadonlyMap<string, Leg>;
  readonly bases: readonly string[];
}

export const reversed = ({ before, after }: PlanChange): PlanChange => ({ before: after, after: before });

/** @throws InputError if the edit makes no sense for this plan */
export function changeOf(plan: EditedPlan, edit: PlanEdit): PlanChange {
  const { before, after } = rawChange(plan, edit);
  const inOrder = (legs: readonly PairingLeg[]): PairingLeg[] =>
    legs.toSorted((a, b) => legOf(plan, a.id).departure - legOf(plan, b.id).departure);
  return {
    before: before.map(({ id, base, legs }) => ({ id, base, legs })),
    after: after
      .filter(({ legs }) => legs.length > 0)
      .map(({ id, base, legs }) => ({ id, base, legs: inOrder(legs) })),
  };
}

/** A pairing that keeps its id keeps its place in the list. */
export function applyChange(pairings: readonly Route[], { before, after }: PlanChange): Route[] {
  const gone = new Set(before.map(({ id }) => id));
  const kept = pairings.flatMap((pairing) =>
    gone.has(pairing.id) ? after.filter(({ id }) => id === pairing.id) : [pairing],
  );
  return [...kept, ...after.filter(({ id }) => !gone.has(id))];
}

function rawChange(plan: EditedPlan, edit: PlanEdit): PlanChange {
  if (edit.kind === 'move') return move(plan, edit);
  if (edit.kind === 'start') {
    const operated = new Set(edit.legs.filter(({ deadhead }) => !deadhead).map(({ id }) => id));
    const isTaken = ({ id, deadhead }: PairingLeg): boolean => !deadhead && operated.has(id);
    const before = plan.pairings.filter(({ legs }) => legs.some(isTaken));
    const rest = before.map((each) => ({ ...each, legs: each.legs.filter((leg) => !isTaken(leg)) }));
    return { before, after: [{ id: freshId(plan), base: edit.base, legs: edit.legs }, ...rest] };
  }
  const pairing = pairingOf(plan, edit.pairing);
  const before = [pairing];
  switch (edit.kind) {
    case 'dissolve':
      return { before, after: [] };
    case 'remove':
      return { before, after: [{ ...pairing, legs: pairing.legs.toSpliced(placeOf(pairing, edit.leg), 1) }] };
    case 'deadhead':
      return { before, after: [adding(pairing, { id: edit.leg, deadhead: true })] };
    case 'split': {
      const at = placeOf(pairing, edit.before);
      if (at === 0) throw new InputError('A pairing cannot be split before its first leg.');
      const { from } = legOf(plan, edit.before);
      const base = plan.bases.includes(from) ? from : pairing.base;
      const second = { id: freshId(plan), base, legs: pairing.legs.slice(at) };
      return { before, after: [{ ...pairing, legs: pairing.legs.slice(0, at) }, second] };
    }
    case 'swap': {
      const other = pairingOf(plan, edit.other);
      if (other === pairing) throw new InputError('A pairing cannot swap with itself.');
      const spliced = (head: Route, until: string, tail: Route, from: string): Route =>
        tail.legs
          .slice(placeOf(tail, from))
          .reduce(adding, { ...head, legs: head.legs.slice(0, placeOf(head, until)) });
      return {
        before: [pairing, other],
        after: [
          spliced(pairing, edit.leg, other, edit.otherLeg),
          spliced(other, edit.otherLeg, pairing, edit.leg),
        ],
      };
    }
    case 'join': {
      const other = pairingOf(plan, edit.other);
      if (other === pairing) throw new InputError('A pairing cannot be joined to itself.');
      const start = ({ legs }: Route): number => legOf(plan, legs[0].id).departure;
      const { base } = start(other) < start(pairing) ? other : pairing;
      // A leg that both hold is kept once, and operated if either operates it.
      const all = [...pairing.legs, ...other.legs].sort((a, b) => Number(b.deadhead) - Number(a.deadhead));
      const legs = [...new Map(all.map((leg) => [leg.id, leg])).values()];
      return { before: [pairing, other], after: [{ id: pairing.id, base, legs }] };
    }
  }
}

function move(plan: EditedPlan, { leg: id, from, to }: Extract<PlanEdit, { kind: 'move' }>): PlanChange {
  const target = pairingOf(plan, to);
  const source = from === null ? null : pairingOf(plan, from);
  const leg = source?.legs[placeOf(source, id)] ?? { id, deadhead: false };
  const ridden = leg.deadhead ? -1 : target.legs.findIndex((each) => each.id === id && each.deadhead);
  const gained = ridden < 0 ? adding(target, leg) : { ...target, legs: target.legs.with(ridden, leg) };
  if (source === null) return { before: [target], after: [gained] };
  const left = ridden < 0 ? [] : [{ id, deadhead: true }];
  const legs = source.legs.toSpliced(placeOf(source, id), 1, ...left);
  return { before: [target, source], after: [gained, { ...source, legs }] };
}

function adding(pairing: Route, leg: PairingLeg): Route {
  if (pairing.legs.some(({ id }) => id === leg.id))
    throw new InputError(`Pairing ${pairing.id} already holds ${leg.id}.`);
  return { ...pairing, legs: [...pairing.legs, leg] };
}

function freshId({ pairings }: EditedPlan): string {
  const last = pairings.reduce(
    (most, { id }) => Math.max(most, Number(/^M(\d{1,9})$/.exec(id)?.[1] ?? 0)),
    0,
  );
  return `M${last + 1}`;
}

function pairingOf({ pairings }: EditedPlan, id: string): Route {
  const pairing = pairings.find((each) => each.id === id);
  if (!pairing) throw new InputError(`The plan has no pairing ${id}.`);
  return pairing;
}

export function legOf({ legs }: Pick<EditedPlan, 'legs'>, id: string): Leg {
  const leg = legs.get(id);
  if (!leg) throw new InputError(`${id} is not a leg with stations and times.`);
  return leg;
}

function placeOf(pairing: Route, leg: string): number {
  const at = pairing.legs.findIndex(({ id }) => id === leg);
  if (at < 0) throw new InputError(`Pairing ${pairing.id} does not hold ${leg}.`);
  return at;
}
