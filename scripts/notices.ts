// The licences of the libraries in a bundle, which must travel with it.
import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';

interface Manifest {
  readonly name: string;
  readonly version: string;
  readonly license?: string;
}

/** `inputs` are the paths of the files that went into the bundle. */
export function noticesFor(inputs: readonly string[]): string {
  const folders = inputs.flatMap(
    (file) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(file.replaceAll('\\', '/'))?.[0] ?? [],
  );
  const sections = [...new Set(folders)].sort().map((folder) => {
    const read = (name: string): string => readFileSync(path.join(folder, name), 'utf8').trim();
    const { name, version, license = 'see its package' } = JSON.parse(read('package.json')) as Manifest;
    const texts = readdirSync(folder).filter((file) => /^(licen[cs]e|notice|copying)([.-]\w+)?$/i.test(file));
    return [`## ${name} ${version} (${license})`, ...texts.map(read)].join('\n\n');
  });
  return `# Licences\n\n${sections.join('\n\n')}\n`;
}
