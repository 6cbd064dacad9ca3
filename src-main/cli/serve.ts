import { fork } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { InputError } from '../../src-shared/failure.ts';
import { dataFolder } from '../app/data-folder.ts';
import { EXIT } from './exit.ts';
import { print, tell } from './terminal.ts';

export interface ServeOptions {
  readonly port?: number;
  readonly dataFolder?: string;
}

/** better-sqlite3 needs this Node-API version, which came with Node 22.14, and crashes an older Node. */
const NODE_API = 10;

export async function serve(options: ServeOptions): Promise<number> {
  if (Number(process.versions.napi) < NODE_API) return serveUnderOwnNode();
  const stopAsked = new Promise<void>(onStop);
  const folder = path.resolve(options.dataFolder ?? dataFolder());
  const { startLoopback } = await import('../web/host.ts');
  const server = await startLoopback(folder, { port: options.port });
  print(`Tripwright is running at ${server.address}`);
  tell(`Projects are kept in ${folder}. Press Ctrl-C to stop.`);
  await stopAsked;
  await server.close();
  return EXIT.ok;
}

/** A parent that forked us says stop by disconnecting, which works on Windows and when it is killed. */
function onStop(stop: () => void): void {
  for (const event of ['SIGINT', 'SIGTERM', 'SIGHUP', 'disconnect']) process.on(event, () => stop());
  if (process.send && !process.connected) stop();
}

async function serveUnderOwnNode(): Promise<number> {
  const child = fork(process.argv[1], process.argv.slice(2), { execPath: ownNode(), execArgv: [] });
  onStop(() => child.connected && child.disconnect());
  const [code] = (await once(child, 'exit')) as [number | null];
  return code ?? EXIT.internalFault;
}

/** The binary of the `node` package that Tripwright depends on. */
function ownNode(): string {
  const name = process.platform === 'win32' ? 'node.exe' : 'node';
  const binary = createRequire(import.meta.url)
    .resolve.paths('node')
    ?.map((modules) => path.join(modules, 'node', 'bin', name))
    .find((file) => existsSync(file) && file !== process.execPath);
  if (binary !== undefined) return binary;
  throw new InputError(
    `The app needs Node 22.14 or later, and this is ${process.versions.node}. ` +
      'Use a newer Node, or install Tripwright again and let its `node` package run its install script.',
  );
}
