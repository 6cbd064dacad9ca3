// Type-checks each runtime against its own tsconfig: `typecheck.ts [shared] [main] [renderer]`.
// The native compiler is the faster one; svelte-check needs the JavaScript one's API.
import { spawnSync } from 'node:child_process';

const tsc = 'node_modules/typescript-native/bin/tsc';
const checks: Record<string, string[]> = {
  shared: [tsc, '-p', 'src-shared'],
  main: [tsc, '-p', 'src-main'],
  renderer: [
    'node_modules/svelte-check/bin/svelte-check',
    '--workspace=src-renderer',
    '--tsconfig=tsconfig.json',
    '--output=machine',
    '--fail-on-warnings',
  ],
};

const asked = process.argv.slice(2);
for (const name of asked.length > 0 ? asked : Object.keys(checks)) {
  if (spawnSync(process.execPath, checks[name], { stdio: 'inherit' }).status !== 0) process.exitCode = 1;
}
