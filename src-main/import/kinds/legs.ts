// How flights are written inside a cell.
import type { PairingLeg } from '../../../src-shared/plan/plan.ts';

const LIST_MARK = /[,;|\n、，；→]|->|\s[-–>+/]\s|(?<=\d)>(?=\w)/;
const DEADHEAD_MARK = /^T?DH[:_]\s*(?=\S)|(?<=\S)\s*[([]DH[)\]]$/i;
const YES = /^([1１]([.,]0+)?(e[-+]?0+)?|x|y|yes|true|ja|wahr|oui|vrai|s[ií]|是|✓|✔)$/i;
const NO = /^([0０]([.,]0+)?(e[-+]?0+)?|[-–.]|n|no|false|nein|falsch|non|faux|否|)$/i;

/** Null where the cell says neither yes nor no. */
export const readFlag = (cell: string): boolean | null =>
  NO.test(cell) ? false : YES.test(cell) ? true : null;

export const hasListMark = (cell: string): boolean => LIST_MARK.test(cell);

export const isDeadheadWord = (cell: string): boolean => /^(d|t?dh|dhd|deadhead)$/i.test(cell);

/** One flight, a deadhead if it is written DH:F1, DH_F1, TDH_F1 or F1(DH). */
export function readLeg(text: string): PairingLeg {
  const id = text.replace(DEADHEAD_MARK, '');
  return { id, deadhead: id !== text };
}

/**
 * Splits a column of lists. Where any cell has commas or the like, a space may be part of an id, as
 * in "LX 10, LX 11". Where none has, spaces separate flights.
 */
export function splitLists(cells: readonly string[]): PairingLeg[][] {
  const splitPiece = cells.some(hasListMark) ? splitAlike : splitWords;
  // Many pairings share each flight, and so can share its record.
  const legs = new Map<string, PairingLeg>();
  return cells.map((cell) => {
    const known = legs.get(cell);
    if (known) return [known];
    const list: PairingLeg[] = [];
    for (const piece of piecesOf(cell)) {
      for (const text of splitPiece(piece)) {
        let leg = legs.get(text);
        if (leg === undefined) legs.set(text, (leg = readLeg(text)));
        list.push(leg);
      }
    }
    return list;
  });
}

function piecesOf(cell: string): string[] {
  const marked = /dh/i.test(cell)
    ? cell.replace(/(?<=\S) (?=[([]DH[)\]])/gi, '').replace(/(?<![^\s,;|])DH(?:: +| +(?=[a-z]))/gi, 'DH:')
    : cell;
  // Scripts write a list as ['F1', 'F2'].
  const inner = /^\[([^[\]]*)\]$|^\{([^{}]*)\}$|^\(([^()]*)\)$/.exec(marked);
  const list = inner ? inner[0].slice(1, -1).replace(/['"]/g, '') : marked;
  return list
    .split(LIST_MARK)
    .map((piece) => piece.trim())
    .filter((piece) => piece !== '');
}

/** An airline's code stays with the number that follows it. */
function splitWords(piece: string): string[] {
  return piece.match(/(?:DH:)?[A-Z]{2,3} \d{1,4}(?![\d])\S*|\S+/g) ?? [];
}

/** "F1 F2" among lists with commas is still two flights, because its words are built alike. */
function splitAlike(piece: string): string[] {
  if (!/\s/.test(piece)) return [piece];
  const words = splitWords(piece);
  return areAlike(words) ? words : [piece];
}

function areAlike(words: readonly string[]): boolean {
  const shapes = words.map((word) =>
    readLeg(word)
      .id.replace(/\p{L}+/gu, 'A')
      .replace(/\d+/g, '9'),
  );
  return shapes.every((shape) => shape === shapes[0] && shape.includes('9'));
}

export const CHAIN_MARK = /[-–+/]/;

/**
 * Whether dashes or the like join flights, and are not part of ids such as 101-1: the parts are built
 * alike, and either their number varies or one of them turns up in different places.
 */
export function areChains(cells: readonly string[]): boolean {
  if (cells.some((cell) => hasListMark(cell) || /\s/.test(cell))) return false;
  const chains = cells
    .slice(0, 2000)
    .filter((cell) => cell !== '')
    .map((cell) => cell.split(CHAIN_MARK));
  if (!chains.every(areAlike)) return false;
  const firsts = new Set(chains.map(([first]) => first));
  return chains.some(
    (parts) => parts.length !== chains[0].length || parts.slice(1).some((part) => firsts.has(part)),
  );
}
