import type { ReplyOf, RequestOf } from '../../../src-shared/api.ts';
import { createRosterChecker } from '../../../src-shared/crew/checker.ts';
import { withRoster } from '../../../src-shared/crew/edit.ts';
import { InputError } from '../../../src-shared/failure.ts';
import { EMPTY_MODEL } from '../../../src-shared/model/model.ts';
import { assessPlan } from '../../../src-shared/plan/assess.ts';
import { applyChange, type Route } from '../../../src-shared/plan/edit.ts';
import { routeKey } from '../../../src-shared/plan/plan.ts';
import { judgeAgain } from '../judge-again.ts';
import { saveByHand } from '../manual-run.ts';
import { readRunDetail } from '../run-detail.ts';
import { settingsInUse } from '../run-job.ts';
import type { TaskContext } from '../task-context.ts';

export const planTasks = {
  'plan.judge': judgeAgain,

  'plan.edit'({ database }: TaskContext, { runId, change }: RequestOf<'plan.edit'>): ReplyOf<'plan.edit'> {
    const { run, plan: old, schedule, crew, flightIds } = readRunDetail(database, runId);
    if (run.state === 'queued' || run.state === 'running')
      throw new InputError('Stop the run, or let it finish, before you edit its plan.');
    if (old === null || old.status === 'stopped') throw new InputError('This run has no plan to edit.');
    if (schedule.legs.length < flightIds.length)
      throw new InputError('Editing by hand needs stations and times for every flight.');
    const isHeld = ({ id, legs }: Route): boolean =>
      old.pairings.some((pairing) => pairing.id === id && routeKey(pairing.legs) === routeKey(legs));
    if (!change.before.every(isHeld)) throw new InputError('The plan has changed since this edit was made.');

    const pairings = applyChange(old.pairings, change);
    if (new Set(pairings.map(({ id }) => id)).size < pairings.length)
      throw new InputError('Two pairings would have the same name.');
    const known = new Set(flightIds);
    const unknown = change.after.flatMap(({ legs }) => legs).find(({ id }) => !known.has(id));
    if (unknown) throw new InputError(`${unknown.id} is not a leg of this plan's schedule.`);
    const settings = settingsInUse({ model: EMPTY_MODEL, schedule, crew }, run.settings);
    const plan = assessPlan(pairings, schedule, settings);
    if (!old.roster) return saveByHand(database, run, plan);

    // People stay on the pairings that remain. The bounds were proved for other pairings.
    const roster = { ...old.roster, seatBound: null, legBound: null };
    return saveByHand(
      database,
      run,
      withRoster(plan, roster, crew, createRosterChecker(schedule, settings.rules)),
    );
  },
};
