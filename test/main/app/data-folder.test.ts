import { homedir } from 'node:os';
import path from 'node:path';
import { expect, test } from 'vitest';
import { dataFolder } from '../../../src-main/app/data-folder.ts';

test.each([
  ['linux', {}, [homedir(), '.config/Tripwright']],
  ['linux', { XDG_CONFIG_HOME: '/settings', TRIPWRIGHT_HOME: '' }, ['/settings/Tripwright']],
  ['darwin', {}, [homedir(), 'Library/Application Support/Tripwright']],
  ['win32', { APPDATA: '/roaming' }, ['/roaming/Tripwright']],
  ['darwin', { TRIPWRIGHT_HOME: 'crew' }, [process.cwd(), 'crew']],
])('the data folder on %s with %o', (platform, env, parts) => {
  expect(dataFolder(env, platform)).toBe(path.join(...parts));
});
