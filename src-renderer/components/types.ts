import type { Component, Snippet } from 'svelte';

/** An icon from `@lucide/svelte/icons/…`. */
export type Icon = Component<{ size?: number }>;

export interface MenuItem {
  readonly label: string;
  readonly icon?: Icon;
  readonly disabled?: boolean;
  readonly run: () => void;
}

export interface Column<Row> {
  readonly title: string;
  /** A CSS grid track, such as `120px`. By default the column shares the spare width. */
  readonly width?: string;
  readonly numeric?: boolean;
  /** What the cell says; its tooltip where `cell` draws it. */
  readonly text: (row: Row) => string;
  readonly cell?: Snippet<[Row]>;
  /** Makes the column sortable. */
  readonly sortBy?: (row: Row) => string | number;
}
