import type { Route } from '../../../src-shared/plan/edit.ts';
import type { Leg } from '../../../src-shared/schedule/schedule.ts';
import { dayText } from '../../components/timeline/axis.ts';
import type { ReadClock } from './clocks.ts';

/** `Mon 5 Jan · OSL–BGO–OSL`, with a gap shown where a leg leaves from elsewhere; or the flights' ids. */
export function routeText(route: Route, legs: ReadonlyMap<string, Leg>, read: ReadClock): string {
  const timed = route.legs.flatMap(({ id }) => legs.get(id) ?? []);
  if (timed.length === 0 || timed.length < route.legs.length)
    return route.legs.map(({ id }) => id).join(' › ');
  const stops = timed.map(
    ({ from, to }, at) =>
      `${at === 0 ? from : timed[at - 1].to === from ? '' : ` … ${from}`}–${to}${route.legs[at].deadhead ? ' (DH)' : ''}`,
  );
  return `${dayText(read(timed[0].from, timed[0].departure))} · ${stops.join('')}`;
}

/** An id that is a bare number is hard to tell from a figure, so it gets a noun. */
export const named = (noun: string, id: string): string => (/^\d+$/.test(id) ? `${noun} ${id}` : id);
