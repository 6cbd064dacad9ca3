import { existsSync } from 'node:fs';
import { InputError } from '../../src-shared/failure.ts';
import { isPresetName, PRESET_NAMES, PRESETS } from '../../src-shared/rules/presets.ts';
import type { RuleBook } from '../../src-shared/rules/rule-book.ts';
import { EXIT } from './exit.ts';
import { stdout } from './outlet.ts';
import { readFiles } from './read-files.ts';

/** A preset's name, or else a rule file's. */
export async function readRules(name: string): Promise<RuleBook> {
  if (isPresetName(name)) return PRESETS[name];
  if (!existsSync(name))
    throw new InputError(`${name} is neither a file nor a preset: ${PRESET_NAMES.join(', ')}.`);
  const { parseRuleFile } = await import('../../src-shared/rules/rule-file.ts');
  const [{ bytes }] = readFiles([name]);
  return parseRuleFile(name, new TextDecoder().decode(bytes));
}

export async function printRules(name: string): Promise<number> {
  const { ruleFileText } = await import('../../src-shared/rules/rule-file.ts');
  stdout.write(ruleFileText(await readRules(name)));
  return EXIT.ok;
}
