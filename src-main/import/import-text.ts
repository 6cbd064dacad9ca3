import Papa from 'papaparse';
import { InputError } from '../../src-shared/failure.ts';
import { buildModel } from '../../src-shared/model/model.ts';
import type { Imported } from './import-files.ts';
import type { InputFile } from './input-file.ts';

export function importText(files: readonly InputFile[]): Imported {
  const pairings = files.flatMap(({ name, bytes }) => {
    const [header, ...rows] = Papa.parse<string[]>(new TextDecoder().decode(bytes), { skipEmptyLines: true }).data;
    if (header?.join() !== 'pairing,cost,flights') throw InputError.at(name, 1, 'Expected pairing,cost,flights.');
    return rows.map(([id, cost, flights]) => ({
      id,
      cost: Number(cost),
      base: null,
      legs: flights.split(' ').map((flight) => ({ id: flight, deadhead: false })),
    }));
  });
  return { model: buildModel(pairings), flightIds: [], cover: false, warnings: [] };
}
