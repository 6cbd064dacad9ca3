import Activity from '@lucide/svelte/icons/activity';
import CalendarRange from '@lucide/svelte/icons/calendar-range';
import ChartBar from '@lucide/svelte/icons/chart-bar';
import ChartGantt from '@lucide/svelte/icons/chart-gantt';
import ClipboardCheck from '@lucide/svelte/icons/clipboard-check';
import GitCompare from '@lucide/svelte/icons/git-compare-arrows';
import Layers from '@lucide/svelte/icons/layers';
import MapPin from '@lucide/svelte/icons/map-pin';
import Plane from '@lucide/svelte/icons/plane';
import Scale from '@lucide/svelte/icons/scale';
import FolderOpen from '@lucide/svelte/icons/folder-open';
import Grid from '@lucide/svelte/icons/grid-3x3';
import Table from '@lucide/svelte/icons/table';
import Users from '@lucide/svelte/icons/users';
import type { Component } from 'svelte';
import type { ProjectData } from '../../src-shared/project.ts';
import type { Icon } from '../components/types.ts';
import BasesScreen from './bases/BasesScreen.svelte';
import CompareScreen from './compare/CompareScreen.svelte';
import CrewScreen from './crew/CrewScreen.svelte';
import ModelScreen from './model/ModelScreen.svelte';
import TimelineScreen from './plan/TimelineScreen.svelte';
import ProjectsScreen from './projects/ProjectsScreen.svelte';
import ResultScreen from './result/ResultScreen.svelte';
import RosterScreen from './roster/RosterScreen.svelte';
import RulesScreen from './rules/RulesScreen.svelte';
import ScenariosScreen from './scenarios/ScenariosScreen.svelte';
import ScheduleScreen from './schedule/ScheduleScreen.svelte';
import SolveScreen from './solve/SolveScreen.svelte';
import SummaryScreen from './summary/SummaryScreen.svelte';
import TableauScreen from './tableau/TableauScreen.svelte';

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

const hasLegs = ({ schedule }: ProjectData): boolean => schedule.legs.length > 0;
const mayHaveLegs = (data: ProjectData): boolean => hasLegs(data) || data.model.rowIds.length === 0;
const mayHaveCrew = (data: ProjectData): boolean => hasLegs(data) || data.crew.length > 0;
const mayHaveColumns = (data: ProjectData): boolean => !hasLegs(data) || data.model.matrix.costs.length > 0;

/** The navigation, from top to bottom. */
const SCREENS: readonly ScreenEntry[] = [
  { id: 'projects', title: 'Projects', icon: FolderOpen, component: ProjectsScreen, group: null },
  {
    id: 'schedule',
    title: 'Schedule',
    icon: Plane,
    component: ScheduleScreen,
    group: 'Prepare',
    applies: mayHaveLegs,
  },
  {
    id: 'model',
    title: 'Model',
    icon: Grid,
    component: ModelScreen,
    group: 'Prepare',
    applies: mayHaveColumns,
  },
  { id: 'rules', title: 'Rules', icon: Scale, component: RulesScreen, group: 'Prepare', applies: hasLegs },
  { id: 'bases', title: 'Bases', icon: MapPin, component: BasesScreen, group: 'Prepare', applies: hasLegs },
  { id: 'crew', title: 'Crew', icon: Users, component: CrewScreen, group: 'Prepare', applies: mayHaveCrew },
  { id: 'scenarios', title: 'Scenarios', icon: Layers, component: ScenariosScreen, group: 'Plan' },
  { id: 'solve', title: 'Solve', icon: Activity, component: SolveScreen, group: 'Plan' },
  {
    id: 'tableau',
    title: 'Tableau',
    icon: Table,
    component: TableauScreen,
    group: 'Plan',
    applies: mayHaveColumns,
  },
  { id: 'result', title: 'Result', icon: ClipboardCheck, component: ResultScreen, group: 'Review' },
  {
    id: 'timeline',
    title: 'Timeline',
    icon: ChartGantt,
    component: TimelineScreen,
    group: 'Review',
    applies: hasLegs,
  },
  {
    id: 'roster',
    title: 'Roster',
    icon: CalendarRange,
    component: RosterScreen,
    group: 'Review',
    applies: hasLegs,
  },
  { id: 'summary', title: 'Summary', icon: ChartBar, component: SummaryScreen, group: 'Review' },
  { id: 'compare', title: 'Compare', icon: GitCompare, component: CompareScreen, group: 'Review' },
];

/** The screens on offer for a project, or for none. */
export function screensFor(data: ProjectData | null): ScreenEntry[] {
  return SCREENS.filter(({ group, applies }) => (data ? (applies?.(data) ?? true) : group === null));
}
