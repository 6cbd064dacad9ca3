import { z } from 'zod';
import { minute, text } from '../api/schemas.ts';
import { DAY } from '../schedule/clock.ts';
import { RANKS } from '../schedule/schedule.ts';
import type { CrewMember } from './crew.ts';

const day = z
  .int()
  .min(0)
  .max(Date.UTC(2200, 0) / 60_000 / DAY);
const amount = z.number().min(0).max(1e9);

export const crewMemberSchema: z.ZodType<CrewMember> = z.object({
  id: text,
  name: text.nullable(),
  base: text,
  ranks: z.array(z.enum(RANKS)).min(1).max(RANKS.length),
  fleets: z.array(text),
  share: z.number().positive().max(1),
  payRate: amount.nullable(),
  awayRate: amount.nullable(),
  mayDeadhead: z.boolean(),
  firstDay: day.nullable(),
  lastDay: day.nullable(),
  maxFlying: amount.nullable(),
  activities: z.array(
    z
      .object({ kind: z.enum(['leave', 'duty']), label: text, from: minute, to: minute })
      .refine(({ from, to }) => from < to, 'An activity must end after it starts'),
  ),
  requestedOff: z.array(day),
  worked: z.object({ flying: amount, duty: amount, flyingInYear: amount }),
});
