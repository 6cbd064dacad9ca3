import { expect, test } from 'vitest';
import { PRESETS } from '../../../src-shared/rules/presets.ts';
import { parseRuleFile, ruleFileText } from '../../../src-shared/rules/rule-file.ts';

const file = (...lines) => `{ "format": "tripwright-rules", "version": 1,\n${lines.join('\n')}\n}`;

test.each(Object.values(PRESETS))('$name is valid, and reads back from its file', (rules) => {
  expect(parseRuleFile('x.json', `\uFEFF${ruleFileText(rules)}`)).toEqual(rules);
});

test('a file states only what differs from a preset', () => {
  const text = file(
    '"preset": "easa", // as agreed',
    '"rest": { "minimum": 660, "recovery": { "kind": "before-duty" } },',
    '"rolling": [], "acclimatisation": { "kind": "fixed", "clock": "local" },',
  );
  const { easa } = PRESETS;
  expect(parseRuleFile('rules/winter.rules.json', text)).toEqual({
    ...easa,
    name: 'winter',
    rest: { ...easa.rest, minimum: 660, recovery: { ...easa.rest.recovery, kind: 'before-duty' } },
    rolling: [],
    acclimatisation: { kind: 'fixed', clock: 'local' },
  });
});

test.each([
  ['', 'line 1: This is not a rule file'],
  ['a,b\n1,2', 'line 1: This is not a rule file'],
  ['{ "pairings": [] }', 'line 1: This is not a rule file'],
  [`{"a":${'['.repeat(100_000)}`, 'This is not a rule file'],
  [
    '{ "format": "tripwright-rules",\n"version": 2, "new": 1 }',
    'line 2: This rule file is of version 2, from a newer Tripwright',
  ],
  ['{ "format": "tripwright-rules" }', 'line 1: A rule file must state "version": 1.'],
  [file('"duty": {', '"maxLegs" 4 }'), 'line 3: This is not valid JSON.'],
  [file('"preset": "constructor"'), 'line 2: The preset must be one of default, faa-117'],
  [file('"duty": {', '"maxLeg": 4 }'), 'line 3: duty.maxLeg: There is no such setting.'],
  [file('"duty": {},', '"duty": {}'), 'line 3: duty is stated twice.'],
  [file('"rest": { "minimum": "10:00" }'), 'line 2: rest.minimum: Expected a whole number of minutes.'],
  [file('"cost": { "hotel": -1 }'), 'line 2: cost.hotel: The least allowed is 0.'],
  [file('"duty": { "report": 361 }'), 'line 2: duty.report: The most allowed is 6:00.'],
  [
    file('"rolling": [', '{ "measure": "duty", "limit": 60 }]'),
    'line 3: rolling[0].window: This setting is missing.',
  ],
  [file('"duty": { "maxFlying": [{ "from": 60, "limits": [480] }] }'), 'The first row must start at 00:00.'],
  [file('"rest": { "noLayoverAt": ["A",', '"A"] }'), 'line 3: rest.noLayoverAt[1]: A is listed twice.'],
  [
    file('"rest": { "maximum": 600 }'),
    'line 2: rest.maximum: The longest rest is under the shortest, 10:30.',
  ],
  [
    file('"connection": { "minimum": 50 }'),
    'line 2: connection.aircraftChange: A connection with an aircraft change needs',
  ],
  [file('"connection": { "maximum": 20 }'), 'is over the longest that a duty can hold'],
  [
    file('"night": { "from": 0, "to": 0, "maxInRow": 1, "maxSectorsInRow": null }'),
    'The night must end at another time',
  ],
])('refusal %#', (text, message) => {
  expect(() => parseRuleFile('x.json', text)).toThrow(message);
});
