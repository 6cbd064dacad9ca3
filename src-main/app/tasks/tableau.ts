import type { RequestOf } from '../../../src-shared/api.ts';
import { InputError } from '../../../src-shared/failure.ts';
import type { Model } from '../../../src-shared/model/model.ts';
import { paperExample } from '../../../src-shared/tableau/paper-example.ts';
import { TRACE_LIMITS, traceRefusal } from '../../../src-shared/tableau/trace.ts';
import type { Job } from '../../solver/jobs.ts';
import type { TaskContext } from '../task-context.ts';

const modelOf = ({ data }: TaskContext, projectId: number | null): Model =>
  projectId === null ? paperExample() : data.read(projectId).data.model;

export const tableauTasks = {
  'tableau.traceJob'(
    context: TaskContext,
    { projectId, ...choices }: RequestOf<'tableau.trace'>,
  ): Job<'tableau-trace'> {
    const model = modelOf(context, projectId);
    // Refused here, before a large model is copied to main's thread and on to the solver.
    const refusal = traceRefusal(model);
    if (refusal !== null) throw new InputError(refusal);
    return { kind: 'tableau-trace', input: { model, ...choices, mostPivots: TRACE_LIMITS.defaultPivots } };
  },

  'tableau.compareJob'(
    context: TaskContext,
    { projectId, ...choices }: RequestOf<'tableau.compare'>,
  ): Job<'tableau-compare'> {
    const { matrix, sideRows } = modelOf(context, projectId);
    return { kind: 'tableau-compare', input: { matrix, sideRows, ...choices } };
  },
};
