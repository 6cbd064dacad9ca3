<script lang="ts">
  import ArrowRight from '@lucide/svelte/icons/arrow-right';
  import CalendarRange from '@lucide/svelte/icons/calendar-range';
  import ChartGantt from '@lucide/svelte/icons/chart-gantt';
  import Trash from '@lucide/svelte/icons/trash';
  import X from '@lucide/svelte/icons/x';
  import { untrack } from 'svelte';
  import type { Run } from '../../../src-shared/run.ts';
  import { putInBin } from '../../actions/bin.ts';
  import Badge from '../../components/Badge.svelte';
  import BoundStats from '../../components/BoundStats.svelte';
  import Button from '../../components/Button.svelte';
  import Callout from '../../components/Callout.svelte';
  import Panel from '../../components/Panel.svelte';
  import Stat from '../../components/Stat.svelte';
  import Stats from '../../components/Stats.svelte';
  import { formatCost, formatElapsed } from '../../format.ts';
  import { attempt } from '../../state/api.svelte.ts';
  import { project } from '../../state/project.svelte.ts';
  import { runs } from '../../state/runs.svelte.ts';
  import { explainPlan, hasPlan, isActive, runStatus } from '../../status.ts';
  import BrokenLocks from './BrokenLocks.svelte';
  import ProgressChart from './ProgressChart.svelte';

  let { run, onopen }: { run: Run; onopen: (run: Run, screen?: string) => void } = $props();

  const runId = $derived(run.id);
  const active = $derived(isActive(run));
  const status = $derived(runStatus(run));
  const history = $derived(runs.history(runId));
  const now = $derived(runs.progress(run));

  /** The solver's account of what a repair kept, or of a run without a plan, which has no result screen to give it. */
  let notes = $state.raw<readonly string[]>([]);
  const wantsNotes = $derived(!active && (run.kind === 'repair' || !hasPlan(run)));

  $effect(() => {
    const id = runId;
    void untrack(() => runs.loadHistory(id));
  });
  $effect(() => {
    const id = runId;
    notes = [];
    if (!wantsNotes) return;
    void attempt('run.detail', { runId: id }).then((detail) => {
      if (id === runId) notes = detail?.plan?.notes ?? [];
    });
  });
</script>

<Panel title="Run {run.number} · {run.scenarioName}" grow>
  {#snippet actions()}
    {#if run.outOfDate}<Badge tone="warn" label="Out of date" />{/if}
    {#if hasPlan(run) && run.plan?.openSeats !== null}
      <Button icon={CalendarRange} onclick={() => onopen(run, 'roster')}>View roster</Button>
    {:else if hasPlan(run) && project.hasSchedule}
      <Button icon={ChartGantt} onclick={() => onopen(run, 'timeline')}>View timeline</Button>
    {/if}
    {#if hasPlan(run)}<Button icon={ArrowRight} onclick={() => onopen(run)}>
        {active ? 'View best so far' : 'View result'}
      </Button>{/if}
    {#if run.state === 'queued'}
      <Button icon={X} onclick={() => runs.stop(run.id)}>Take out of the queue</Button>
    {:else if !active}
      <Button
        variant="quiet"
        icon={Trash}
        label="Delete run {run.number}"
        onclick={() => putInBin('run', run.id, `run ${run.number}`)}
      />
    {/if}
  {/snippet}
  <div class="state">
    <Callout tone={status.tone} title={status.label}>
      {#if active}
        {now.phase}…
      {:else if run.failure}
        {run.failure.message}
        {hasPlan(run) ? 'The best plan found before that is kept.' : ''}
      {:else}
        {explainPlan(run, project.rowNoun)}
        {notes.join(' ')}
      {/if}
      {#snippet actions()}
        {#if run.failure && run.kind !== 'model'}<BrokenLocks {run} />{/if}
      {/snippet}
    </Callout>
  </div>
  <Stats>
    <Stat label="Best cost" value={formatCost(now.cost)} />
    <BoundStats cost={now.cost} bound={now.bound} amongGenerated={run.plan?.amongGenerated} />
    <Stat label="Elapsed" value={formatElapsed(now.elapsed)} />
  </Stats>
  <ProgressChart points={active ? history : [...history, now]} {active} />
</Panel>

<style>
  .state {
    padding: var(--space-3) var(--space-3) 0;
  }
</style>
