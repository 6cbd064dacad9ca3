// The rule book: what is legal and what it costs, as plain data. Search and audit both read it.
// Every length of time is in minutes, a time of day is minutes after midnight, and a null limit is
// no limit. A value exactly at its limit is legal.
import type { Complement } from '../schedule/schedule.ts';

export interface RuleBook {
  readonly name: string;
  readonly connection: ConnectionRules;
  readonly duty: DutyRules;
  readonly rest: RestRules;
  readonly pairing: PairingRules;
  readonly deadhead: DeadheadRules;
  /** They hold within each pairing, and across each person's roster. */
  readonly rolling: readonly RollingLimit[];
  readonly night: NightRules | null;
  readonly acclimatisation: Acclimatisation;
  readonly augmentation: Augmentation | null;
  readonly crew: CrewRules;
  readonly roster: RosterRules;
  readonly cost: CostRules;
}

/** A connection is the time on the ground between two legs of one duty. */
export interface ConnectionRules {
  readonly minimum: number;
  /** The minimum where `changesAircraft` holds. */
  readonly aircraftChange: number;
  readonly maximum: number | null;
  readonly stations: readonly {
    readonly station: string;
    readonly minimum: number;
    readonly aircraftChange: number;
  }[];
}

/**
 * Rows in rising order of `from`, a time of day; the first starts at 0. `limits[n - 1]` is the limit
 * for n operated sectors, and the last entry also serves for more. An empty table sets no limit.
 */
export type StartTable = readonly { readonly from: number; readonly limits: readonly number[] }[];

/**
 * A duty runs from report to release. Its flight duty period runs from report to the arrival of its
 * last operated leg; a duty of deadheads alone has none. Tables are read at the time of report.
 */
export interface DutyRules {
  /**
   * Time on the ground, arrival to departure, from which two legs belong to different duties. With
   * null, a duty is instead the legs that depart on one calendar day of the base's clock.
   */
  readonly splitAt: number | null;
  /** Before the first departure: `reportDeadhead` where that leg is ridden. */
  readonly report: number;
  readonly reportDeadhead: number;
  /** After the last arrival. */
  readonly release: number;
  /** Deadheads count. */
  readonly maxLegs: number | null;
  readonly maxLength: number | null;
  readonly maxFlightDuty: StartTable;
  /** Operated block time. */
  readonly maxFlying: StartTable;
}

/** A rest runs from release to the next report. */
export interface RestRules {
  readonly minimum: number;
  /** The minimum at the crew's own base. */
  readonly atBase: number;
  /** From release to report, so that a layover is not endless. It holds within a pairing only. */
  readonly maximum: number | null;
  /** Rest is at least as long as the duty before it. */
  readonly matchesDuty: boolean;
  /** So too after a duty with a deadhead, if from report to its last arrival it outlasts its flight duty limit. */
  readonly matchesLongDeadhead: boolean;
  /** Away from base, after a flight duty period whose ends' clocks differ by `difference` or more. */
  readonly acrossZones: { readonly difference: number; readonly minimum: number } | null;
  /**
   * A long rest of `length` holding `localNights`. `before-duty`: one lies wholly in the `within`
   * minutes before each flight duty period. `apart`: at most `within` passes between two of them.
   * Crew begin a pairing fresh from one.
   */
  readonly recovery: {
    readonly kind: 'before-duty' | 'apart';
    readonly length: number;
    readonly within: number;
    readonly localNights: number;
  } | null;
  readonly noLayoverAt: readonly string[];
}

/** A pairing starts and ends at one base, operates at least one leg, and may pass through its base. */
export interface PairingRules {
  readonly maxDuties: number | null;
  /** Calendar days of the base's clock touched from first report to last release, both included. */
  readonly maxDays: number;
  readonly mayRestAtBase: boolean;
  /** The legs that a pairing operates are of one fleet, or of fleets in one of these groups. */
  readonly fleetGroups: readonly (readonly string[])[];
}

/** A leg of any fleet may be ridden. */
export interface DeadheadRules {
  /** 0 forbids deadheads. */
  readonly maxPerPairing: number | null;
  /** People riding on one leg, over the whole plan. */
  readonly maxPerLeg: number | null;
  /** Whether a leg that nobody operates carries nobody. */
  readonly needsCrew: boolean;
}

/** At most `limit` in any `window` minutes. Work that straddles a window's edge counts in part. */
export interface RollingLimit {
  readonly measure: 'flying' | 'flight-duty' | 'duty';
  readonly window: number;
  readonly limit: number;
}

