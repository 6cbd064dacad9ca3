// Fetches the programs that npm does not install. Each function says whether its program is there now.
import { findChromium, findElectron, inModules, onPath, ownNode } from './binaries.mjs';
import { ASIDE, run } from './run.mjs';

export const playwrightCli = inModules('@playwright/test/cli.js');
const DOWNLOAD_LIMIT = { timeout: 300_000, killSignal: 'SIGKILL' };

/** Works as root or through a sudo that asks for no password, and never prompts. */
function aptInstall(name) {
  if (!onPath('apt-get')) return false;
  const isRoot = process.getuid() === 0;
  if (!isRoot && !run('sudo', ['-n', 'true'], { stdio: 'ignore' })) return false;
  const aptGet = ['DEBIAN_FRONTEND=noninteractive', 'apt-get', '-qq', '-o', 'DPkg::Lock::Timeout=300'];
  const [program, ...start] = isRoot ? ['env', ...aptGet] : ['sudo', '-n', 'env', ...aptGet];
  const apt = (...parameters) => run(program, [...start, ...parameters], { stdio: ['ignore', 'ignore', 2] });
  console.error(`Installing ${name} with apt-get…`);
  // One unreachable source fails the update, though the others may hold the package.
  apt('update');
  return apt('install', '-y', '--no-install-recommends', name);
}

/** A downloaded browser may still lack its system libraries, so it is tried. */
function canLaunchPlaywrightsChromium() {
  const trial = "require('@playwright/test').chromium.launch().then((browser) => browser.close())";
  return run(ownNode, ['--input-type=commonjs', '--eval', trial], { stdio: 'ignore' });
}

export function ensureChromium() {
  if (findChromium() || canLaunchPlaywrightsChromium()) return true;
  // Root usually means a build machine, where the system's packages are within reach and a download may not be.
  const isRoot = process.getuid?.() === 0;
  const fromApt = () => aptInstall('chromium') && findChromium() !== undefined;
  if (isRoot && fromApt()) return true;

  console.error("Fetching Playwright's Chromium…");
  const isFetched = run(ownNode, [playwrightCli, 'install', '--only-shell', 'chromium'], {
    ...ASIDE,
    ...DOWNLOAD_LIMIT,
  });
  return (isFetched && canLaunchPlaywrightsChromium()) || (!isRoot && fromApt());
}

export function ensureCbc() {
  return onPath('cbc') !== undefined || aptInstall('coinor-cbc');
}

export function ensureElectron() {
  if (findElectron()) return true;
  console.error('Fetching Electron…');
  run(ownNode, [inModules('electron/install.js')], { stdio: 'ignore', ...DOWNLOAD_LIMIT });
  return findElectron() !== undefined;
}
