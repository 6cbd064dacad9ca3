import { expect, test } from 'vitest';
import { commandOfKey, SHORTCUTS } from '../../src-shared/shortcuts.ts';

test('the keys that the menu shows give the same command in the page', () => {
  for (const [command, { keys }] of Object.entries(SHORTCUTS))
    expect(commandOfKey(keys.split('+').at(-1), keys.startsWith('Shift+'))).toBe(command);
});

test.each([
  ['y', false, 'redo'],
  ['Z', false, 'undo'],
  ['/', true, 'shortcuts'],
  ['I', true, undefined],
  ['l', false, undefined],
  ['c', false, undefined],
])('%s with Shift %s gives %s', (key, withShift, command) => {
  expect(commandOfKey(key, withShift)).toBe(command);
});
