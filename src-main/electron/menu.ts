import { Menu, type MenuItemConstructorOptions as Item } from 'electron';
import type { AppEvent, Command } from '../../src-shared/api.ts';
import type { ProjectSummary } from '../../src-shared/api/project.ts';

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
  const item = (label: string, command: Command, key: string): Item => ({
    label,
    accelerator: `CmdOrCtrl+${key}`,
    click: () => send({ type: 'command', command }),
  });
  /** The page listens for these keys itself, so the menu only shows them. */
  const pageItem = (label: string, command: Command, key: string): Item => ({
    ...item(label, command, key),
    registerAccelerator: false,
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
        item('&New Project…', 'new-project', 'N'),
        item('All &Projects', 'show-projects', 'O'),
        { label: 'Open &Recent', enabled: recent.length > 0, submenu: recent },
        SEPARATOR,
        pageItem('&Import…', 'import', 'I'),
        pageItem('&Export Plan…', 'export', 'E'),
        SEPARATOR,
        { role: isMac ? 'close' : 'quit' },
      ],
    },
    {
      label: '&Edit',
      submenu: [
        { role: 'undo' },
        { role: 'redo' },
        SEPARATOR,
        { role: 'cut' },
        { role: 'copy' },
        { role: 'paste' },
        { role: 'selectAll' },
        SEPARATOR,
        pageItem('&Find', 'find', 'F'),
      ],
    },
    { label: '&Run', submenu: [pageItem('&Solve', 'solve', 'Enter'), pageItem('S&top', 'stop', '.')] },
    {
      label: '&View',
      submenu: [
        item('Switch &Theme', 'toggle-theme', 'Shift+L'),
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
      submenu: [
        pageItem('&Keyboard Shortcuts', 'shortcuts', '/'),
        ...(isMac ? [] : [{ role: 'about' } as const]),
      ],
    },
  ];
  Menu.setApplicationMenu(Menu.buildFromTemplate(template));
}
