// A rule book as a file: JSON, comments allowed, that states a whole book or what differs from a preset.
import {
  findNodeAtLocation,
  getNodeValue,
  parseTree,
  printParseErrorCode,
  type Node,
  type ParseError,
} from 'jsonc-parser';
import type { z } from 'zod';
import { describeNotice, InputError } from '../failure.ts';
import { isPresetName, PRESET_NAMES, PRESETS } from './presets.ts';
import type { RuleBook } from './rule-book.ts';
import { ruleBookSchema } from './rule-schema.ts';

const FORMAT = 'tripwright-rules';
const VERSION = 1;
const DEEPEST = 32;

type Path = readonly (string | number)[];
interface Problem {
  readonly path: Path;
  readonly message: string;
}

const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** Sections merge key by key. A list is replaced whole, and so is a section of a kind that has other keys. */
function overlay(preset: unknown, stated: unknown, name = ''): unknown {
  if (!isRecord(preset) || !isRecord(stated)) return stated;
  if (name === 'acclimatisation' && 'kind' in stated && stated.kind !== preset.kind) return stated;
  const merged = Object.entries(stated).map(([key, value]) => [key, overlay(preset[key], value, key)]);
  return { ...preset, ...Object.fromEntries(merged) };
}

const pathText = (path: Path): string =>
  path.map((key, at) => (typeof key === 'number' ? `[${key}]` : at === 0 ? key : `.${key}`)).join('');

function problemsOf(issue: z.core.$ZodIssue): Problem[] {
  const path = issue.path.map((key) => (typeof key === 'number' ? key : String(key)));
  if (issue.code === 'unrecognized_keys')
    return issue.keys.map((key) => ({ path: [...path, key], message: 'There is no such setting' }));
  const isMissing = issue.code === 'invalid_type' && issue.input === undefined;
  return [{ path, message: isMissing ? 'This setting is missing' : issue.message }];
}

/** JSON lets the later of two equal keys win, which would silently drop a rule. */
function repeatedKey(node: Node): Node | undefined {
  const seen = new Set<unknown>();
  for (const child of node.children ?? []) {
    const key = child.type === 'property' ? child.children?.[0] : undefined;
    if (key && seen.has(key.value)) return key;
    seen.add(key?.value);
    const inner = repeatedKey(child);
    if (inner) return inner;
  }
  return undefined;
}

/** The parser recurses, so the depth is measured first. */
function isTooDeep(text: string): boolean {
  let depth = 0;
  for (const [token] of text.matchAll(/"(?:[^"\\\n]|\\.)*"?|[[\]{}]/g)) {
    if (token === ']' || token === '}') depth = Math.max(0, depth - 1);
    else if (token[0] !== '"' && ++depth > DEEPEST) return true;
  }
  return false;
}

/** @throws InputError with the line and cause of each fault */
export function parseRuleFile(name: string, content: string): RuleBook {
  const text = content.replace(/^\uFEFF/, '');
  const lineAt = (offset: number): number => text.slice(0, offset).split(/\r\n?|\n/).length;
  const notRules = `This is not a rule file, which is a JSON object with "format": "${FORMAT}".`;
  if (isTooDeep(text)) throw InputError.at(name, null, notRules);
  const errors: ParseError[] = [];
  const root = parseTree(text, errors, { allowTrailingComma: true });
  if (root?.type !== 'object') throw InputError.at(name, 1, notRules);
  if (errors.length > 0) {
    const cause = printParseErrorCode(errors[0].error)
      .replace(/\B[A-Z]/g, ' $&')
      .toLowerCase();
    throw InputError.at(name, lineAt(errors[0].offset), `This is not valid JSON: ${cause}.`);
  }
  const lineOf = (path: Path): number => {
    const node = findNodeAtLocation(root, [...path]);
    return node ? lineAt(node.offset) : lineOf(path.slice(0, -1));
  };
  const refuse = (key: string, message: string): InputError => InputError.at(name, lineOf([key]), message);

  const { format, version, preset = 'default', ...stated } = getNodeValue(root) as Record<string, unknown>;
  if (format !== FORMAT) throw refuse('format', notRules);
  if (typeof version === 'number' && version > VERSION)
    throw refuse(
      'version',
      `This rule file is of version ${version}, from a newer Tripwright; this one reads version ${VERSION}.`,
    );
  if (version !== VERSION) throw refuse('version', `A rule file must state "version": ${VERSION}.`);
  if (!isPresetName(preset)) throw refuse('preset', `The preset must be one of ${PRESET_NAMES.join(', ')}.`);
  const repeated = repeatedKey(root);
  if (repeated) throw InputError.at(name, lineAt(repeated.offset), `"${repeated.value}" is stated twice.`);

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
