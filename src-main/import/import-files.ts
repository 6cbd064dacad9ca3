import { describeNotice, InputError } from '../../src-shared/failure.ts';
import type { ImportChoices, Topic } from '../../src-shared/import/choices.ts';
import { LIMITS } from '../../src-shared/limits.ts';
import type { Imported, InputFile, Progress } from './input-file.ts';
import { readWholeModel } from './whole-model.ts';
import type { Reading, Setting } from './read-all.ts';

/** How the command line answers a question. */
const FLAGS: Record<Topic, string> = {
  times: '--times local or --times utc',
  dateOrder: '--date-order dmy or --date-order mdy',
  decimal: '--decimal point or --decimal comma',
  durations: '--durations',
  encoding: '--encoding',
  period: '--from DATE and --to DATE',
  zones: '--zone STATION=ZONE',
  sheets: '--sheet NAME',
  columns: '--column FIELD=HEADER',
  kind: '--kind',
};

/** Reads as far as it can, and throws only if there are no files or one is too large. */
export async function examineFiles(
  files: readonly InputFile[],
  choices: ImportChoices,
  progress: Progress,
  setting: Setting = {},
): Promise<Reading> {
  if (files.length === 0) throw new InputError('There are no files to import.');
  refuseLarge(files);
  // Loaded on demand: a small OR-Library model is solved in about the time that this code takes to load.
  const { readAll } = await import('./read-all.ts');
  return readAll(files, choices, progress, setting);
}

/** Recognises each file from its content. Throws one InputError that lists the problems and questions of them all. */
export async function importFiles(
  files: readonly InputFile[],
  choices: ImportChoices = {},
  progress: Progress = () => {},
  setting: Setting = {},
): Promise<Imported> {
  refuseLarge(files);
  const model = files.length === 1 ? await readWholeModel(files[0]) : null;
  return model ?? importedOf(await examineFiles(files, choices, progress, setting));
}

export function importedOf({ imported, questions, errors, errorCount }: Reading): Imported {
  if (imported !== null) return imported;
  const asked = questions.map(({ file, line, message, topic }) => ({
    file,
    line,
    message: `${message} Settle it with ${FLAGS[topic]}.`,
  }));
  const notices = [...asked, ...errors];
  throw new InputError(
    notices.length === 1 ? describeNotice(notices[0]) : `Found ${errorCount + asked.length} problems.`,
    notices,
  );
}

function refuseLarge(files: readonly InputFile[]): void {
  let total = 0;
  const large = files.find(({ bytes }) => (total += bytes.length) > LIMITS.fileBytes);
  if (large === undefined) return;
  const what = large.bytes.length === total ? 'The file is' : 'With this one, the files are';
  throw InputError.at(large.name, null, `${what} larger than the limit of ${LIMITS.fileBytes / 2 ** 20} MB.`);
}
