import type { Pairing } from '../src-shared/plan/plan.ts';
import type { Leg, Schedule } from '../src-shared/schedule/schedule.ts';

/** Gives the function that writes a pairing as its stations, or as its flights where it has no stations. */
export function routeReader({ legs }: Schedule): (pairing: Pairing) => string {
  let byId: Map<string, Leg> | undefined;
  return (pairing) => {
    byId ??= new Map(legs.map((leg) => [leg.id, leg]));
    const flown = pairing.legs.flatMap(({ id }) => byId?.get(id) ?? []);
    const marked = (text: string, at: number): string => (pairing.legs[at].deadhead ? `${text} (DH)` : text);
    if (flown.length === 0 || flown.length < pairing.legs.length)
      return pairing.legs.map(({ id }, at) => marked(id, at)).join(' ');
    return [flown[0].from, ...flown.map(({ to }, at) => marked(to, at))].join('–');
  };
}
