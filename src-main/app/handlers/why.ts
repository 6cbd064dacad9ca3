import { QUESTION_TASK, type whyRequests } from '../../../src-shared/api/why.ts';
import { fromFailure } from '../../../src-shared/failure.ts';
import type { Job, JobResult } from '../../solver/jobs.ts';
import type { Subject } from '../../solver/why/subject.ts';
import type { Context, Handlers } from '../context.ts';
import { superviseJob } from '../supervise.ts';

/** Each question keeps to a shorter limit of its own; this one is for a solver that hangs. */
const MOST_MILLISECONDS = 180_000;

const asking = new WeakMap<Context, AbortController>();

async function answer<Kind extends 'why-uncovered' | 'why-pairing'>(
  context: Context,
  runId: number,
  jobOf: (subject: Subject) => Job<Kind>,
): Promise<JobResult<Kind> | null> {
  const { host, task, emit } = context;
  const question = new AbortController();
  asking.get(context)?.abort();
  asking.set(context, question);
  const subject = await task('why.subject', { runId });
  if (question.signal.aborted) return null;

  const limits = { deadline: Date.now() + MOST_MILLISECONDS };
  const job = superviseJob(host.launchSolver, jobOf(subject), limits, {
    progress(label) {
      if (!question.signal.aborted)
        emit({ type: 'task-progress', task: QUESTION_TASK, label, fraction: null });
    },
  });
  question.signal.addEventListener('abort', job.stop);
  const end = await job.ended;
  emit({ type: 'task-ended', task: QUESTION_TASK });
  if (question.signal.aborted) return null;
  if (end.type === 'done') return end.result;
  throw end.type === 'failed' ? fromFailure(end.failure) : new Error('The solver gave no answer in time.');
}

export const whyHandlers: Handlers<keyof typeof whyRequests> = {
  'why.uncovered': (context, { runId, leg }) =>
    answer<'why-uncovered'>(context, runId, (subject) => ({
      kind: 'why-uncovered',
      input: { subject, leg },
    })),
  'why.pairing': (context, { runId, ...question }) =>
    answer<'why-pairing'>(context, runId, (subject) => ({
      kind: 'why-pairing',
      input: { subject, ...question },
    })),
  'why.cancel'(context) {
    asking.get(context)?.abort();
    return null;
  },
};
