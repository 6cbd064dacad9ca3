// Starts the solver for the command line. A thread takes longer to start than most given models take to
// solve, so those begin on this one. Ctrl-C is heard here only while the solver pauses between nodes; if
// it goes long without a pause, the job moves to a thread and starts again from its best plan.
import { execute } from '../solver/execute.ts';
import type { RunResult } from '../solver/job.ts';
import type { ModelJob } from '../solver/model-job.ts';
import type { FromSolver, LaunchSolver, Order, SolverProcess } from '../solver/protocol.ts';

const MOST_NON_ZEROS = 2e6;
/** Milliseconds. */
const LONGEST_DEAFNESS = 800;

export const launchSolver: LaunchSolver = (listener) => {
  let thread: SolverProcess | undefined;
  let isStopped = false;
  let isKilled = false;

  async function startThread(order: Order): Promise<void> {
    const { launchThread } = await import('../solver/launch-thread.ts');
    if (isKilled) return;
    thread = launchThread(listener);
    thread.send({ type: 'start', order });
    if (isStopped) thread.send({ type: 'stop' });
  }

  async function startHere(order: Order, input: ModelJob): Promise<void> {
    let heard = Date.now();
    let mustMove = false;
    let { warmStart } = input;
    const pulse = setInterval(() => (heard = Date.now()), 10);
    await execute(
      order,
      () => isStopped || (mustMove ||= Date.now() - heard > LONGEST_DEAFNESS),
      (message) => {
        const given = message as FromSolver<RunResult>;
        if (given.type === 'improved') warmStart = given.result.plan.pairings;
        if (given.type !== 'done' || !mustMove) listener.message(given);
        else void startThread({ ...order, job: { kind: 'model', input: { ...input, warmStart } } });
      },
    );
    clearInterval(pulse);
  }

  return {
    send(message) {
      if (message.type === 'stop') {
        isStopped = true;
        thread?.send(message);
        return;
      }
      const { job } = message.order;
      const isQuick =
        job.kind === 'model' &&
        job.input.method === 'auto' &&
        job.input.model.matrix.rows.length <= MOST_NON_ZEROS;
      if (isQuick) void startHere(message.order, job.input);
      else void startThread(message.order);
    },
    kill() {
      isStopped = isKilled = true;
      thread?.kill();
    },
  };
};
