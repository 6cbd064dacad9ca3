import { MOST_RULE_FILE_BYTES, type rulesRequests } from '../../../src-shared/api/rules.ts';
import { InputError } from '../../../src-shared/failure.ts';
import { parseRuleFile, ruleFileText } from '../../../src-shared/rules/rule-file.ts';
import { safeFileName } from '../../export/file-name.ts';
import type { Handlers } from '../context.ts';

export const rulesHandlers: Handlers<keyof typeof rulesRequests> = {
  'rules.read'(_, { name, bytes }) {
    if (bytes.length > MOST_RULE_FILE_BYTES)
      throw InputError.at(name, null, 'The file is over 1 MB, which is too large for a rule file.');
    return parseRuleFile(name, new TextDecoder().decode(bytes));
  },
  'rules.save': ({ host }, { rules }) =>
    host.saveFile({
      name: `${safeFileName(rules.name)}.rules.json`,
      bytes: new TextEncoder().encode(ruleFileText(rules)),
    }),
};
