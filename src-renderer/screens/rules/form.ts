// The rule book as a form: each field names its place in the book, so that one description serves
// for editing, searching and saying how two books differ.
import type { StartTable } from '../../../src-shared/rules/rule-book.ts';
import { clockText, lengthText } from '../../../src-shared/schedule/clock.ts';
import { describe, type Unit } from '../../units.ts';

export type Options = readonly (readonly [value: string, label: string])[];

interface Named {
  /** Keys with dots between, from the rule book or, in a list's column, from its row. */
  readonly path: string;
  readonly label: string;
  readonly hint?: string;
}

export type ValueField = Named & { readonly kind: 'value'; readonly unit: Unit<unknown> };
export type ChoiceField = Named & { readonly kind: 'choice'; readonly options: Options };
export type ListField = Named & {
  readonly kind: 'list';
  readonly columns: readonly (ValueField | ChoiceField)[];
  /** The row that Add puts among these. */
  next(rows: readonly unknown[]): unknown;
  /** The column in whose rising order the rows must stand. */
  readonly orderBy?: string;
};
/** Parts that hold fields of their own. A null `initial` stands for a part that is switched off. */
export type VariantField = Named & {
  readonly kind: 'variant';
  readonly variants: readonly { label: string; initial: unknown; fields: readonly Field[] }[];
  indexOf(value: unknown): number;
};
export type Field =
  ValueField | ChoiceField | ListField | VariantField | (Named & { readonly kind: 'flag' | 'start-table' });

export interface Section {
  readonly title: string;
  readonly intro: string;
  readonly fields: readonly Field[];
}

export const value = (path: string, label: string, unit: Unit<unknown>, hint?: string): ValueField => ({
  kind: 'value',
  path,
  label,
  unit,
  hint,
});

export const flag = (path: string, label: string, hint?: string): Field => ({
  kind: 'flag',
  path,
  label,
  hint,
});

export const choice = (path: string, label: string, options: Options, hint?: string): ChoiceField => ({
  kind: 'choice',
  path,
  label,
  options,
  hint,
});

export const startTable = (path: string, label: string, hint?: string): Field => ({
  kind: 'start-table',
  path,
  label,
  hint,
});

/** A part of the book that is null when it does not apply. */
export function switched(named: Named, initial: unknown, fields: readonly Field[]): Field {
  const variants = [
    { label: 'Off', initial: null, fields: [] },
    { label: 'On', initial, fields },
  ];
  return { ...named, kind: 'variant', variants, indexOf: (part) => (part === null ? 0 : 1) };
}

export function valueAt(root: unknown, path: string): unknown {
  const keys = path.split('.').filter(Boolean);
  return keys.reduce((part, key) => (part as Record<string, unknown> | null | undefined)?.[key], root);
}

export function withValueAt<Root>(root: Root, path: string, replacement: unknown): Root {
  const [key, ...rest] = path.split('.').filter(Boolean);
  if (key === undefined) return replacement as Root;
  const part = withValueAt(valueAt(root, key), rest.join('.'), replacement);
  return (Array.isArray(root) ? root.with(Number(key), part) : { ...root, [key]: part }) as Root;
}

export function withAddedRow({ next, orderBy }: ListField, rows: readonly unknown[]): unknown[] {
  const all = [...rows, next(rows)];
  return orderBy
    ? all.sort((one, other) => Number(valueAt(one, orderBy)) - Number(valueAt(other, orderBy)))
    : all;
}

/** The fields that a part holds as it stands. */
export function innerFields(field: Field, root: unknown): readonly Field[] {
  return field.kind === 'variant' ? field.variants[field.indexOf(valueAt(root, field.path))].fields : [];
}

/** A table has a line for each row. */
export function fieldText(field: Field, root: unknown): string {
  const held = valueAt(root, field.path);
  switch (field.kind) {
    case 'value':
      return describe(field.unit, held);
    case 'flag':
      return held ? 'Yes' : 'No';
    case 'choice':
      return field.options.find(([option]) => option === held)?.[1] ?? String(held);
    case 'variant':
      return field.variants[field.indexOf(held)].label;
    case 'list': {
      const rowText = (row: unknown): string =>
        field.columns.map((column) => fieldText(column, row)).join(' ');
      return (held as unknown[]).map(rowText).join('\n') || 'None';
    }
    case 'start-table': {
      const rows = (held as StartTable).map(
        ({ from, limits }) => `from ${clockText(from)}: ${limits.map(lengthText).join(' ')}`,
      );
      return rows.join('\n') || 'No limit';
    }
  }
}

/** Every field that a book shows, by path, with its full name and its value in words. */
export function readForm(sections: readonly Section[], root: unknown): Map<string, [string, string]> {
  const read = (field: Field, above: string): [string, [string, string]][] => {
    const name = `${above} › ${field.label}`;
    const inner = innerFields(field, root).flatMap((other) => read(other, name));
    return [[field.path, [name, fieldText(field, root)]], ...inner];
  };
  return new Map(sections.flatMap(({ title, fields }) => fields.flatMap((field) => read(field, title))));
}

/** The sections cut down to the fields that mention every word of the query. */
export function searchForm(sections: readonly Section[], query: string): Section[] {
  const words = query.toLowerCase().split(/\s+/);
  const textOf = (field: Field): string =>
    [
      field.label,
      field.hint,
      ...(field.kind === 'variant' ? field.variants : []).flatMap(({ fields }) => fields.map(textOf)),
    ]
      .join(' ')
      .toLowerCase();
  return sections
    .map((section) => ({
      ...section,
      fields: section.fields.filter((field) =>
        words.every((word) => `${section.title.toLowerCase()} ${textOf(field)}`.includes(word)),
      ),
    }))
    .filter(({ fields }) => fields.length > 0);
}
