import { createApp } from '../app/app.ts';
import { forkSolver } from './fork-solver.ts';
import { startServer, type Server, type ServerOptions } from './server.ts';

/** Runs the whole app on loopback. Closing it ends any run, keeping its best plan. */
export async function startLoopback(dataFolder: string, options?: ServerOptions): Promise<Server> {
  const app = createApp({
    dataFolder,
    launchSolver: forkSolver,
    saveFile: (file) => Promise.resolve({ kind: 'download', file }),
  });
  try {
    const server = await startServer(app, options);
    return { address: server.address, close: () => app.close().finally(server.close) };
  } catch (error) {
    await app.close();
    throw error;
  }
}
