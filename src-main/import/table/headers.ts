/** What a column can mean, and the names that it goes by. An earlier name is the better match. */
const NAMES = {
  pairing:
    'pairing, trip, rotation, umlauf, umlaeufe, paarung, pairings, tour, pattern, emparejamiento, rotacion, ' +
    'rotazione, rotacao, turno, crew pairing, candidate, column, 任务环, 配对',
  cost:
    'cost, costs, pairing cost, total cost, trip cost, kosten, gesamtkosten, cout, couts, coste, costo, custo, ' +
    'koszt, price, preis, prix, precio, prezzo, pay, credit, amount, 成本, 费用',
  flights:
    'flights, legs, flight list, leg list, flight ids, leg ids, flight numbers, flights covered, ' +
    'covered flights, legs covered, flight legs, flight sequence, sectors, segments, fluge, fluege, vols, ' +
    'vuelos, voli, voos, vluchten, loty, covers, 航班列表',
  flight: 'leg, flight leg, flight, flt, flug, vol, vuelo, volo, voo, vlucht, sector, segment, 航班, 航段',
  base: 'base, crew base, home base, domicile, basis, heimatbasis, 基地',
  deadhead: 'deadhead, deadheads, is deadhead, dh, dhd, positioning, 置位',
  sequence: 'seq, sequence, order, position, leg seq, leg order, reihenfolge, ordre, orden, 顺序',
  id: 'id, name, code, no, nr, number, 编号',
} as const;

export type Meaning = keyof typeof NAMES;

/** Words that may be joined to a name without changing it, as in "Pairing ID" and "Flugnummer". */
export const LABEL_AFTER = /(id|name|code|number|nummer|numero|num|nbr|no|nr|nb|ref|编号|号)$/;
export const LABEL_BEFORE = /^(id|numero|num|no|nr|n)(de|du|del|di|do)?/;
export const CURRENCY = /(in|en)?(usd|eur|gbp|chf|cad|aud|cny|jpy|inr)$/;

/** Drops case, accents, spacing, punctuation and a unit in brackets. */
export const keyOf = (header: string): string =>
  header
    .normalize('NFKD')
    .toLowerCase()
    .replace(/\(.*?\)|\[.*?\]|[^\p{L}\p{N}]/gu, '');

interface Match {
  readonly meaning: Meaning;
  /** Lower is better. */
  readonly rank: number;
}

const MATCHES = new Map<string, Match>(
  (Object.keys(NAMES) as Meaning[]).flatMap((meaning) =>
    NAMES[meaning].split(', ').map((name, rank) => [keyOf(name), { meaning, rank }] as const),
  ),
);

function matchOf(header: string): Match | null {
  if (header.length > 60) return null;
  const key = keyOf(header);
  const exact = MATCHES.get(key) ?? MATCHES.get(key.replace(CURRENCY, ''));
  if (exact) return exact;
  const labelled = MATCHES.get(key.replace(LABEL_AFTER, '')) ?? MATCHES.get(key.replace(LABEL_BEFORE, ''));
  // "Number of flights" is a count, and "cost code" is no cost.
  if (!labelled || labelled.meaning === 'flights' || labelled.meaning === 'cost') return null;
  // "Flight ID" tells flights apart better than "Flight" or "Flight number" beside it.
  return { meaning: labelled.meaning, rank: key.endsWith('id') ? labelled.rank - 100 : labelled.rank + 0.5 };
}

export const meaningOf = (header: string): Meaning | null => matchOf(header)?.meaning ?? null;

/** For each meaning that is present, the columns that match it best: one, unless a name is repeated. */
export function matchHeaders(headers: readonly string[]): Map<Meaning, number[]> {
  const columns = new Map<Meaning, number[]>();
  const ranks = new Map<Meaning, number>();
  headers.forEach((header, column) => {
    const match = matchOf(header);
    if (match === null) return;
    const best = ranks.get(match.meaning) ?? Infinity;
    if (match.rank === best) columns.get(match.meaning)?.push(column);
    if (match.rank >= best) return;
    ranks.set(match.meaning, match.rank);
    columns.set(match.meaning, [column]);
  });
  return columns;
}