/** A night duty is one whose flight duty period touches `from` up to but not including `to`. */
export interface NightRules {
  readonly from: number;
  readonly to: number;
  /** In a row: with no other duty, and no recovery rest, between them. */
  readonly maxInRow: number | null;
  /** The most operated sectors in each of two or more night duties in a row. */
  readonly maxSectorsInRow: number | null;
}

/** Which clock the tables and the night are read on. Crew begin a pairing acclimatised to their base. */
export type Acclimatisation =
  /** Always the base's clock, or always that of the station where the duty starts. */
  | { readonly kind: 'fixed'; readonly clock: 'base' | 'local' }
  /** By longitude, as in 14 CFR 117. A station without a longitude is placed by its clock. */
  | {
      readonly kind: 'theater';
      /** The clock within the theater to which the crew are acclimatised. */
      readonly clock: 'base' | 'local';
      readonly degrees: number;
      /** Crew acclimatise after `stay` in a new theater, or after a rest there of `rest`. */
      readonly stay: number;
      readonly rest: number;
      /** Taken off the flight duty limit until then. */
      readonly reduction: number;
    }
  /** By difference of clocks, as in EASA ORO.FTL. */
  | {
      readonly kind: 'zones';
      /** Up to this difference, the local clock serves. */
      readonly within: number;
      /** From this long after the last report on the old clock, the state is unknown … */
      readonly unknownAfter: number;
      /** … until `after` of the first row whose `upTo` is not below the difference. */
      readonly adapted: readonly { readonly upTo: number; readonly after: number }[];
      /** The flight duty limits, by sectors, in the unknown state. */
      readonly unknownLimits: readonly number[];
    };

/**
 * A duty that breaks the two-pilot limits on flight duty or flying takes the first of `crews` that
 * makes it legal. The extra pilots stay for the whole duty and are paid for it.
 */
export interface Augmentation {
  readonly maxSectors: number;
  /** Augmenting is for long haul: the duty needs an operated leg at least this long. */
  readonly minLongestLeg: number;
  readonly crews: readonly {
    readonly extraPilots: number;
    readonly maxFlightDuty: StartTable;
    readonly maxFlying: number | null;
  }[];
}

/** A pairing's seats are, for each rank, the most that any leg it operates asks for. */
export interface CrewRules {
  /** For a leg that states none and whose fleet has none. */
  readonly complement: Complement;
  readonly fleets: readonly { readonly fleet: string; readonly complement: Complement }[];
  /** The penalty for each seat filled below rank; null forbids it. */
  readonly belowRank: number | null;
  /** Whether a pairing with any seat open flies not at all, so that nobody is put on it. */
  readonly allOrNothing: boolean;
}

/**
 * Limits on one person. Days are those of their base's clock. Between pairings, `rest` applies too.
 * `maxDaysInRow` and `maxAway` also bind each pairing, since nobody could fly one that broke them.
 */
export interface RosterRules {
  readonly restBetween: number;
  /** Whole days off between two pairings. */
  readonly daysOffBetween: number;
  /** Days in a row on which a duty starts. */
  readonly maxDaysInRow: number | null;
  /** Whole days off in each 28 days of the period, in proportion. */
  readonly minDaysOff: number | null;
  /** Time away from base over the whole period. */
  readonly maxAway: number | null;
}

/**
 * duty credit = max(block + deadheadShare × deadhead, duty / dutyRig, dutyMinimum)
 * trip credit = max(Σ duty credit, time away / tripRig, averageGuarantee × duties)
 * cost = credit × creditRate + duty × dutyRate + time away × perDiem + hotels + fares + penalties
 *
 * Time away runs from first report to last release. Rates are for an hour, for the whole crew.
 */
export interface CostRules {
  readonly creditRate: number;
  readonly dutyRate: number;
  readonly perDiem: number;
  readonly deadheadShare: number;
  readonly dutyRig: number | null;
  readonly tripRig: number | null;
  readonly dutyMinimum: number;
  readonly averageGuarantee: number;
  /** For each extra pilot, by the hour of the augmented duty. */
  readonly extraPilotRate: number;
  /** For each night of a layover away from base: its length in days, rounded up. */
  readonly hotel: number;
  readonly hotels: readonly { readonly station: string; readonly price: number }[];
  readonly deadheadFare: number;
  readonly deadheadRate: number;
  /** `rate` for each hour by which a connection, or a rest, is shorter than `under`. */
  readonly tightConnection: { readonly under: number; readonly rate: number };
  readonly shortRest: { readonly under: number; readonly rate: number };
  /** For each connection between two operated legs where `changesAircraft` holds. */
  readonly aircraftChange: number;
}
