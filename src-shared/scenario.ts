import type { CrewLock } from './crew/roster.ts';
import type { Pairing } from './plan/plan.ts';
import { DEFAULT_RULES } from './rules/default-rules.ts';
import type { RuleBook } from './rules/rule-book.ts';
import type { Base } from './schedule/schedule.ts';

export const METHODS = ['auto', 'all-integer'] as const;
export type Method = (typeof METHODS)[number];

export const FORMS = ['robust', 'textbook'] as const;
export const TRANSFORMATIONS = ['iwamura', 'salkin-koncal'] as const;

export interface AllIntegerSettings {
  readonly form: (typeof FORMS)[number];
  readonly transformation: (typeof TRANSFORMATIONS)[number];
}

export interface ScenarioSettings {
  readonly method: Method;
  readonly allInteger: AllIntegerSettings;
  /** Whether a leg may be held by several chosen pairings; all but one then ride it as a deadhead. */
  readonly cover: boolean;
  /** Seconds; null for none. */
  readonly timeLimit: number | null;
  /** Pairings that the plan must hold, and may not hold. A model knows them by id, a schedule by route. */
  readonly locked: readonly Pairing[];
  readonly banned: readonly Pairing[];
  readonly rules: RuleBook;
  /** Empty where the bases are to be suggested from the traffic. */
  readonly bases: readonly Base[];
  /** The same seed and work limit give the same plan, unless the time limit comes first. */
  readonly seed: number;
  readonly workLimit: number | null;
  readonly crewLocks: readonly CrewLock[];
}

export const DEFAULT_SETTINGS: ScenarioSettings = {
  method: 'auto',
  allInteger: { form: 'robust', transformation: 'iwamura' },
  cover: false,
  timeLimit: null,
  locked: [],
  banned: [],
  rules: DEFAULT_RULES,
  bases: [],
  seed: 1,
  workLimit: null,
  crewLocks: [],
};

export interface Scenario {
  readonly id: number;
  readonly name: string;
  readonly settings: ScenarioSettings;
}
