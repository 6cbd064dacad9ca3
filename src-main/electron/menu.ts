import { Menu, type MenuItemConstructorOptions as Item } from 'electron';
import type { AppEvent, Command } from '../../src-shared/api.ts';
import type { ProjectSummary } from '../../src-shared/api/project.ts';
import { SHORTCUTS } from '../../src-shared/shortcuts.ts';

const RECENT_COUNT = 10;
const LABEL_LENGTH = 60;
const SEPARATOR: Item = { type: 'separator' };

/** A lone ampersand would be taken as the mark of an access key. */
function labelOf(name: string): string {
  const characters = [...name.replace(/\s+/g, ' ')];
  const shown = characters.length > LABEL_LENGTH ? [...characters.slice(0, LABEL_LENGTH), '…'] : characters;
  return shown.join('').replaceAll('&', '&&');
}

/** `projects` come most recent first. */
export function showMenu(projects: readonly ProjectSummary[], send: (event: AppEvent) => void): void {
  const isMac = process.platform === 'darwin';
  /** The page listens for the keys itself, so the menu only shows them. */
  const item = (label: string, command: Command): Item => ({
    label,
    accelerator: `CmdOrCtrl+${SHORTCUTS[command].keys}`,
    registerAccelerator: false,
    click: () => send({ type: 'command', command }),
  });
  const recent = projects.slice(0, RECENT_COUNT).map(({ id, name }): Item => ({
    label: labelOf(name),
    click: () => send({ type: 'open-project', projectId: id }),
  }));

  const template: Item[] = [
    ...(isMac ? [{ role: 'appMenu' } as const] : []),
    {
      label: '&File',
      submenu: [
        item('&New Project…', 'new-project'),
        item('All &Projects', 'show-projects'),
        { label: 'Open &Recent', enabled: recent.length > 0, submenu: recent },
        item('&Open Project File…', 'open-project-file'),
        item('&Save Project to a File…', 'save-project-file'),
        SEPARATOR,
        item('&Import…', 'import'),
        item('&Export Plan…', 'export'),
        SEPARATOR,
        { role: isMac ? 'close' : 'quit' },
      ],
    },
    {
      label: '&Edit',
      submenu: [
        // Only the page knows whether these are meant for a text field or for the plan.
        item('&Undo', 'undo'),
        item('&Redo', 'redo'),
        SEPARATOR,
        { role: 'cut' },
        { role: 'copy' },
        { role: 'paste' },
        { role: 'selectAll' },
        SEPARATOR,
        item('&Find', 'find'),
      ],
    },
    { label: '&Run', submenu: [item('&Solve', 'solve'), item('S&top', 'stop')] },
    {
      label: '&View',
      submenu: [
        item('Switch &Theme', 'toggle-theme'),
        SEPARATOR,
        { role: 'resetZoom' },
        { role: 'zoomIn' },
        { role: 'zoomOut' },
        SEPARATOR,
        { role: 'togglefullscreen' },
      ],
    },
    ...(isMac ? [{ role: 'windowMenu' } as const] : []),
    {
      role: 'help',
      submenu: [item('&Keyboard Shortcuts', 'shortcuts'), ...(isMac ? [] : [{ role: 'about' } as const])],
    },
  ];
  Menu.setApplicationMenu(Menu.buildFromTemplate(template));
}
