import { expect, test } from 'vitest';
import { PRESETS } from '../../../src-shared/rules/presets.ts';
import { startApp } from '../../support/app.ts';

test('a saved rule file opens as the same rules, even after an editor adds a byte order mark', async () => {
  const { ask } = startApp();
  const rules = { ...PRESETS.easa, name: 'Winter/2027' };
  const { file } = await ask('rules.save', { rules });
  expect(file.name).toBe('Winter 2027.rules.json');
  expect(await ask('rules.read', file)).toEqual(rules);
  expect(
    await ask('rules.read', { ...file, bytes: Uint8Array.from([0xef, 0xbb, 0xbf, ...file.bytes]) }),
  ).toEqual(rules);
});

test('a file that is no rule file is refused by name', async () => {
  const { ask } = startApp();
  await expect(ask('rules.read', { name: 'a.json', bytes: new TextEncoder().encode('{') })).rejects.toThrow(
    /^a\.json/,
  );
  await expect(ask('rules.read', { name: 'b.json', bytes: new Uint8Array(2 ** 20 + 1) })).rejects.toThrow(
    'b.json: The file is over 1 MB',
  );
});
