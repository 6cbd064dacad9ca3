import type { Command } from './api.ts';

export interface Shortcut {
  /** Pressed with Ctrl, or ⌘ on a Mac, and written as Electron writes accelerators. */
  readonly keys: string;
  readonly label: string;
}

/** The page listens for these keys, since on loopback there is no menu; the native menu shows the same. */
export const SHORTCUTS: Readonly<Record<Command, Shortcut>> = {
  'new-project': { keys: 'N', label: 'New project' },
  'show-projects': { keys: 'O', label: 'List the projects' },
  'open-project-file': { keys: 'Shift+O', label: 'Open a project file' },
  'save-project-file': { keys: 'S', label: 'Save the project to a file' },
  import: { keys: 'I', label: 'Import files' },
  export: { keys: 'E', label: 'Export the plan' },
  undo: { keys: 'Z', label: 'Undo' },
  redo: { keys: 'Shift+Z', label: 'Redo' },
  find: { keys: 'F', label: 'Find' },
  solve: { keys: 'Enter', label: 'Solve' },
  stop: { keys: '.', label: 'Stop' },
  'toggle-theme': { keys: 'Shift+L', label: 'Switch the theme' },
  shortcuts: { keys: '/', label: 'Show these shortcuts' },
};

/** The command for a key that was pressed with Ctrl or ⌘. */
export function commandOfKey(key: string, withShift: boolean): Command | undefined {
  // Some layouts need Shift to type a full stop or a slash, so it counts only with letters.
  const pressed = `${withShift && /^[a-z]$/i.test(key) ? 'shift+' : ''}${key.toLowerCase()}`;
  if (pressed === 'y') return 'redo';
  return (Object.keys(SHORTCUTS) as Command[]).find((name) => SHORTCUTS[name].keys.toLowerCase() === pressed);
}
