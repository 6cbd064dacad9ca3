import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';

export const root = path.resolve(import.meta.dirname, '../..');

/** The public data, which is not part of the project. Tests that need it skip when it is absent. */
const dataFolder = path.resolve(root, process.env.TRIPWRIGHT_DATA ?? '../shared/data');
export const hasData = existsSync(path.join(dataFolder, 'models/optima.csv'));
export const dataPath = (...parts) => path.join(dataFolder, ...parts);
export const casePath = (name) => path.join(root, 'test/fixtures/cases', name);

export const fileAt = (file) => ({ name: path.basename(file), bytes: new Uint8Array(readFileSync(file)) });
export const textFile = (name, text) => ({ name, bytes: new TextEncoder().encode(text) });

export function publishedOptima() {
  if (!hasData) return [];
  const lines = readFileSync(dataPath('models/optima.csv'), 'utf8').trim().split(/\r?\n/).slice(1);
  return lines.map((line) => {
    const [file, rows, columns, optimum] = line.split(',');
    return { file, rows: Number(rows), columns: Number(columns), optimum: Number(optimum) };
  });
}
