import { z } from 'zod';
import type { RuleBook } from './rule-book.ts';

export const ruleBookSchema: z.ZodType<RuleBook> = z.custom<RuleBook>((value) => typeof value === 'object');
