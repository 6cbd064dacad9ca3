// A table beyond its limit is refused from its bytes and its first lines. As text it would take several times the memory.
import { LIMITS } from '../../src-shared/limits.ts';
import { recognise } from './columns/recognise.ts';
import { looksLikeJson } from './plan/read-plan.ts';
import { Report } from './report.ts';
import { looksLikeSsim } from './schedule/ssim.ts';
import { peekText } from './table/decode.ts';
import { MOST_CELLS, MOST_ROWS, separatorOf, splitText, TOO_LARGE } from './table/split.ts';
import { findTable } from './table/table.ts';
import { isWholeModel } from './whole-model.ts';

/** Room for titles and trailers. The reader of each kind holds its exact limit. */
const SPARE_ROWS = 1000;
const [LINE_FEED, RETURN, SPACE] = [10, 13, 32];

export function refuseOversize(bytes: Uint8Array, report: Report): void {
  if (bytes.length <= 2 ** 22) return;
  const { text, isWide } = peekText(bytes);
  if (looksLikeSsim(text) || looksLikeJson(text) || isWholeModel(new TextEncoder().encode(text))) return;
  const trial = new Report(null, {});
  const opening = text.slice(0, text.lastIndexOf('\n') + 1);
  const kind = trial.attempt(() => recognise(findTable(splitText(opening, trial), trial), {}));
  const [most, what] =
    kind === 'crew' ? [LIMITS.crew, 'people'] : kind === 'schedule' ? [LIMITS.legs, 'legs'] : [Infinity, ''];

  const separator = separatorOf(text).charCodeAt(0);
  let [lines, filled, cells, previous, isBlank] = [0, 0, 0, 0, true];
  for (let at = 0; at < bytes.length; at++) {
    const code = bytes[at];
    if (code === 0 || (isWide && bytes[at ^ 1] !== 0)) continue;
    if (code === separator) cells++;
    else if (code > SPACE) isBlank = false;
    else if (code === RETURN || (code === LINE_FEED && previous !== RETURN)) {
      lines++;
      // A spreadsheet may write a million rows of bare separators below its data.
      if (!isBlank && ++filled > most + SPARE_ROWS)
        throw report.fatal(
          lines - SPARE_ROWS + 1,
          `The file has too many rows: the limit is ${most} ${what}.`,
        );
      isBlank = true;
    }
    if (lines > MOST_ROWS || lines + cells > MOST_CELLS) throw report.fatal(lines + 1, TOO_LARGE);
    previous = code;
  }
}
