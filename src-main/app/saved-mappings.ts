// Column mappings that the user has asked to keep, each under a digest of the headers that it is for.
import { createHash } from 'node:crypto';
import type { ImportChoices } from '../../src-shared/import/choices.ts';
import type { Reading } from '../import/read-all.ts';
import type { Recall, SavedMapping } from '../import/sources.ts';
import type { Database } from '../store/database.ts';
import { listPreferences, setPreference } from '../store/preferences.ts';

const nameFor = (headers: readonly string[]): string =>
  `import.mapping.${createHash('sha256').update(JSON.stringify(headers).toLowerCase()).digest('hex').slice(0, 32)}`;

export function recallMappings(database: Database): Recall {
  const preferences = listPreferences(database);
  return (headers) => JSON.parse(preferences.get(nameFor(headers)) ?? 'null') as SavedMapping | null;
}

/** A source with no choices of its own is read afresh next time, which is how a mapping is forgotten. */
export function saveMappings(
  database: Database,
  names: readonly string[],
  { sources, headers }: Reading,
  choices: ImportChoices,
): void {
  for (const { name, kind } of sources) {
    const own = headers.get(name);
    const chosen = choices.sources?.find(({ source }) => source === name);
    // Files with no header have nothing by which to be known again.
    if (
      !names.includes(name) ||
      !chosen ||
      !own?.some((header) => header !== '') ||
      kind === null ||
      kind === 'model' ||
      kind === 'skip'
    )
      continue;
    const isAutomatic = chosen.kind === undefined && Object.keys(chosen.columns ?? {}).length === 0;
    const saved: SavedMapping | null = isAutomatic ? null : { kind, columns: chosen.columns ?? {} };
    setPreference(database, nameFor(own), JSON.stringify(saved));
  }
}
