// The entry of the solver process, under Electron's utilityProcess or child_process.fork. It only
// relays: the work runs on a thread, so that this one stays free to hear Stop, to flush large plans
// down the pipe, and to leave when its parent has gone.
import { toFailure } from '../../src-shared/failure.ts';
import { launchThread } from './launch-thread.ts';
import type { FromSolver, SolverProcess, ToSolver } from './protocol.ts';

/** Electron wraps what it delivers to the child, and only in that direction. */
interface ElectronParentPort {
  postMessage(message: unknown): void;
  on(event: 'message', listener: (event: { data: ToSolver }) => void): void;
}

const { parentPort } = process as unknown as { parentPort?: ElectronParentPort };

function post(message: unknown): void {
  if (parentPort) parentPort.postMessage(message);
  else if (process.connected) process.send?.(message);
}

function fail(error: unknown): void {
  post({ type: 'failed', failure: toFailure(error) } satisfies FromSolver);
}

/** Where threads cannot be started the job runs here, and Stop falls to the parent's kill. */
function withoutThreads(): SolverProcess {
  return {
    send(message) {
      if (message.type !== 'start') return;
      void import('./execute.ts').then(({ execute }) =>
        execute({ ...message.order, threads: 1 }, () => false, post),
      );
    },
    kill: () => {},
  };
}

function start(): SolverProcess {
  try {
    return launchThread({ message: post, exit: (cause) => fail(new Error(`The solver ${cause}.`)) });
  } catch {
    return withoutThreads();
  }
}

const solver = start();
if (parentPort) parentPort.on('message', ({ data }) => solver.send(data));
else process.on('message', (message: ToSolver) => solver.send(message));

// Under Electron an unhandled rejection only warns, and the run would seem to hang.
process.on('unhandledRejection', fail);
// Ctrl-C in a terminal reaches the whole group; the parent decides how the run ends.
process.on('SIGINT', () => {});

// `process.exit` would wait for a thread that is deep in a long native call.
const leave = (): boolean => process.kill(process.pid, 'SIGKILL');
const parent = process.ppid;
process.on('disconnect', leave);
setInterval(() => process.ppid !== parent && leave(), 500);
