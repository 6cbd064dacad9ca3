// esbuild makes a chunk for each set of entries that share code, which comes to some fifty small files on
// the way to solving a model; and loading a file costs Node more than its code does. Here every entry and
// every lazy import first imports the module that leads to them, so that they all fall into one chunk.
import path from 'node:path';
import type { Plugin } from 'esbuild';

const COMMON = 'src-main/cli/commands.ts';

export const commonChunk = (root: string): Plugin => ({
  name: 'common-chunk',
  setup(build) {
    build.onResolve({ filter: /^\..*\.ts$/ }, ({ kind, path: file, resolveDir }) =>
      kind === 'entry-point' || kind === 'dynamic-import'
        ? { path: path.relative(root, path.resolve(resolveDir, file)), namespace: 'entry' }
        : null,
    );
    build.onLoad({ filter: /./, namespace: 'entry' }, ({ path: file }) => {
      const quoted = (name: string): string => JSON.stringify(path.join(root, name));
      return { contents: `import ${quoted(COMMON)};\nexport * from ${quoted(file)};`, resolveDir: root };
    });
  },
});

/** Importing one of Node's modules as an ES module loads all its optional parts too. Requiring it does not. */
export const requiredBuiltins: Plugin = {
  name: 'required-builtins',
  setup(build) {
    build.onResolve({ filter: /^node:/ }, ({ kind, path: name, importer }) => {
      // Commander starts other programs only for a kind of subcommand that is not used here.
      if (name === 'node:child_process' && /[\\/]commander[\\/]/.test(importer))
        return { path: 'unused', namespace: 'builtin' };
      return kind === 'import-statement' ? { path: name, namespace: 'builtin' } : null;
    });
    build.onLoad({ filter: /./, namespace: 'builtin' }, ({ path: name }) => ({
      contents: name === 'unused' ? 'module.exports = {};' : `module.exports = require('${name}');`,
    }));
  },
};
