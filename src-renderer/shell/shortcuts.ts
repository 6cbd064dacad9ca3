import type { Command } from '../../src-shared/api.ts';

export const MODIFIER = navigator.userAgent.includes('Mac') ? '⌘' : 'Ctrl';

/** Each is pressed with the modifier. The page handles them itself, since on loopback there is no menu. */
export const SHORTCUTS: readonly { command: Command; key: string; label: string }[] = [
  { command: 'import', key: 'I', label: 'Import files' },
  { command: 'export', key: 'E', label: 'Export the plan' },
  { command: 'find', key: 'F', label: 'Find' },
  { command: 'solve', key: 'Enter', label: 'Solve' },
  { command: 'stop', key: '.', label: 'Stop' },
  { command: 'shortcuts', key: '/', label: 'Show these shortcuts' },
];
