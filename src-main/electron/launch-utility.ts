import { fileURLToPath } from 'node:url';
import { app, utilityProcess, type Details } from 'electron';
import { solverChildUrl } from '../solver/entries.ts';
import type { SolverListener, SolverProcess } from '../solver/protocol.ts';

/** Milliseconds to wait after an exit for its reason, which comes by another route, in either order or never. */
const REASON_WAIT = 250;

const CAUSES: Partial<Record<Details['reason'], string>> = {
  oom: 'ran out of memory',
  'memory-eviction': 'was ended by the system to free memory',
  killed: 'was killed',
  crashed: 'crashed',
  'launch-failed': 'could not be started',
  'integrity-failure': 'failed the code integrity check',
};

let launches = 0;

export function launchUtility(listener: SolverListener): SolverProcess {
  // The name is all that ties a `child-process-gone` event to this child.
  const serviceName = `Tripwright solver ${++launches}`;
  const child = utilityProcess.fork(fileURLToPath(solverChildUrl()), [], { serviceName });
  let isKilled = false;
  let isOver = false;
  let cause: string | undefined;

  function end(code: number): void {
    if (isOver) return;
    isOver = true;
    app.off('child-process-gone', onGone);
    listener.exit(cause ?? `ended with exit code ${code}`);
  }

  // A child that never started may have no `exit`, so this event ends the launch as well.
  function onGone(_event: unknown, { name, reason, exitCode }: Details): void {
    if (name !== serviceName) return;
    cause ??= CAUSES[reason];
    setTimeout(end, REASON_WAIT, exitCode);
  }

  app.on('child-process-gone', onGone);
  child.on('message', (message) => listener.message(message));
  child.on('error', (_type, location, report) => {
    cause = /out of memory|OOMError/i.test(location + report) ? CAUSES.oom : `crashed in ${location}`;
  });
  child.on('exit', (code) => (isKilled ? end(code) : setTimeout(end, REASON_WAIT, code)));
  // Before `spawn`, kill() does nothing.
  child.on('spawn', () => isKilled && child.kill());

  return {
    send: (message) => child.postMessage(message),
    kill() {
      isKilled = true;
      cause ??= CAUSES.killed;
      child.kill();
    },
  };
}
