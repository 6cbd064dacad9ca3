import { describeNotice } from '../../src-shared/failure.ts';
import { pairingAt } from '../../src-shared/model/model.ts';
import { importFiles } from '../import/import-files.ts';
import { EXIT } from './exit.ts';
import { readFiles } from './read-files.ts';
import { print, tellNotices } from './terminal.ts';

export async function inspect(names: readonly string[], options: { json?: boolean }): Promise<number> {
  const { model, flightIds, cover, warnings } = await importFiles(readFiles(names));
  tellNotices('warning: ', warnings);
  const ids = model?.rowIds ?? flightIds;
  if (options.json) {
    const document = {
      legs: ids.map((id) => ({ id, flight: id, from: null, to: null, departure: null, arrival: null })),
      pairings: model === null ? [] : Array.from(model.matrix.costs, (_, column) => pairingAt(model, column)),
      crew: [],
      warnings: warnings.map(describeNotice),
    };
    process.stdout.write(`${JSON.stringify(document)}\n`);
  } else {
    print(`${ids.length} flights, ${model?.matrix.costs.length ?? 0} pairings${cover ? ', covering' : ''}`);
  }
  return EXIT.ok;
}
