import { z } from 'zod';
import type { RuleBook } from '../rules/rule-book.ts';
import { ruleBookSchema } from '../rules/rule-schema.ts';
import type { SavedFile } from './export.ts';
import { bytes } from './schemas.ts';

export const MOST_RULE_FILE_BYTES = 2 ** 20;

export const rulesRequests = {
  'rules.read': z.object({ name: z.string().min(1).max(1000), bytes }),
  'rules.save': z.object({ rules: ruleBookSchema }),
};

export interface RulesReplies {
  'rules.read': RuleBook;
  'rules.save': SavedFile;
}
