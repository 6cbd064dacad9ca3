import { SvelteMap } from 'svelte/reactivity';
import { onEvent } from './api.svelte.ts';

export interface Task {
  readonly label: string;
  readonly fraction: number | null;
}

/** Long work other than runs: main's goes by its number, the renderer's by a symbol. */
export const tasks = new SvelteMap<number | symbol, Task>();

export async function withTask<Value>(label: string, work: () => Promise<Value>): Promise<Value> {
  const key = Symbol(label);
  tasks.set(key, { label, fraction: null });
  try {
    return await work();
  } finally {
    tasks.delete(key);
  }
}

onEvent('task-progress', ({ task, label, fraction }) => tasks.set(task, { label, fraction }));
onEvent('task-ended', ({ task }) => tasks.delete(task));
