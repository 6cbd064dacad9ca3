// A list of bases, or of all stations with the bases marked. It may also give their zones.
import type { Mapping } from '../../../src-shared/import/fields.ts';
import type { Base } from '../../../src-shared/schedule/schedule.ts';
import type { Source } from '../report.ts';
import { readShares } from '../table/number-column.ts';
import { cellAt, warnOfUnused, type Table } from '../table/table.ts';
import { readZone, stationCode } from '../values/codes.ts';
import { BadCell, readEach } from '../values/row-cells.ts';
import { readFlag } from './legs.ts';

export interface ReadStation extends Source, Base {
  readonly isBase: boolean;
  readonly zone: string | null;
}

export const BASE_WORD = /bas[ie]|domicile|基地/i;

export function readBases(table: Table, mapping: Mapping<'bases'>): ReadStation[] {
  const { report, header } = table;
  if (mapping.station === undefined) {
    report.ask('columns', header.line, 'No column was found with the "station" of each base.');
    return [];
  }
  // A head count says nothing that the crew list does not.
  const counts = header.cells.findIndex((name) => /^nb ?employees$/i.test(name));
  warnOfUnused(table, [...Object.values(mapping), counts]);
  const [least, most] = [
    readShares(table, mapping['min-share'], 'share'),
    readShares(table, mapping['max-share'], 'share'),
  ];
  const namesBases = BASE_WORD.test(cellAt(header, mapping.station));
  const givesOnlyZones = mapping.zone !== undefined && !namesBases;
  const areAllBases =
    mapping['is-base'] === undefined &&
    (!givesOnlyZones || (mapping['min-share'] ?? mapping['max-share']) !== undefined);
  if (areAllBases && !namesBases && table.rows.length > 1)
    report.warn(
      header.line,
      `No column marks the bases, so all ${table.rows.length} stations were read as bases.`,
    );
  return readEach(table, mapping, (cells, { line }) => {
    const minShare = cells.optional('min-share', least, 'a share from 0 to 100%') ?? 0;
    const maxShare = cells.optional('max-share', most, 'a share from 0 to 100%') ?? 1;
    if (minShare > maxShare) throw new BadCell('The least share is above the most.');
    return {
      report,
      line,
      station: cells.required('station', stationCode, ''),
      isBase:
        cells.optional('is-base', (cell) => /^base$/i.test(cell) || readFlag(cell), 'yes or no') ??
        areAllBases,
      minShare,
      maxShare,
      zone: cells.optional('zone', readZone, 'a time zone such as Europe/Oslo or +02:00'),
    };
  });
}
