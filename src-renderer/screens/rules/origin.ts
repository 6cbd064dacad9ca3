// Which preset a rule book started from. Its name says so, and says whether it has been changed,
// so that no export passes off altered rules as a regulator's.
import { PRESET_NAMES, PRESETS, type PresetName } from '../../../src-shared/rules/presets.ts';
import type { RuleBook } from '../../../src-shared/rules/rule-book.ts';
import { readForm } from './form.ts';
import { sectionsFor } from './sections.ts';

export const PRESET_LABELS: Record<PresetName, string> = {
  default: 'Company short haul',
  'faa-117': 'FAA Part 117',
  easa: 'EASA ORO.FTL',
  benchmark: 'Research benchmark',
  contest: 'Crew contest',
};

const CHANGED = ', changed';

export const originOf = ({ name }: RuleBook): PresetName | undefined =>
  PRESET_NAMES.find((preset) => name === preset || name === preset + CHANGED);

export function rulesLabel(rules: RuleBook): string {
  const origin = originOf(rules);
  return origin ? rules.name.replace(origin, PRESET_LABELS[origin]) : rules.name;
}

export interface Difference {
  readonly label: string;
  readonly before: string;
  readonly after: string;
}

export function ruleDifferences(before: RuleBook, after: RuleBook): Difference[] {
  const [old, now] = [before, after].map((rules) => readForm(sectionsFor(rules), rules));
  return [...new Map([...now, ...old])]
    .map(([path, [label]]) => ({
      label,
      before: old.get(path)?.[1] ?? '–',
      after: now.get(path)?.[1] ?? '–',
    }))
    .filter((texts) => texts.before !== texts.after)
    .map(withoutSharedRows);
}

/** One changed cell would be lost in a whole table. */
function withoutSharedRows(difference: Difference): Difference {
  const rows = [difference.before.split('\n'), difference.after.split('\n')];
  const [before, after] = rows.map((own, side) =>
    own.filter((row) => !rows[1 - side].includes(row)).join('\n'),
  );
  return before || after ? { ...difference, before: before || '–', after: after || '–' } : difference;
}

/** The book under the name that it deserves after an edit. */
export function renamed(rules: RuleBook): RuleBook {
  const origin = originOf(rules);
  if (!origin) return rules;
  return { ...rules, name: ruleDifferences(PRESETS[origin], rules).length > 0 ? origin + CHANGED : origin };
}
