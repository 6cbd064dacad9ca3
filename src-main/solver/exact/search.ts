// The long search of one program: best first, with other threads joining in once it proves long.

import { Frontier } from './frontier.ts';
import type { Goal } from './goal.ts';
import { newHistory } from './history.ts';
import type { Pool } from './pool.ts';
import type { Program } from './program.ts';
import { rootOf, spaceOf, type Node } from './relaxation.ts';
import { expanderOf } from './tree.ts';

/** Several times what it costs to start a thread and warm it up. */
const WORK_BEFORE_THREADS = 1e8;

/** Milliseconds between pauses, in which this thread hears of signals and of workers that failed. */
const PAUSE_INTERVAL = 50;

export interface SearchOptions {
  readonly threads: number;
  readonly nodeLimit: number;
  /** Takes a bound on every solution of the program that is still wanted; Infinity if there is none. */
  bounded(bound: number): void;
  /** Called between nodes. Returns false to end the search. */
  proceed(): boolean;
}

export async function search(program: Program, goal: Goal, options: SearchOptions): Promise<void> {
  const { meter } = goal;
  const history = newHistory(program);
  const expand = expanderOf(spaceOf(program, goal), history);
  const frontier = new Frontier();
  frontier.add([rootOf(program)]);
  const began = meter.work;
  let pool: Pool | undefined;
  let nextReport = 0;
  const report = (): void => options.bounded(Math.min(frontier.bound(), pool?.bound() ?? Infinity));

  async function advance(node: Node): Promise<void> {
    const expansion = expand(node);
    let stage = expansion.next();
    for (; !stage.done; stage = expansion.next()) {
      if (node.depth === 0) options.bounded(stage.value);
      if (pool === undefined && options.threads > 1 && meter.work - began > WORK_BEFORE_THREADS) {
        const { Pool } = await import('./pool.ts');
        pool = new Pool(options.threads - 1, program, history, goal, frontier);
      }
      await pauseIfDue();
    }
    frontier.add(stage.value);
  }

  try {
    for (let nodes = 0; nodes < options.nodeLimit && !meter.isStopped();) {
      await pauseIfDue();
      pool?.collect();
      const node = frontier.take();
      pool?.handOut();
      if (node !== undefined) {
        await advance(node);
        nodes++;
      } else if (pool?.isBusy()) pool.wait();
      else break;
      if (meter.work >= nextReport) {
        report();
        nextReport = meter.work + 1000 * frontier.size;
      }
      if (frontier.size > 0 && !options.proceed()) break;
    }
    pool?.collect();
    report();
  } finally {
    pool?.close();
  }
}

let lastPause = Date.now();

async function pauseIfDue(): Promise<void> {
  if (Date.now() - lastPause < PAUSE_INTERVAL) return;
  await new Promise(setImmediate);
  lastPause = Date.now();
}
