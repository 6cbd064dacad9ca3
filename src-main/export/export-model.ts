// A model as a file for another solver. Locked and banned pairings become fixed columns.
import { InputError } from '../../src-shared/failure.ts';
import { columnsOfPairing } from '../../src-shared/model/marks.ts';
import { columnId, type Model } from '../../src-shared/model/model.ts';
import type { ScenarioSettings } from '../../src-shared/scenario.ts';
import { lpLines } from './lp.ts';
import { mpsLines } from './mps.ts';

export type ModelFormat = 'mps' | 'lp';
type Marks = Pick<ScenarioSettings, 'cover' | 'locked' | 'banned'>;

/** A model with names that every solver takes. */
export interface NamedModel extends Pick<Model, 'matrix' | 'sideRows'> {
  readonly cover: boolean;
  readonly legNames: readonly string[];
  readonly columnNames: readonly string[];
  readonly fixed: ReadonlyMap<number, 0 | 1>;
}

/** @throws InputError if there is nothing to write, or a lock cannot be kept */
export function exportModel(model: Model, marks: Marks, format: ModelFormat): Uint8Array {
  if (model.matrix.costs.length === 0) throw new InputError('There are no pairings to export.');
  const sideRows = model.sideRows.filter(({ lower, upper }) => lower > -Infinity || upper < Infinity);
  const crossed = sideRows.find(
    ({ lower, upper }) => lower > upper || lower === Infinity || upper === -Infinity,
  );
  if (crossed) throw new InputError(`No sum lies between the limits of ${crossed.name}.`);
  const sideNames = safeNames(
    's',
    sideRows.map(({ name }) => name),
  );
  const named: NamedModel = {
    matrix: model.matrix,
    sideRows: sideRows.map((side, at) => ({ ...side, name: sideNames[at] })),
    cover: marks.cover,
    legNames: safeNames('f', model.rowIds),
    columnNames: safeNames(
      'p',
      Array.from(model.matrix.costs, (_, column) => columnId(model, column)),
    ),
    fixed: fixedColumns(model, marks),
  };
  return bytesOf(format === 'mps' ? mpsLines(named) : lpLines(named));
}

/** The prefix keeps a name from reading as a number or a keyword. Only one that would repeat has a full stop. */
function safeNames(prefix: string, ids: readonly string[]): string[] {
  const taken = new Set<string>();
  return ids.map((id, at) => {
    const name = `${prefix}_${id.slice(0, 60).replace(/\W/g, '_')}`;
    if (taken.has(name)) return `${name}.${at + 1}`;
    taken.add(name);
    return name;
  });
}

function fixedColumns(model: Model, { locked, banned }: Marks): Map<number, 0 | 1> {
  const fixed = new Map<number, 0 | 1>();
  for (const pairing of banned) for (const column of columnsOfPairing(model, pairing)) fixed.set(column, 0);
  for (const pairing of locked) {
    const [column] = columnsOfPairing(model, pairing);
    if (column === undefined)
      throw new InputError(`The locked pairing ${pairing.id} is not in the model. Unlock it.`);
    if (fixed.get(column) === 0) throw new InputError(`Pairing ${pairing.id} is both locked and banned.`);
    fixed.set(column, 1);
  }
  return fixed;
}

/** In pieces, since a large model's text is longer than a string may be. */
function bytesOf(lines: Iterable<string>): Uint8Array {
  const pieces: Buffer[] = [];
  let text = '';
  for (const line of lines) {
    text += `${line}\n`;
    if (text.length < 2 ** 16) continue;
    pieces.push(Buffer.from(text));
    text = '';
  }
  return new Uint8Array(Buffer.concat([...pieces, Buffer.from(text)]));
}
