import type { ReplyOf, RequestOf } from '../../../src-shared/api.ts';
import { createRosterChecker } from '../../../src-shared/crew/checker.ts';
import { applySeatChange, withRoster } from '../../../src-shared/crew/edit.ts';
import { InputError } from '../../../src-shared/failure.ts';
import { EMPTY_MODEL } from '../../../src-shared/model/model.ts';
import { assessPlan } from '../../../src-shared/plan/assess.ts';
import { saveByHand } from '../manual-run.ts';
import { readRunDetail } from '../run-detail.ts';
import { settingsInUse } from '../run-job.ts';
import type { TaskContext } from '../task-context.ts';

export const rosterTasks = {
  'roster.edit'(
    { database }: TaskContext,
    { runId, change }: RequestOf<'roster.edit'>,
  ): ReplyOf<'roster.edit'> {
    const { run, plan: old, schedule, crew } = readRunDetail(database, runId);
    if (run.state === 'queued' || run.state === 'running')
      throw new InputError('Stop the run, or let it finish, before you edit its roster.');
    if (!old?.roster) throw new InputError('This run has no roster to edit.');
    const unknown = change.after.find(({ pairing }) => !old.pairings.some(({ id }) => id === pairing));
    if (unknown) throw new InputError(`${unknown.pairing} is not a pairing of this plan.`);

    const settings = settingsInUse({ model: EMPTY_MODEL, schedule, crew }, run.settings);
    const flown = { ...assessPlan(old.pairings, schedule, settings), uncovered: old.uncovered };
    // A bound that was proved under locks says nothing of a roster that may ignore them.
    const bounds = settings.crewLocks.length > 0 ? { seatBound: null, legBound: null } : {};
    const roster = { ...old.roster, ...bounds, rosters: applySeatChange(old.roster.rosters, change) };
    const plan = withRoster(flown, roster, crew, createRosterChecker(schedule, settings.rules));
    return saveByHand(database, run, plan);
  },
};
