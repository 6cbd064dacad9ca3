import { z } from 'zod';
import type { Pairing } from '../plan/plan.ts';
import { key, pairingSchema, text } from './schemas.ts';

/** The number under which a question's progress is reported as a task. */
export const QUESTION_TASK = -1;

/** One way in which an uncovered leg was flown. */
export interface Remedy {
  /** What was changed, as an instruction: "Lengthen duties by 1:00". */
  readonly change: string;
  /** The pairing that then flew the leg. */
  readonly pairing: Pairing;
  /** The rules in force that this pairing breaks, or what else it displaces. */
  readonly consequences: readonly string[];
}

export interface UncoveredAnswer {
  readonly remedies: readonly Remedy[];
  /** Changes that were tried, and with which no way was found. That is no proof that there is none. */
  readonly fruitless: readonly string[];
  /** What was searched, as a sentence. */
  readonly scope: string;
}

export interface Solved {
  readonly cost: number;
  readonly uncovered: number;
}

export interface PairingAnswer {
  /** Without the lock or ban, and with it. Null where no plan was found in time. */
  readonly free: Solved | null;
  readonly pinned: Solved | null;
  /** Whether both plans are proved the best there are, so that their difference is exact. */
  readonly isProved: boolean;
  /** How many pairings were held as they are, to keep the question small. */
  readonly held: number;
  /** How many pairings of the second plan are not in the plan that was asked about. */
  readonly changed: number;
}

export const whyRequests = {
  'why.uncovered': z.object({ runId: key, leg: text }),
  'why.pairing': z.object({ runId: key, pairing: pairingSchema, action: z.enum(['force', 'forbid']) }),
  'why.cancel': z.object({}),
};

/** One question is answered at a time. One that is cancelled, or overtaken by the next, gives null. */
export interface WhyReplies {
  'why.uncovered': UncoveredAnswer | null;
  'why.pairing': PairingAnswer | null;
  'why.cancel': null;
}
