// Loads an entry as Electron does, with `electron` resolving to a fresh stand-in. The real package
// must never be loaded, since that starts a download.
import { registerHooks } from 'node:module';
import { pathToFileURL } from 'node:url';
import { createElectron } from './electron.ts';

/** The stand-in of each launch, which the modules made below import. */
export const launched = [];

registerHooks({
  resolve(specifier, context, next) {
    if (specifier !== 'electron') return next(specifier, context);
    const launch = new URL(context.parentURL).searchParams.get('launch');
    if (launch === null) throw new Error(`${context.parentURL} imports electron but is not the entry.`);
    const source = `import { launched } from ${JSON.stringify(import.meta.url)};
      export const { ${Object.keys(launched[launch])} } = launched[${launch}];`;
    return { url: `data:text/javascript,${encodeURIComponent(source)}`, shortCircuit: true };
  },
});

/** Ready comes only once the entry has been evaluated, so an entry that awaits it never starts. */
export async function launch(entry, folder, settings = {}) {
  const { electron, world } = createElectron(folder, settings);
  const deadlock = Promise.withResolvers();
  const { whenReady } = electron.app;
  let timer;
  electron.app.whenReady = () => {
    timer ??= setTimeout(deadlock.reject, 200, new Error('The entry awaits ready at its top level.'));
    return whenReady();
  };
  const url = `${pathToFileURL(entry).href}?launch=${launched.push(electron) - 1}`;
  const exports = await Promise.race([import(url), deadlock.promise]);
  clearTimeout(timer);
  electron.app.whenReady = whenReady;
  if (world.exitCode === null) world.becomeReady();
  return { electron, world, exports };
}
