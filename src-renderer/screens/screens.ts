import Activity from '@lucide/svelte/icons/activity';
import ClipboardCheck from '@lucide/svelte/icons/clipboard-check';
import FolderOpen from '@lucide/svelte/icons/folder-open';
import Grid from '@lucide/svelte/icons/grid-3x3';
import type { Component } from 'svelte';
import type { ProjectData } from '../../src-shared/project.ts';
import type { Icon } from '../components/types.ts';
import ModelScreen from './model/ModelScreen.svelte';
import ProjectsScreen from './projects/ProjectsScreen.svelte';
import ResultScreen from './result/ResultScreen.svelte';
import SolveScreen from './solve/SolveScreen.svelte';

export interface ScreenEntry {
  readonly id: string;
  readonly title: string;
  readonly icon: Icon;
  readonly component: Component;
  /** The heading that it stands under. A screen with a group needs an open project. */
  readonly group: 'Prepare' | 'Plan' | 'Review' | null;
  /** Hides the screen from projects that it has nothing to say about. */
  readonly applies?: (data: ProjectData) => boolean;
}

/** The navigation, from top to bottom. */
const SCREENS: readonly ScreenEntry[] = [
  { id: 'projects', title: 'Projects', icon: FolderOpen, component: ProjectsScreen, group: null },
  { id: 'model', title: 'Model', icon: Grid, component: ModelScreen, group: 'Prepare' },
  { id: 'solve', title: 'Solve', icon: Activity, component: SolveScreen, group: 'Plan' },
  { id: 'result', title: 'Result', icon: ClipboardCheck, component: ResultScreen, group: 'Review' },
];

/** The screens on offer for a project, or for none. */
export function screensFor(data: ProjectData | null): ScreenEntry[] {
  return SCREENS.filter(({ group, applies }) => (data ? (applies?.(data) ?? true) : group === null));
}
