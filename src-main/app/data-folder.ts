import { homedir } from 'node:os';
import path from 'node:path';

/** Where projects are kept. Unless set, it is Electron's `userData`, so every host finds the same projects. */
export function dataFolder(env = process.env, platform = process.platform): string {
  if (env.TRIPWRIGHT_HOME) return path.resolve(env.TRIPWRIGHT_HOME);
  return path.join(applicationData(env, platform), 'Tripwright');
}

function applicationData(env: NodeJS.ProcessEnv, platform: NodeJS.Platform): string {
  if (platform === 'win32') return env.APPDATA || path.join(homedir(), 'AppData', 'Roaming');
  if (platform === 'darwin') return path.join(homedir(), 'Library', 'Application Support');
  return env.XDG_CONFIG_HOME || path.join(homedir(), '.config');
}
