<script lang="ts">
  import CalendarRange from '@lucide/svelte/icons/calendar-range';
  import Download from '@lucide/svelte/icons/download';
  import Play from '@lucide/svelte/icons/play';
  import Users from '@lucide/svelte/icons/users';
  import { PLAN_FORMAT_LABELS, ROSTER_FORMATS, type PlanFormat } from '../../../src-shared/api/export.ts';
  import { changesPlan } from '../../../src-shared/run.ts';
  import { exportPlan } from '../../actions/files.ts';
  import { chooseKind, startRun } from '../../actions/solve.ts';
  import Badge from '../../components/Badge.svelte';
  import Button from '../../components/Button.svelte';
  import Callout from '../../components/Callout.svelte';
  import EmptyState from '../../components/EmptyState.svelte';
  import Menu from '../../components/Menu.svelte';
  import Panel from '../../components/Panel.svelte';
  import Screen from '../../components/Screen.svelte';
  import UndoButtons from '../../components/UndoButtons.svelte';
  import { plural } from '../../format.ts';
  import { messages } from '../../state/messages.svelte.ts';
  import { navigation } from '../../state/navigation.svelte.ts';
  import { shown } from '../../state/plan.svelte.ts';
  import { project } from '../../state/project.svelte.ts';
  import { runs } from '../../state/runs.svelte.ts';
  import { scenarios } from '../../state/scenarios.svelte.ts';
  import { methodOf } from '../../status.ts';
  import { review } from '../plan/review.svelte.ts';
  import { reseating } from './reseating.svelte.ts';
  import RosterFigures from './RosterFigures.svelte';
  import RosterTimeline from './RosterTimeline.svelte';
  import { staffing } from './staffing.svelte.ts';

  const { run, plan } = $derived(shown);
  const hasCrew = $derived(project.data.crew.length > 0);
  const disabled = $derived(runs.active !== null || !hasCrew);
  const mayStaff = $derived(review.hasTimes && review.pairings.length > 0);
  /** Locks alone leave the roster as good as it was, so they raise no warning. */
  const isOvertaken = $derived.by(() => {
    if (!run?.outOfDate) return false;
    const now = review.scenario?.settings ?? run.settings;
    const differs = (one: unknown, other: unknown): boolean => JSON.stringify(one) !== JSON.stringify(other);
    return (
      changesPlan(run.kind, { ...run.settings, crewLocks: now.crewLocks }, now) ||
      differs(staffing.crew, project.data.crew) ||
      differs(review.schedule, project.schedule)
    );
  });

  function start(kind: 'staff' | 'roster'): void {
    const basedOn = kind === 'staff' ? run?.id : undefined;
    if (run && review.scenario) scenarios.choose(run.scenarioId);
    if (kind === 'roster') chooseKind(kind);
    void startRun(kind, basedOn);
  }
  const starts = $derived([
    { label: 'Keep these pairings', disabled: disabled || !mayStaff, run: () => start('staff') },
    { label: 'Build the pairings too', disabled, run: () => start('roster') },
  ]);

  async function save(format: PlanFormat): Promise<void> {
    await exportPlan(format);
    if (plan?.status === 'illegal')
      messages.toast({ tone: 'warn', text: 'Mind that this roster breaks the rules.' });
  }
  const exports = (['xlsx', ...ROSTER_FORMATS] as const).map((format) => ({
    label: PLAN_FORMAT_LABELS[format],
    run: () => save(format),
  }));
</script>

<Screen
  title="Roster"
  subtitle={run ? `Run ${run.number} · ${run.scenarioName} · ${methodOf(run)}` : undefined}
>
  {#snippet actions()}
    {#if plan?.roster}
      {#if plan.status === 'illegal'}<Badge tone="bad" label="Breaks the rules" />
      {:else if plan.roster.open.length > 0}<Badge
          tone="warn"
          label="Legal, {plural(plan.roster.open.length, 'seat')} open"
        />
      {:else if plan.uncovered.length > 0}<Badge
          tone="warn"
          label="Legal, {plural(plan.uncovered.length, 'leg')} uncovered"
        />
      {:else}<Badge tone="good" label="Legal, every seat filled" />{/if}
      <Menu label="Roster again" icon={Play} items={starts} />
      <Menu label="Export" icon={Download} items={exports} />
      <UndoButtons history={reseating} />
    {/if}
  {/snippet}
  {#if run && !plan}
    <p class="muted" role="status">Opening the plan…</p>
  {:else if run && plan?.roster}
    {#if isOvertaken}
      <Callout tone="warn" title="Out of date">
        The crew, the schedule or the scenario has changed since this run. This roster is judged as they were
        then.
      </Callout>
    {/if}
    {#if plan.status === 'illegal' && staffing.violations.length === 0}
      <Callout tone="bad" title="The roster is legal, but its pairings are not">{plan.notes.at(0)}</Callout>
    {/if}
    <RosterFigures />
    <RosterTimeline {run} />
  {:else if !hasCrew}
    <Panel grow>
      <EmptyState
        icon={Users}
        title="There is nobody to roster"
        text="A roster gives pairings to named people, so it needs a crew list."
      >
        <Button variant="primary" onclick={() => (navigation.screen = 'crew')}>Go to Crew</Button>
      </EmptyState>
    </Panel>
  {:else}
    <Panel grow>
      <EmptyState
        icon={CalendarRange}
        title={runs.active ? 'A run is going' : 'No roster yet'}
        text={run && mayStaff
          ? `Give the ${plural(review.pairings.length, 'pairing')} of run ${run.number} to the crew as they are, or build new pairings that suit the crew.`
          : 'Build pairings that the crew can staff, and give each seat to a person.'}
      >
        {#if mayStaff}<Button variant="primary" icon={Play} {disabled} onclick={() => start('staff')}>
            Roster this plan
          </Button>{/if}
        <Button
          variant={mayStaff ? 'plain' : 'primary'}
          icon={Play}
          {disabled}
          onclick={() => start('roster')}
        >
          Build and roster
        </Button>
        {#if staffing.locks.length > 0}
          <Button
            onclick={async () => messages.offerUndo('Lifted the locks.', await staffing.lift(staffing.locks))}
          >
            Unlock {plural(staffing.locks.length, 'seat')}
          </Button>
        {/if}
      </EmptyState>
    </Panel>
  {/if}
</Screen>
