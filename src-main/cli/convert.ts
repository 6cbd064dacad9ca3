import { gzipSync } from 'node:zlib';
import { InputError } from '../../src-shared/failure.ts';
import { exportModel } from '../export/export-model.ts';
import { writeWhole } from '../export/write-whole.ts';
import { EXIT } from './exit.ts';
import type { ImportOptions } from './import-options.ts';
import { readInputs } from './read-files.ts';
import { modelSettings, type ScenarioOptions } from './scenario.ts';

export async function convert(
  names: readonly string[],
  options: ScenarioOptions & ImportOptions & { readonly out: string },
): Promise<number> {
  const [, format, packed] = /\.(mps|lp)(\.gz)?$/.exec(options.out.toLowerCase()) ?? [];
  if (format !== 'mps' && format !== 'lp')
    throw InputError.at(options.out, null, 'A model is written as .mps or .lp.');
  const imported = await readInputs(names, options);
  if (imported.model === null)
    throw new InputError('These files hold no pairings, so there is no model to write.');
  const bytes = exportModel(imported.model, modelSettings(imported, options), format);
  await writeWhole(options.out, packed ? gzipSync(bytes) : bytes);
  return EXIT.ok;
}
