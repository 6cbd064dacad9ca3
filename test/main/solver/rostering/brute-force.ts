// The best rosters of tiny cases, by trying everything and asking the audit's checker.
import { assessRoster } from '../../../../src-shared/crew/assess.ts';
import { createRosterChecker } from '../../../../src-shared/crew/checker.ts';
import { rosterKpis } from '../../../../src-shared/crew/kpis.ts';
import { seatList } from '../../../../src-shared/crew/seats.ts';
import { createChecker } from '../../../../src-shared/rules/checker.ts';

const sum = (numbers) => numbers.reduce((total, each) => total + each, 0);

/** The goals of staffing in order, each to be made small. */
export function goalsOf(pairings, rosters, crew, checker) {
  const kpis = rosterKpis(pairings, rosters, crew, checker);
  const { allOrNothing, belowRank } = checker.rules.crew;
  const squares = sum(kpis.people.map(({ flying }, at) => (flying / 60) ** 2 / crew[at].share));
  return [
    -(allOrNothing ? kpis.legsCrewed : kpis.seatsFilled),
    (kpis.pay ?? 0) + kpis.belowRank * (belowRank ?? 0),
    squares + 2 * (kpis.requests - kpis.requestsGranted),
  ].map((goal) => Math.round(goal * 1e4) / 1e4 + 0);
}

const isLess = (one, other) => {
  const at = one.findIndex((goal, index) => goal !== other[index]);
  return at >= 0 && one[at] < other[at];
};

/** Calls `visit` with every legal set of rosters, or with `isFull` every one that leaves no seat open. */
function everyRoster(pairings, crew, checker, isFull, visit) {
  const seats = pairings.flatMap((pairing) =>
    seatList(checker.tripOf(pairing).seats).map((seat) => ({ pairing, seat })),
  );
  const held = crew.map(() => []);
  const place = (at) => {
    if (at === seats.length) {
      const rosters = crew.map(({ id }, who) => ({
        crew: id,
        pairings: held[who].map(({ pairing, seat }) => ({ id: pairing.id, seat })),
      }));
      if (assessRoster(pairings, rosters, crew, checker).violations.length === 0) visit(rosters);
      return;
    }
    if (!isFull) place(at + 1);
    for (const [who, person] of crew.entries()) {
      held[who].push(seats[at]);
      // The cases have no rule that one more pairing could mend.
      if (checker.check(person, held[who]).length === 0) place(at + 1);
      held[who].pop();
    }
  };
  place(0);
}

export function bestStaffing(pairings, crew, checker) {
  let best = null;
  everyRoster(pairings, crew, checker, false, (rosters) => {
    const goals = goalsOf(pairings, rosters, crew, checker);
    if (best === null || isLess(goals, best)) best = goals;
  });
  return best;
}

/** The most legs that whole crews can fly from HUB, and the least cost of so many. */
export function bestPlan(schedule, crew, rules) {
  const { check } = createChecker(schedule, rules);
  const checker = createRosterChecker(schedule, rules);
  const legal = [];
  const extend = (legs, station, time) => {
    const report = check({ base: 'HUB', legs });
    if (legs.length > 0 && report.violations.length === 0)
      legal.push({ id: `P${legal.length}`, base: 'HUB', legs, cost: report.cost });
    for (const { id, from, to, departure, arrival } of schedule.legs)
      if (from === station && departure >= time)
        for (const deadhead of [false, true]) extend([...legs, { id, deadhead }], to, arrival);
  };
  extend([], 'HUB', 0);

  const operated = ({ legs }) => legs.filter(({ deadhead }) => !deadhead).map(({ id }) => id);
  let best = [0, 0];
  const choose = (from, chosen, flown) => {
    const goals = [-flown.length, sum(chosen.map(({ cost }) => cost))];
    if (isLess(goals, best)) everyRoster(chosen, crew, checker, true, () => (best = goals));
    for (let at = from; at < legal.length; at++)
      if (!operated(legal[at]).some((id) => flown.includes(id)))
        choose(at + 1, [...chosen, legal[at]], [...flown, ...operated(legal[at])]);
  };
  choose(0, [], []);
  return { legs: -best[0] + 0, cost: best[1] };
}
