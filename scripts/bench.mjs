// `npm run bench`: sets up what is missing and runs the benchmark with the arguments given.
import { ownNode } from './setup/binaries.mjs';
import { ensureBuild, ensureDependencies } from './setup/project.mjs';
import { supervise } from './setup/run.mjs';
import { ensureCbc } from './setup/tools.mjs';

ensureDependencies();
ensureBuild();
if (!ensureCbc()) console.error('CBC could not be installed. Put `cbc` on PATH to compare with it.');
const { code } = await supervise(ownNode, ['test/bench/main.ts', ...process.argv.slice(2)]);
process.exit(code);
