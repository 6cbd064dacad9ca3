// Brings a clone from nothing, or from an older commit, to installed and built.
import { existsSync, lstatSync, readdirSync, readFileSync, statSync } from 'node:fs';
import path from 'node:path';
import { inModules, ownNode, root } from './binaries.mjs';
import { ASIDE, giveUp, npm, preferOwnNode, run } from './run.mjs';

const BUILD_INPUTS = [
  'src-main',
  'src-renderer',
  'src-shared',
  'scripts/build.ts',
  'vite.config.ts',
  'package.json',
  'package-lock.json',
];
/** Each half of the build removes one of these first and writes it last. */
const BUILD_OUTPUTS = ['dist/cli.js', 'dist/renderer/index.html'];

const readJson = (file) => JSON.parse(readFileSync(file, 'utf8'));

function isInstalled() {
  // npm writes its own list of what it installed last of all.
  const record = inModules('.package-lock.json');
  if (!existsSync(ownNode) || !existsSync(record)) return false;
  const installed = readJson(record).packages;
  return Object.entries(readJson(path.join(root, 'package-lock.json')).packages).every(
    ([folder, { version, optional }]) => folder === '' || optional || installed[folder]?.version === version,
  );
}

/** `npm ci` would empty a linked node_modules under the checkout that owns it. */
const isBorrowed = () => lstatSync(inModules(), { throwIfNoEntry: false })?.isSymbolicLink();

export function ensureDependencies() {
  if (!isBorrowed() && !isInstalled()) {
    console.error('Installing dependencies…');
    // Only two packages need their install scripts. An npm that does not know `allowScripts` would
    // also compile better-sqlite3, which comes with its binary.
    const { allowScripts } = readJson(path.join(root, 'package.json'));
    const scripted = Object.keys(allowScripts).filter((name) => allowScripts[name]);
    const quiet = ['--no-audit', '--no-fund', '--loglevel=error'];
    const isDone =
      npm(['ci', '--include=dev', '--ignore-scripts', ...quiet], ASIDE) &&
      npm(['rebuild', ...scripted, '--ignore-scripts=false', ...quiet], ASIDE);
    if (!isDone || !existsSync(ownNode)) giveUp('The dependencies could not be installed.');
  }
  preferOwnNode();
}

/** Folders count too: deleting a file changes only its folder's time. */
function lastChange(file) {
  const status = statSync(file);
  const inside = status.isDirectory() ? readdirSync(file) : [];
  return Math.max(status.mtimeMs, ...inside.map((name) => lastChange(path.join(file, name))));
}

export function ensureBuild() {
  const changed = Math.max(...BUILD_INPUTS.map((name) => lastChange(path.join(root, name))));
  const isFresh = (name) => statSync(path.join(root, name), { throwIfNoEntry: false })?.mtimeMs > changed;
  if (BUILD_OUTPUTS.every(isFresh)) return;
  console.error('Building…');
  if (!run(ownNode, ['scripts/build.ts'], ASIDE)) giveUp('The build failed.');
}
