// `npm test`: sets up what is missing, runs every check whatever became of the last, and ends with
// one line of totals. The totals count tests; a step that fails outside any test adds one failure.
import { existsSync, mkdirSync, readFileSync, rmSync } from 'node:fs';
import path from 'node:path';
import { inModules, ownNode, root } from './setup/binaries.mjs';
import { ensureDependencies } from './setup/project.mjs';
import { npm, run } from './setup/run.mjs';
import { ensureChromium, playwrightCli } from './setup/tools.mjs';

const totals = { passed: 0, failed: 0, skipped: 0 };
const failedSteps = [];
const reportFile = path.join(root, '.cache/test-report.json');

/** `count` reads the totals from the JSON report that `work` leaves, if it is a test runner. */
function step(name, work, count) {
  console.log(`\n== ${name}`);
  rmSync(reportFile, { force: true });
  const isClean = work();
  const hasReport = existsSync(reportFile);
  const report = hasReport ? count(JSON.parse(readFileSync(reportFile, 'utf8'))) : {};
  const { passed = 0, failed = 0, skipped = 0 } = report;
  totals.passed += passed;
  totals.skipped += skipped;
  if (isClean && failed === 0 && (hasReport || !count)) return;
  totals.failed += Math.max(failed, 1);
  failedSteps.push(name);
}

function vitest() {
  const reporters = ['--reporter=default', '--reporter=json', `--outputFile.json=${reportFile}`];
  return run(ownNode, [inModules('vitest/vitest.mjs'), 'run', ...reporters]);
}

function playwright() {
  if (!ensureChromium()) {
    console.error('No browser could be had. Install Chromium, or name one in TRIPWRIGHT_CHROMIUM.');
    return false;
  }
  const env = { ...process.env, PLAYWRIGHT_JSON_OUTPUT_FILE: reportFile };
  return run(ownNode, [playwrightCli, 'test', '--reporter=list,json'], { env });
}

ensureDependencies();
mkdirSync(path.dirname(reportFile), { recursive: true });
// With this set, even a stray import of `electron` starts no download.
process.env.ELECTRON_OVERRIDE_DIST_PATH ??= inModules('electron/dist');

for (const script of ['lint', 'format:check', 'typecheck', 'build']) {
  step(script, () => npm(['run', '--silent', script]));
}
step('vitest', vitest, (report) => ({
  passed: report.numPassedTests,
  failed: report.numFailedTests,
  skipped: report.numPendingTests + report.numTodoTests,
}));
step('playwright', playwright, ({ stats }) => ({
  passed: stats.expected,
  failed: stats.unexpected + stats.flaky,
  skipped: stats.skipped,
}));

console.log(failedSteps.length > 0 ? `\nFailed: ${failedSteps.join(', ')}` : '');
console.log(`${totals.passed} passed, ${totals.failed} failed, ${totals.skipped} skipped`);
process.exitCode = totals.failed > 0 ? 1 : 0;
