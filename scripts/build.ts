// Builds the app into dist/: `build.ts [main] [renderer]`.
import { existsSync, readdirSync } from 'node:fs';
import { chmod, mkdir, readdir, rm, writeFile } from 'node:fs/promises';
import path from 'node:path';
import { build, type BuildOptions } from 'esbuild';
import { commonChunk, requiredBuiltins } from './quick-start.ts';
import { noticesFor } from './notices.ts';

const root = path.resolve(import.meta.dirname, '..');
const dist = path.join(root, 'dist');

/** Where each process or thread starts, by the name under which `entryUrl` looks for it. */
const ENTRIES = {
  commands: 'src-main/cli/main.ts',
  'electron-main': 'src-main/electron/main.ts',
  'solver-child': 'src-main/solver/child.ts',
  'solver-thread': 'src-main/solver/thread.ts',
  'task-thread': 'src-main/app/task-thread.ts',
  ...Object.fromEntries(
    readdirSync(path.join(root, 'src-main/solver'))
      .map((folder) => [`${folder}-worker`, `src-main/solver/${folder}/worker.ts`] as const)
      .filter(([, file]) => existsSync(path.join(root, file))),
  ),
};

/** Bundled CommonJS libraries require Node's own modules, and an ES module has no `require`. */
const REQUIRE = `import { createRequire as __createRequire } from 'node:module';
const require = __createRequire(import.meta.url);`;

/** From Node 22 on, compiled code is kept for the next run. That must be asked for before any is loaded. */
const CLI = `#!/usr/bin/env node
process.getBuiltinModule?.('node:module').enableCompileCache?.();
await import('./commands.js');
`;

const common: BuildOptions = {
  absWorkingDir: root,
  bundle: true,
  external: ['better-sqlite3', 'electron'],
  logLevel: 'warning',
};

async function buildMain(): Promise<void> {
  await mkdir(dist, { recursive: true });
  for (const name of await readdir(dist)) {
    if (name !== 'renderer') await rm(path.join(dist, name), { recursive: true });
  }
  // A sandboxed preload is one plain script.
  await build({
    ...common,
    entryPoints: ['src-main/electron/preload.ts'],
    outfile: path.join(dist, 'preload.cjs'),
    format: 'cjs',
  });
  // Chunks lie beside the entries, so `import.meta.url` names the same folder in all of them.
  const { metafile } = await build({
    ...common,
    metafile: true,
    entryPoints: ENTRIES,
    outdir: dist,
    platform: 'node',
    target: 'node20',
    format: 'esm',
    splitting: true,
    // Among other things this writes constants into the solver's loops.
    minifySyntax: true,
    plugins: [commonChunk(root), requiredBuiltins],
    banner: { js: REQUIRE },
    // An ES module has no `__filename`, from which write-file-atomic makes up its temporary names.
    define: { __filename: 'import.meta.url' },
  });
  const inputs = Object.keys(metafile.inputs).map((file) => path.resolve(root, file));
  await writeFile(path.join(dist, 'LICENSES.md'), noticesFor(inputs));
  const cli = path.join(dist, 'cli.js');
  await writeFile(cli, CLI);
  await chmod(cli, 0o755);
}

async function buildRenderer(): Promise<void> {
  const vite = await import('vite');
  await vite.build({ configFile: path.join(root, 'vite.config.ts'), configLoader: 'native' });
}

const halves: Record<string, () => Promise<void>> = { main: buildMain, renderer: buildRenderer };
const asked = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(halves);
if (asked.every((name) => Object.hasOwn(halves, name)))
  await Promise.all(asked.map((name) => halves[name]()));
else {
  console.error('usage: build.ts [main] [renderer]');
  process.exitCode = 2;
}
