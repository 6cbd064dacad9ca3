// The limits within one pairing that every rule book has.
import { countOf, LENGTH, listOf, oneOf, optional } from '../../units.ts';
import { choice, flag, startTable, switched, value, type Section } from './form.ts';
import { unused, type Names } from './names.ts';

const LIMIT = optional(LENGTH);

export const connectionSection = ({ stations }: Names): Section => ({
  title: 'Connections',
  intro: 'A connection is the time on the ground between two legs of one duty.',
  fields: [
    value('connection.minimum', 'Shortest connection', LENGTH, 'Staying with the same aircraft.'),
    value(
      'connection.aircraftChange',
      'Shortest with an aircraft change',
      LENGTH,
      'Where the schedule gives tails, rotations or fleets.',
    ),
    value(
      'connection.maximum',
      'Longest connection',
      LIMIT,
      'The longest that a crew may sit within a duty.',
    ),
    {
      kind: 'list',
      path: 'connection.stations',
      label: 'Connections by station',
      hint: 'These replace the two shortest times above.',
      columns: [
        value('station', 'Station', oneOf('station', stations)),
        value('minimum', 'Shortest', LENGTH),
        value('aircraftChange', 'With a change', LENGTH),
      ],
      next: (rows) => ({ station: unused(stations, rows, 'station'), minimum: 45, aircraftChange: 60 }),
    },
  ],
});

export const DUTY_SECTION: Section = {
  title: 'Duty',
  intro:
    'A duty runs from report to release. Its flight duty period ends when its last operated leg arrives.',
  fields: [
    value('duty.report', 'Report', LENGTH, 'Before the first departure.'),
    value('duty.reportDeadhead', 'Report for a deadhead', LENGTH, 'Where the first leg is ridden.'),
    value('duty.release', 'Release', LENGTH, 'After the last arrival.'),
    value('duty.maxLength', 'Longest duty', LIMIT, 'From report to release.'),
    value('duty.maxLegs', 'Most legs in a duty', optional(countOf('legs', 1, 24)), 'Deadheads count.'),
    value(
      'duty.splitAt',
      'Ground time that ends a duty',
      optional(LENGTH, 'By calendar day'),
      'Leave it empty for one duty on each day of the base’s clock.',
    ),
    startTable('duty.maxFlightDuty', 'Longest flight duty period', 'By time of report and operated sectors.'),
    startTable(
      'duty.maxFlying',
      'Most flying in a duty',
      'Operated block time, by time of report and sectors.',
    ),
  ],
};

export const restSection = ({ stations }: Names): Section => ({
  title: 'Rest',
  intro: 'A rest runs from release to the next report.',
  fields: [
    value('rest.minimum', 'Shortest rest', LENGTH, 'Away from base.'),
    value('rest.atBase', 'Shortest rest at base', LENGTH, 'At the crew’s own base.'),
    value('rest.maximum', 'Longest layover', LIMIT, 'Within a pairing.'),
    value(
      'rest.noLayoverAt',
      'No layover at',
      listOf(oneOf('station', stations), 'Nowhere'),
      'Stations, with commas between.',
    ),
    flag('rest.matchesDuty', 'Rest is as long as the duty before it'),
    flag(
      'rest.matchesLongDeadhead',
      'Rest matches a long deadhead',
      'After one that outlasts the flight duty limit.',
    ),
    switched(
      {
        path: 'rest.acrossZones',
        label: 'Longer rest across time zones',
        hint: 'Away from base, after a duty whose ends keep different clocks.',
      },
      { difference: 240, minimum: 840 },
      [
        value('rest.acrossZones.difference', 'From a clock difference of', LENGTH),
        value('rest.acrossZones.minimum', 'Shortest rest then', LENGTH),
      ],
    ),
    switched(
      {
        path: 'rest.recovery',
        label: 'Recovery rest',
        hint: 'A long rest each week or so. Crew begin a pairing fresh from one.',
      },
      { kind: 'before-duty', length: 1800, within: 10_080, localNights: 0 },
      [
        choice('rest.recovery.kind', 'When it is due', [
          ['before-duty', 'Before each duty'],
          ['apart', 'Since the last one'],
        ]),
        value('rest.recovery.within', 'Within', LENGTH),
        value('rest.recovery.length', 'Length', LENGTH),
        value('rest.recovery.localNights', 'Local nights in it', countOf('nights', 0, 7)),
      ],
    ),
  ],
});

export const pairingSection = ({ fleets }: Names): Section => ({
  title: 'Pairings',
  intro: 'A pairing starts and ends at one base. Its crew may ride any leg as a deadhead.',
  fields: [
    value('pairing.maxDuties', 'Most duties in a pairing', optional(countOf('duties', 1, 31))),
    value(
      'pairing.maxDays',
      'Most days in a pairing',
      countOf('days', 1, 31),
      'Calendar days touched, on the base’s clock.',
    ),
    value(
      'deadhead.maxPerPairing',
      'Most deadheads in a pairing',
      optional(countOf('legs', 0, 99)),
      '0 forbids deadheads.',
    ),
    value(
      'deadhead.maxPerLeg',
      'Most people riding one leg',
      optional(countOf('people')),
      'Over the whole plan.',
    ),
    flag('pairing.mayRestAtBase', 'A pairing may rest at its own base'),
    flag('deadhead.needsCrew', 'An uncovered leg carries no deadheads'),
    {
      kind: 'list',
      path: 'pairing.fleetGroups',
      label: 'Fleets that share crew',
      hint: 'A pairing operates one fleet, or the fleets of one row.',
      columns: [value('', 'Fleets, with commas between', listOf(oneOf('fleet', fleets)))],
      next(rows) {
        const free = fleets.filter((fleet) => !rows.flat().includes(fleet));
        return free.length > 0 ? free.slice(0, 2) : [`fleet ${rows.length + 1}`];
      },
    },
  ],
});
