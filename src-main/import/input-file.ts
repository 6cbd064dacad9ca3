import type { Notice } from '../../src-shared/failure.ts';
import type { Model } from '../../src-shared/model/model.ts';

export interface InputFile {
  readonly name: string;
  readonly bytes: Uint8Array;
}

export interface Imported {
  /** Null where the files hold no pairings. */
  readonly model: Model | null;
  /** The flights of the flight lists among the files. */
  readonly flightIds: string[];
  /** Whether the model is one of set covering. */
  readonly cover: boolean;
  readonly warnings: Notice[];
}
