// Stations, zones and crew complements as they are written in a cell.
import type { Complement } from '../../../src-shared/schedule/schedule.ts';
import { offsetZone } from './moment.ts';

/** Codes go to capitals, and "Zurich (ZRH)" to its code. A name stays as it is. */
export function stationCode(cell: string): string {
  const text = cell.normalize('NFKC').replace(/\s+/g, ' ');
  const isCode = /^([A-Za-z]{1,3}|[a-z]{4}|[A-Za-z]+\d+)$/.test(text);
  return isCode ? text.toUpperCase() : (/\(([A-Z]{3,4})\)$/.exec(text)?.[1] ?? cell.replace(/\s+/g, ' '));
}

/** ZRH-VIE, ZRH/VIE or ZRH → VIE. */
export const readRoute = (cell: string): string[] | null =>
  /^([a-z]{3,4}) ?(?:[-–/>→ ]|->) ?([a-z]{3,4})$/i
    .exec(cell)
    ?.slice(1)
    .map((code) => code.toUpperCase()) ?? null;

/** An IANA zone or a fixed offset; null if it is neither. Abbreviations such as IST mean too many things. */
export function readZone(text: string): string | null {
  const offset = offsetZone(text);
  if (offset !== null || !text.includes('/')) return offset;
  try {
    const { timeZone } = new Intl.DateTimeFormat('en', { timeZone: text }).resolvedOptions();
    return timeZone.toLowerCase() === text.toLowerCase() ? timeZone : text;
  } catch {
    return null;
  }
}

const SEATS = [
  ['captain', /^(c|ca|cp|cpt|capt|captains?)$/i],
  ['first-officer', /^(f|fo|firstofficers?)$/i],
  ['cabin', /^(a|fa|cc|cab|cabin|cabincrew)$/i],
] as const;

/** C1F1, 1CP 1FO 4CC, or 1/1/4 for captains, first officers and cabin crew. */
export function readComplement(cell: string): Complement | null {
  const counts = /^(\d\d?)\s*[/+-]\s*(\d\d?)\s*[/+-]\s*(\d\d?)$/.exec(cell)?.slice(1).map(Number);
  if (counts) return { captain: counts[0], 'first-officer': counts[1], cabin: counts[2] };
  const text = cell.replace(/[\s,;+:=/-]/g, '');
  if (text.length > 60 || !/^(([a-z]+\d\d?)+|(\d\d?[a-z]+)+)$/i.test(text)) return null;
  const numbers = text.match(/\d+/g) ?? [];
  const complement = { captain: 0, 'first-officer': 0, cabin: 0 };
  for (const [at, word] of (text.match(/[a-z]+/gi) ?? []).entries()) {
    const seat = SEATS.find(([, names]) => names.test(word));
    if (seat === undefined || complement[seat[0]] > 0) return null;
    complement[seat[0]] = Number(numbers[at]);
  }
  return complement;
}
