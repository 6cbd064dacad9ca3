import path from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { root } from '../../support/data.ts';
import { scratchFolder, until } from './desktop.ts';
import { launch } from './stand-in/launch.ts';

async function launchChild(settings = {}) {
  const source = path.join(root, 'src-main/electron/launch-utility.ts');
  const { electron, world, exports } = await launch(source, scratchFolder(), settings);
  const causes = [];
  const solver = exports.launchUtility({ message() {}, exit: (cause) => causes.push(cause) });
  const [record] = world.children;
  onTestFinished(() => void record.real.kill('SIGKILL'));
  const ended = () => until(() => causes.length > 0).then(() => causes);
  return { app: electron.app, solver, ended, ...record };
}

test('a kill before spawn is remembered', async () => {
  const { app, solver, child, ended } = await launchChild();
  expect(child.pid).toBeUndefined();
  solver.kill();
  expect(await ended()).toEqual(['was killed']);
  expect(app.listenerCount('child-process-gone')).toBe(0);
});

test.each([
  ['oom', 'ran out of memory'],
  ['crashed', 'crashed'],
  ['abnormal-exit', 'ended with exit code 9'],
])('the reason %s, coming after the exit, is told as "%s"', async (deathReason, cause) => {
  const { app, real, ended } = await launchChild({ deathReason });
  app.emit('child-process-gone', {}, { name: 'Network Service', reason: 'launch-failed', exitCode: 1 });
  real.kill('SIGKILL');
  expect(await ended()).toEqual([cause]);
});

test('a fatal error of V8 is heard, and outranks the plain reason', async () => {
  const { child, real, ended } = await launchChild({ deathReason: 'crashed' });
  child.emit('error', 'FatalError', 'Reached heap limit', '{"event":"JavaScript heap out of memory"}');
  real.kill('SIGKILL');
  expect(await ended()).toEqual(['ran out of memory']);
});

test('a child that fails to launch ends without an exit event', async () => {
  const { app, serviceName, ended } = await launchChild();
  app.emit('child-process-gone', {}, { name: serviceName, reason: 'launch-failed', exitCode: 1 });
  expect(await ended()).toEqual(['could not be started']);
});
