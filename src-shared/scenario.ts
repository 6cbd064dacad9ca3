import type { Pairing } from './plan/plan.ts';

export const METHODS = ['auto', 'all-integer'] as const;
export type Method = (typeof METHODS)[number];

export interface ScenarioSettings {
  readonly method: Method;
  /** Whether a leg may be held by several chosen pairings; all but one then ride it as a deadhead. */
  readonly cover: boolean;
  /** Seconds; null for none. */
  readonly timeLimit: number | null;
  /** Pairings that the plan must hold, and may not hold. A model knows them by id, a schedule by route. */
  readonly locked: readonly Pairing[];
  readonly banned: readonly Pairing[];
}

export const DEFAULT_SETTINGS: ScenarioSettings = {
  method: 'auto',
  cover: false,
  timeLimit: null,
  locked: [],
  banned: [],
};

export interface Scenario {
  readonly id: number;
  readonly name: string;
  readonly settings: ScenarioSettings;
}

/** Whether a plan made under one set of settings answers a different question from the other. */
export function changesPlan(before: ScenarioSettings, after: ScenarioSettings): boolean {
  const question = ({ cover, locked, banned }: ScenarioSettings): string =>
    JSON.stringify([cover, locked, banned]);
  return question(before) !== question(after);
}
