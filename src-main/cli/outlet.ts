// Standard output and error. Node's streams take longer to load than a small model takes to read, so a file
// or a pipe is written directly. A terminal needs the stream, which on Windows converts the text for it.
import { fstatSync, writeSync } from 'node:fs';

class Outlet {
  readonly #descriptor: number;
  readonly #open: () => NodeJS.WritableStream;
  /** Once it is in use everything goes through it, to stay in order. */
  #stream: NodeJS.WritableStream | undefined;

  constructor(descriptor: number, open: () => NodeJS.WritableStream) {
    this.#descriptor = descriptor;
    this.#open = open;
  }

  write(text: string): void {
    const bytes = Buffer.from(text);
    let written = 0;
    try {
      const isDirect = this.#stream === undefined && !fstatSync(this.#descriptor).isCharacterDevice();
      while (isDirect && written < bytes.length) written += writeSync(this.#descriptor, bytes, written);
    } catch (error) {
      // A pipe that is full and does not block is left to the stream, which waits for it.
      if ((error as NodeJS.ErrnoException).code !== 'EAGAIN') return throwUnlessUnread(error);
    }
    if (written === bytes.length) return;
    this.#stream ??= this.#open().on('error', throwUnlessUnread);
    this.#stream.write(bytes.subarray(written));
  }

  /** Settles once all that was written has left the process. */
  flushed(): Promise<unknown> {
    return new Promise((resolve) => (this.#stream ? this.#stream.write('', resolve) : resolve(null)));
  }
}

/** A reader that has had enough, such as `head`, is no fault. Windows reports it as the end of the file. */
function throwUnlessUnread(error: unknown): void {
  const { code } = error as NodeJS.ErrnoException;
  if (code !== 'EPIPE' && code !== 'EOF') throw error;
}

export const stdout = new Outlet(1, () => process.stdout);
export const stderr = new Outlet(2, () => process.stderr);
