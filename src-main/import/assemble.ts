// Joins what the files hold into one model, and checks it as a whole.
import { InputError } from '../../src-shared/failure.ts';
import { LIMITS } from '../../src-shared/limits.ts';
import { buildModel, type Model } from '../../src-shared/model/model.ts';
import type { Content, ReadFlight, ReadPairing } from './kinds/content.ts';
import { placeOf, quote, type Source } from './report.ts';

/** Every flight that is named anywhere, in order, with where it was first named. */
type Flights = Map<string, Source & { lastHolder: ReadPairing | null; isOperated: boolean }>;

/** Faults go to the files' reports, and the result is of use only if they have none. */
export function assemble(contents: readonly Content[]): { model: Model | null; flightIds: string[] } {
  const listed = contents.flatMap((content) => (content.kind === 'flights' ? content.flights : []));
  const pairings = contents.flatMap((content) => (content.kind === 'pairings' ? content.pairings : []));
  checkIds(listed, 'flight');
  checkIds(pairings, 'pairing');

  const flights: Flights = new Map();
  const add = ({ id, report, line }: ReadFlight): void => {
    if (id !== '' && !flights.has(id)) flights.set(id, { report, line, lastHolder: null, isOperated: false });
  };
  listed.forEach(add);
  const flightIds = [...flights.keys()];
  for (const content of contents) {
    if (content.kind !== 'pairings') continue;
    checkIds(content.flights, 'flight');
    if (listed.length === 0) content.flights.forEach(add);
  }
  let entries = 0;
  for (const pairing of pairings) entries += checkLegs(pairing, flights, listed.length > 0);
  // Only now, so that a matrix cannot vouch for a flight that the list lacks.
  for (const content of contents) content.flights.forEach(add);

  checkSize(flights.size, LIMITS.legs, 'flights');
  checkSize(pairings.length, LIMITS.columns, 'pairings');
  checkSize(entries, LIMITS.nonZeros, 'entries');
  if (pairings.length === 0) return { model: null, flightIds };
  warnOfFlights(flights);
  return { model: buildModel(pairings, [...flights.keys()]), flightIds };
}

function checkSize(count: number, most: number, what: string): void {
  if (count > most) throw new InputError(`These files hold ${count} ${what}, and the limit is ${most}.`);
}

function checkLength(id: string, what: string, { report, line }: Source): void {
  if (id.length <= LIMITS.idLength) return;
  report.error(line, `The ${what} ${quote(id)} is longer than ${LIMITS.idLength} characters.`);
}

function checkIds(items: readonly (Source & { id: string })[], what: 'flight' | 'pairing'): void {
  const seen = new Map<string, Source>();
  for (const item of items) {
    const { id, report, line } = item;
    const earlier = seen.get(id);
    if (id === '') report.error(line, `The ${what} has no id.`);
    else if (earlier) report.error(line, `The ${what} ${quote(id)} is already on ${placeOf(earlier, item)}.`);
    else seen.set(id, item);
    checkLength(id, what, item);
  }
}

/** Returns the number of legs. Where there is a flight list, a pairing may name no other flight. */
function checkLegs(pairing: ReadPairing, flights: Flights, hasList: boolean): number {
  const { report, legs, legLines } = pairing;
  const complain = (line: number, fault: string): void =>
    report.error(line, `Pairing ${quote(pairing.id)} ${fault}.`);
  if (legs.length === 0 && pairing.id !== '') complain(pairing.line, 'has no flights');
  checkLength(pairing.base ?? '', 'base', pairing);
  for (let at = 0; at < legs.length; at++) {
    const { id, deadhead } = legs[at];
    const line = legLines?.[at] ?? pairing.line;
    let flight = flights.get(id);
    if (flight === undefined) {
      if (id === '' || hasList) {
        complain(
          line,
          id === '' ? 'has a row with no flight' : `names ${quote(id)}, which is not in the flight list`,
        );
        continue;
      }
      flights.set(id, (flight = { report, line, lastHolder: null, isOperated: false }));
      checkLength(id, 'flight', flight);
    }
    if (flight.lastHolder === pairing) {
      const other = legLines?.[legs.findIndex((leg) => leg.id === id)];
      complain(line, `holds ${quote(id)} twice${other === undefined ? '' : `, here and on line ${other}`}`);
    }
    flight.lastHolder = pairing;
    flight.isOperated ||= !deadhead;
  }
  return legs.length;
}

/** Flights that cannot be covered, and ids that are legal but probably not what was meant. */
function warnOfFlights(flights: Flights): void {
  const spellings = new Map<string, string>();
  for (const [id, { report, line, isOperated }] of flights) {
    if (!isOperated) report.warn(line, `No pairing operates ${quote(id)}, so it will be uncovered.`);
    const key = id.toLowerCase().replace(/\s/g, '');
    const alike = spellings.get(key);
    if (alike === undefined) spellings.set(key, id);
    else report.warn(line, `${quote(id)} and ${quote(alike)} were read as different flights.`);
    const parts = id.split(/[-+/:]/);
    if (parts.length > 1 && parts.some((part) => flights.has(part))) {
      report.warn(
        line,
        `${quote(id)} was read as one flight. If it is several, put spaces or commas between them.`,
      );
    }
  }
}
