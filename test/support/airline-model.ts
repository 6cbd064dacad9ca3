// A made-up airline's daily problem as a partitioning model, of any width.
import { seeded } from './models.ts';

const DAY = 1440;
const REST = 600;
const BASES = 2;
const STATIONS = 9;

/** Each aircraft flies three round trips a day from a base, so the trips alone are a partition. */
function timetable(random, aircraft) {
  const legs = [];
  for (let tail = 0; tail < aircraft; tail++) {
    let time = random.int(330, 540);
    for (let trip = 0; trip < 3; trip++) {
      const base = tail % BASES;
      const away = (base + random.int(1, STATIONS - 1)) % STATIONS;
      const minutes = 45 + 9 * ((away * 5 + base * 3) % 8);
      for (const [from, to] of [
        [base, away],
        [away, base],
      ]) {
        legs.push({ from, to, departure: time, minutes });
        time += minutes + random.int(35, 60);
      }
    }
  }
  return legs;
}

/** Pay is the greatest of flying, a daily guarantee and a share of the time away, plus hotels. */
const pay = (flying, duties, away) =>
  Math.round(2 * Math.max(flying, 270 * duties, away / 3.5) + 110 * (duties - 1) + away / 25);

/** A random legal walk of up to four duties from a base back to it, or null where it strands. */
function walk(random, legs, departures) {
  const base = random.int(0, BASES - 1);
  const pick = (choices) => choices[random.int(0, choices.length - 1)];
  const rows = [pick(departures[base])];
  let leg = legs[rows[0]];
  let [away, duty, flying, duties] = [leg.minutes, leg.minutes, leg.minutes, 1];
  while (leg.to !== base || random() > 0.3) {
    let next = random() < 0.85 ? pick(leg.connections) : undefined;
    if (next === undefined || duty + next.wait + legs[next.row].minutes > 720) next = pick(leg.rests);
    if (next === undefined || rows.includes(next.row) || rows.push(next.row) > 14) return null;
    leg = legs[next.row];
    if (next.wait >= REST && ++duties > 4) return null;
    duty = leg.minutes + (next.wait >= REST ? 0 : duty + next.wait);
    away += next.wait + leg.minutes;
    flying += leg.minutes;
  }
  return [pay(flying, duties, away), rows];
}

/** Yields distinct columns as [cost, rows] over 6 × `aircraft` legs, without end: take fewer than exist. */
export function* airlineColumns(seed, aircraft) {
  const random = seeded(seed);
  const legs = timetable(random, aircraft);
  const departures = Array.from({ length: STATIONS }, (_, station) =>
    [...legs.keys()].filter((row) => legs[row].from === station),
  );
  for (const leg of legs) {
    const waitFor = (row) => (legs[row].departure - leg.departure - leg.minutes + 2 * DAY) % DAY;
    const following = departures[leg.to].map((row) => ({ row, wait: waitFor(row) }));
    leg.connections = following.filter(({ wait }) => wait >= 30 && wait <= 200);
    leg.rests = following.filter(({ wait }) => wait >= REST);
  }
  const seen = new Set();
  for (let row = 0; row < legs.length; row += 2) {
    seen.add(String.fromCharCode(row, row + 1));
    const away = legs[row + 1].departure + legs[row + 1].minutes - legs[row].departure;
    yield [pay(2 * legs[row].minutes, 1, away), [row, row + 1]];
  }
  for (;;) {
    const column = walk(random, legs, departures);
    if (column !== null && seen.size < seen.add(String.fromCharCode(...column[1])).size) yield column;
  }
}
