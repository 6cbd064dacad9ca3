// A rule book as a file: JSON, comments allowed, that states a whole book or what differs from a preset.
import { evaluate, parse, type ValueNode } from '@humanwhocodes/momoa';
import type { z } from 'zod';
import { describeNotice, InputError } from '../failure.ts';
import { isPresetName, PRESET_NAMES, PRESETS } from './presets.ts';
import type { RuleBook } from './rule-book.ts';
import { ruleBookSchema } from './rule-schema.ts';

const FORMAT = 'tripwright-rules';
const VERSION = 1;
const NOT_RULES = `This is not a rule file, which is a JSON object with "format": "${FORMAT}".`;
const DEEPEST = 16;

type Path = readonly (string | number)[];

const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

const pathText = (path: Path): string =>
  path.map((key, at) => (typeof key === 'number' ? `[${key}]` : at === 0 ? key : `.${key}`)).join('');

/** The file's value, and the line of each path in it. */
function readJson(name: string, text: string): { value: unknown; lines: Map<string, number> } {
  const lines = new Map<string, number>();
  function read(node: ValueNode, path: Path, line: number): unknown {
    if (path.length > DEEPEST) throw InputError.at(name, line, NOT_RULES);
    // JSON lets the later of two equal keys win, which would silently drop a rule.
    if (lines.has(pathText(path))) throw InputError.at(name, line, `${pathText(path)} is stated twice.`);
    lines.set(pathText(path), line);
    if (node.type === 'Array')
      return node.elements.map(({ value }, at) => read(value, [...path, at], value.loc.start.line));
    if (node.type !== 'Object') return evaluate(node);
    return Object.fromEntries(
      node.members.map((member) => {
        const key = member.name.type === 'String' ? member.name.value : member.name.name;
        return [key, read(member.value, [...path, key], member.loc.start.line)];
      }),
    );
  }

  if (!/^\s*[{/]/.test(text)) throw InputError.at(name, 1, NOT_RULES);
  let root: ValueNode;
  try {
    root = parse(text, { mode: 'jsonc', allowTrailingCommas: true }).body;
  } catch (error) {
    const { line, message } = error as Error & { line?: number };
    if (line === undefined) throw InputError.at(name, null, NOT_RULES);
    throw InputError.at(name, line, `This is not valid JSON. ${message.replace(/ \(\d+:\d+\)$/, '')}`);
  }
  return { value: read(root, [], root.loc.start.line), lines };
}

/** Sections merge key by key. A list is replaced whole, and so is a section of a kind that has other keys. */
function overlay(preset: unknown, stated: unknown, name = ''): unknown {
  if (!isRecord(preset) || !isRecord(stated)) return stated;
  if (name === 'acclimatisation' && 'kind' in stated && stated.kind !== preset.kind) return stated;
  const merged = Object.entries(stated).map(([key, value]) => [key, overlay(preset[key], value, key)]);
  return { ...preset, ...Object.fromEntries(merged) };
}

function problemsOf(issue: z.core.$ZodIssue): { path: Path; message: string }[] {
  const path = issue.path.map((key) => (typeof key === 'number' ? key : String(key)));
  if (issue.code === 'unrecognized_keys')
    return issue.keys.map((key) => ({ path: [...path, key], message: 'There is no such setting' }));
  const isMissing = issue.code === 'invalid_type' && issue.input === undefined;
  return [{ path, message: isMissing ? 'This setting is missing' : issue.message }];
}

/** @throws InputError with the line and cause of each fault */
export function parseRuleFile(name: string, text: string): RuleBook {
  const { value, lines } = readJson(name, text.replace(/^\uFEFF/, ''));
  const lineOf = (path: Path): number => lines.get(pathText(path)) ?? lineOf(path.slice(0, -1));
  const refuse = (key: string, message: string): InputError => InputError.at(name, lineOf([key]), message);

  const { format, version, preset = 'default', ...stated } = isRecord(value) ? value : {};
  if (format !== FORMAT) throw refuse('format', NOT_RULES);
  if (typeof version === 'number' && version > VERSION)
    throw refuse(
      'version',
      `This rule file is of version ${version}, from a newer Tripwright; this one reads version ${VERSION}.`,
    );
  if (version !== VERSION) throw refuse('version', `A rule file must state "version": ${VERSION}.`);
  if (!isPresetName(preset)) throw refuse('preset', `The preset must be one of ${PRESET_NAMES.join(', ')}.`);

  const ownName =
    name
      .replace(/^.*[\\/]|(\.rules)?\.jsonc?$/gi, '')
      .trim()
      .slice(0, 60) || 'rules';
  const book = overlay({ ...PRESETS[preset], name: ownName }, stated);
  const { data, error } = ruleBookSchema.safeParse(book, { reportInput: true });
  if (!error) return data;
  const notices = error.issues
    .flatMap(problemsOf)
    .slice(0, 20)
    .map(({ path, message }) => ({
      file: name,
      line: lineOf(path),
      message: `${pathText(path)}: ${message}.`,
    }))
    .sort((one, other) => one.line - other.line);
  throw new InputError(describeNotice(notices[0]), notices);
}

/** The whole book, so that the file means the same if a preset is ever revised. */
export function ruleFileText(rules: RuleBook): string {
  const text = JSON.stringify({ format: FORMAT, version: VERSION, ...rules }, null, 2);
  return `${text.replace(/\[\n[\d\s,]+\]/g, (list) => list.replace(/\s+/g, '').replaceAll(',', ', '))}\n`;
}
