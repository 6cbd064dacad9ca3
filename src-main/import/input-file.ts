export interface InputFile {
  readonly name: string;
  readonly bytes: Uint8Array;
}
