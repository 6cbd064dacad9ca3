// What would let a flight be flown when the pairings are given: only the choice among them can change.
import type { Remedy, UncoveredAnswer } from '../../../src-shared/api/why.ts';
import { columnsOfPairing } from '../../../src-shared/model/marks.ts';
import { columnRows, pairingAt, type Model } from '../../../src-shared/model/model.ts';
import { withPin } from '../../../src-shared/plan/pins.ts';
import type { ScenarioSettings } from '../../../src-shared/scenario.ts';
import type { JobControl } from '../job.ts';
import { solveAgain, type Subject } from './subject.ts';

const FORCED = 3;
const SECONDS_FOR_A_TRIAL = 10;
const MOST_NAMED = 5;

export async function explainInModel(
  subject: Subject,
  model: Model,
  id: string,
  control: JobControl<UncoveredAnswer>,
): Promise<UncoveredAnswer> {
  const { settings } = subject;
  const { costs } = model.matrix;
  const row = model.rowIds.indexOf(id);
  const holding = [...costs.keys()].filter((column) => columnRows(model.matrix, column).includes(row));
  if (holding.length === 0)
    return {
      remedies: [],
      fruitless: [],
      scope: 'No candidate pairing holds it. Add one on the Model screen.',
    };

  const banned = new Set(settings.banned.flatMap((pairing) => columnsOfPairing(model, pairing)));
  const trials: [string, ScenarioSettings][] = [];
  if (!settings.cover) trials.push(['Cover each flight at least once', { ...settings, cover: true }]);
  if (settings.locked.length > 0) trials.push(['Lift the locks', { ...settings, locked: [] }]);
  if (settings.banned.length > 0) trials.push(['Lift the bans', { ...settings, banned: [] }]);
  const allowed = holding.filter((column) => !banned.has(column)).sort((a, b) => costs[a] - costs[b]);
  for (const column of allowed.slice(0, FORCED)) {
    const pairing = pairingAt(model, column);
    const forced = withPin(settings, pairing, 'locked', !model.generated);
    const lifts = forced.locked.length <= settings.locked.length ? ', lifting the locks in its way' : '';
    trials.push([`Lock pairing ${pairing.id}${lifts}`, forced]);
  }

  const wasUncovered = new Set(subject.plan.uncovered.map((each) => each.id));
  const remedies: Remedy[] = [];
  const fruitless: string[] = [];
  for (const [change, tried] of trials) {
    if (control.shouldStop()) break;
    control.progress(`Trying: ${change}`, null);
    const plan = await solveAgain({ ...subject, settings: tried }, SECONDS_FOR_A_TRIAL, control);
    const pairing = plan.pairings.find(({ legs }) => legs.some((leg) => leg.id === id && !leg.deadhead));
    const lost = plan.uncovered.map((each) => each.id).filter((each) => !wasUncovered.has(each));
    const more = lost.length > MOST_NAMED ? ` and ${lost.length - MOST_NAMED} more` : '';
    const consequences =
      lost.length > 0 ? [`Uncovered instead: ${lost.slice(0, MOST_NAMED).join(', ')}${more}.`] : [];
    if (pairing) remedies.push({ change, pairing, consequences });
    else fruitless.push(change);
  }
  return { remedies, fruitless, scope: `Candidate pairings that hold it: ${holding.length}.` };
}
