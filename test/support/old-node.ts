import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import path from 'node:path';

/** The machine's Node 20 or 21, if it has one. */
export const oldNode = process.env.PATH.split(path.delimiter)
  .map((folder) => path.join(folder, path.basename(process.execPath)))
  .find((file) => existsSync(file) && /^v2[01]\./.test(String(spawnSync(file, ['--version']).stdout)));
