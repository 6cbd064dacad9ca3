import { fileURLToPath } from 'node:url';
import { entryUrl } from '../solver/entries.ts';

// Built, this module lies in dist/; unbuilt, in src-main/app/.
const root = new URL(import.meta.url.endsWith('.ts') ? '../../' : '../', import.meta.url);

export const migrationsFolder = fileURLToPath(new URL('migrations', root));
export const examplesFolder = fileURLToPath(new URL('examples', root));
export const rendererFolder = fileURLToPath(new URL('dist/renderer', root));
export const taskThreadUrl = entryUrl('task-thread', 'app/task-thread.ts');
