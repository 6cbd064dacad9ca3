import type { Run } from '../../src-shared/run.ts';
import { attempt } from '../state/api.svelte.ts';
import { messages } from '../state/messages.svelte.ts';
import { runs } from '../state/runs.svelte.ts';
import { inTurn } from '../state/saving.svelte.ts';
import { withTask } from '../state/tasks.svelte.ts';

/** Costs and judges a plan's pairings under today's schedule and rules, and shows the run that holds the result. */
export async function judgeAgain({ id, number, plan }: Run): Promise<void> {
  const run = await withTask('Checking the plan', () => inTurn(() => attempt('plan.judge', { runId: id })));
  if (!run) return;
  runs.put(run);
  runs.chosenId = run.id;
  const roster = plan?.openSeats === null ? '' : ', and keeps the roster';
  messages.toast({
    tone: 'neutral',
    text: `Run ${run.number} holds the same pairings, checked and costed afresh. Run ${number} is unchanged${roster}.`,
  });
}
