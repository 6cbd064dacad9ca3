import type { Cell } from './lookup.ts';

/** Where the user is in a model. It outlives the screen, so that a look elsewhere does not lose their place. */
class ModelView {
  pointed = $state.raw<Cell>({ row: -1, column: -1 });
  /** Narrows the columns to the plan's, or to those that hold one flight. */
  filter = $state.raw<'plan' | { readonly flight: string } | null>(null);
}

const views = new Map<number | null, ModelView>();

export function viewOf(projectId: number | null): ModelView {
  const view = views.get(projectId) ?? new ModelView();
  views.set(projectId, view);
  return view;
}
