import { LIMITS } from '../../../src-shared/limits.ts';
import type { Pairing } from '../../../src-shared/plan/plan.ts';
import type { Source } from '../report.ts';
import { readNumbers, type Cell } from '../table/numbers.ts';
import type { Table } from '../table/table.ts';

export interface ReadPairing extends Pairing, Source {
  /** The line of each leg, where they are not all on the pairing's own. */
  readonly legLines?: readonly number[];
}

export interface ReadFlight extends Source {
  readonly id: string;
}

/** What one table holds. Nothing in it has yet been checked against anything else. */
export type Content =
  | { readonly kind: 'flights'; readonly flights: readonly ReadFlight[] }
  | {
      readonly kind: 'pairings';
      readonly pairings: readonly ReadPairing[];
      /** A matrix names its flights, even those that no pairing holds. */
      readonly flights: readonly ReadFlight[];
    };

export const readCosts = (table: Table, cells: readonly Cell[]): number[] =>
  readNumbers(table, cells, 'cost', LIMITS.cost);
