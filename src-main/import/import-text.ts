// bytes → text (decode) → rows of cells (split) → header and data (table) → a kind's reader → one model.
import { InputError } from '../../src-shared/failure.ts';
import { assemble } from './assemble.ts';
import type { Imported, InputFile } from './input-file.ts';
import type { Content } from './kinds/content.ts';
import { readTable } from './kinds/read-table.ts';
import { looksLikeOrLibrary, readOrLibrary } from './or-library.ts';
import { refuseErrors, Report } from './report.ts';
import { decodeText } from './table/decode.ts';
import { splitText } from './table/split.ts';
import { findTable } from './table/table.ts';

export function importText(files: readonly InputFile[]): Imported {
  const reports = files.map(({ name }) => new Report(name));
  const contents: Content[] = [];
  for (const [at, file] of files.entries()) {
    const report = reports[at];
    try {
      const text = decodeText(file, report);
      if (!looksLikeOrLibrary(encode(text.slice(0, 512))))
        contents.push(readTable(findTable(splitText(text, report), report)));
      else if (files.length > 1)
        report.error(null, 'An OR-Library file is a whole model. Import it on its own.');
      else return { ...readOrLibrary({ name: file.name, bytes: encode(text) }), flightIds: [], warnings: [] };
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      for (const { line, message } of error.notices) report.error(line, message);
    }
  }
  const { model, flightIds } = assemble(contents);
  refuseErrors(reports);
  return { model, flightIds, cover: false, warnings: reports.flatMap((report) => report.notices('warning')) };
}

const encode = (text: string): Uint8Array => new TextEncoder().encode(text);
