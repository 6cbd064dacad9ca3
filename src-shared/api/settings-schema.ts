import { z } from 'zod';
import { ruleBookSchema } from '../rules/rule-schema.ts';
import { FORMS, METHODS, TRANSFORMATIONS, type ScenarioSettings } from '../scenario.ts';
import { RANKS } from '../schedule/schedule.ts';
import { pairingSchema, routeSchema, text } from './schemas.ts';

const share = z.number().min(0).max(1);

const baseSchema = z
  .object({ station: text, minShare: share, maxShare: share })
  .refine(({ minShare, maxShare }) => minShare <= maxShare, 'The least share is above the most');

export const settingsSchema: z.ZodType<ScenarioSettings> = z.object({
  method: z.enum(METHODS),
  allInteger: z.object({ form: z.enum(FORMS), transformation: z.enum(TRANSFORMATIONS) }),
  cover: z.boolean(),
  timeLimit: z.number().positive().max(1_000_000).nullable(),
  locked: z.array(pairingSchema),
  banned: z.array(pairingSchema),
  rules: ruleBookSchema,
  bases: z
    .array(baseSchema)
    .refine(
      (bases) => new Set(bases.map(({ station }) => station)).size === bases.length,
      'A base is listed twice',
    ),
  seed: z
    .int()
    .min(0)
    .max(2 ** 31 - 1),
  workLimit: z.int().positive().nullable(),
  crewLocks: z.array(z.object({ crew: text, seat: z.enum(RANKS), legs: routeSchema })),
});
