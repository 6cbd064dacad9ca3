// What the desktop remembers between launches. It is a convenience, so losing it is never an error.
import { readFileSync } from 'node:fs';
import path from 'node:path';
import writeFileAtomic from 'write-file-atomic';
import { z } from 'zod';

const schema = z
  .object({
    bounds: z.object({ x: z.int(), y: z.int(), width: z.int(), height: z.int() }),
    isMaximized: z.boolean(),
    saveFolder: z.string(),
  })
  .partial();

type Remembered = z.infer<typeof schema>;

export interface Memory {
  recall(): Remembered;
  remember(change: Remembered): void;
}

export function openMemory(folder: string): Memory {
  const file = path.join(folder, 'desktop.json');
  let remembered = read(file);
  return {
    recall: () => remembered,
    remember(change) {
      remembered = { ...remembered, ...change };
      try {
        writeFileAtomic.sync(file, JSON.stringify(remembered));
      } catch (error) {
        console.warn(`${file} was not saved: ${(error as Error).message}`);
      }
    },
  };
}

function read(file: string): Remembered {
  try {
    return schema.parse(JSON.parse(readFileSync(file, 'utf8')));
  } catch {
    return {};
  }
}
