import type { RuleBook } from '../../../src-shared/rules/rule-book.ts';
import { RANKS, type Rank } from '../../../src-shared/schedule/schedule.ts';
import { countOf, LENGTH, numberOf, oneOf, optional, PERCENT } from '../../units.ts';
import { FATIGUE_SECTION, longHaulSection } from './fatigue-sections.ts';
import { flag, value, type Section, type ValueField } from './form.ts';
import { unused, type Names } from './names.ts';
import { connectionSection, DUTY_SECTION, pairingSection, restSection } from './trip-sections.ts';

const HOURLY = numberOf('an hour');
const EACH = numberOf('each');
const NIGHTLY = numberOf('a night');
const RIG = optional(numberOf('to 1', { least: 1, most: 100 }), 'No rig');
const SEATS: Record<Rank, string> = {
  captain: 'Captains',
  'first-officer': 'First officers',
  cabin: 'Cabin crew',
};

const seats = (path: string): ValueField[] =>
  RANKS.map((rank) => value(`${path}.${rank}`, SEATS[rank], countOf('', 0, 99)));

const crewSection = ({ fleets }: Names, { crew }: RuleBook): Section => ({
  title: 'Crew',
  intro: 'The seats to fill on a leg that states none of its own.',
  fields: [
    ...seats('crew.complement'),
    value(
      'crew.belowRank',
      'Penalty for a seat filled below rank',
      optional(EACH, 'Forbidden'),
      'Leave it empty to forbid that.',
    ),
    flag('crew.allOrNothing', 'A pairing flies only with every seat filled'),
    {
      kind: 'list',
      path: 'crew.fleets',
      label: 'Complement by fleet',
      columns: [value('fleet', 'Fleet', oneOf('fleet', fleets)), ...seats('complement')],
      next: (rows) => ({ fleet: unused(fleets, rows, 'fleet'), complement: crew.complement }),
    },
  ],
});

const ROSTER_SECTION: Section = {
  title: 'Roster',
  intro: 'Limits on one person, in days of their base’s clock. The rest rules apply between pairings too.',
  fields: [
    value('roster.restBetween', 'Rest between pairings', LENGTH),
    value('roster.daysOffBetween', 'Whole days off between pairings', countOf('days', 0, 28)),
    value('roster.maxDaysInRow', 'Most duty days in a row', optional(countOf('days', 1, 366))),
    value(
      'roster.minDaysOff',
      'Fewest days off in 28',
      optional(countOf('days', 0, 27)),
      'In proportion, for a period of another length.',
    ),
    value('roster.maxAway', 'Most time away from base', optional(LENGTH), 'Over the whole period.'),
  ],
};

const PAY_SECTION: Section = {
  title: 'Pay',
  intro:
    'A duty, and then a pairing, is credited with the greatest of its flying and its guarantees. Rates are for the whole crew.',
  fields: [
    value('cost.creditRate', 'Credit rate', HOURLY, 'For each hour of credit.'),
    value('cost.dutyRate', 'Duty rate', HOURLY, 'From report to release.'),
    value('cost.dutyRig', 'Duty rig', RIG, 'Hours on duty that earn one of credit.'),
    value('cost.tripRig', 'Trip rig', RIG, 'Hours away from base that earn one of credit.'),
    value('cost.dutyMinimum', 'Minimum credit for a duty', LENGTH),
    value('cost.averageGuarantee', 'Average guarantee', LENGTH, 'For each duty, over the pairing.'),
    value('cost.deadheadShare', 'Deadhead time credited', PERCENT),
    value('cost.extraPilotRate', 'Extra pilot', HOURLY, 'For each one, over an augmented duty.'),
  ],
};

const costSection = ({ stations }: Names, { cost }: RuleBook): Section => ({
  title: 'Costs',
  intro:
    'Expenses, and the penalties that steer a plan away from what is legal but fragile. Any one currency will do.',
  fields: [
    value('cost.perDiem', 'Per diem', HOURLY, 'For time away from base.'),
    value('cost.hotel', 'Hotel', NIGHTLY, 'For the whole crew.'),
    value('cost.deadheadFare', 'Deadhead fare', EACH),
    value('cost.deadheadRate', 'Deadhead rate', HOURLY, 'On top of the fare.'),
    value('cost.tightConnection.under', 'A connection is tight under', LENGTH),
    value(
      'cost.tightConnection.rate',
      'Tight connection penalty',
      HOURLY,
      'For the time by which it falls short.',
    ),
    value('cost.shortRest.under', 'A rest is short under', LENGTH),
    value('cost.shortRest.rate', 'Short rest penalty', HOURLY, 'For the time by which it falls short.'),
    value('cost.aircraftChange', 'Aircraft change penalty', EACH),
    {
      kind: 'list',
      path: 'cost.hotels',
      label: 'Hotels by station',
      columns: [value('station', 'Station', oneOf('station', stations)), value('price', 'Price', NIGHTLY)],
      next: (rows) => ({ station: unused(stations, rows, 'station'), price: cost.hotel }),
    },
  ],
});

/** The whole form. */
export function sectionsFor(rules: RuleBook, names: Names = { stations: [], fleets: [] }): Section[] {
  return [
    DUTY_SECTION,
    connectionSection(names),
    restSection(names),
    pairingSection(names),
    FATIGUE_SECTION,
    longHaulSection(rules),
    PAY_SECTION,
    costSection(names, rules),
    crewSection(names, rules),
    ROSTER_SECTION,
  ];
}
