<script lang="ts">
  import Download from '@lucide/svelte/icons/download';
  import { PLAN_FORMAT_LABELS, PLAN_FORMATS } from '../../../src-shared/api/export.ts';
  import type { RunState } from '../../../src-shared/run.ts';
  import { exportPlan } from '../../actions/files.ts';
  import BoundStats from '../../components/BoundStats.svelte';
  import Callout from '../../components/Callout.svelte';
  import Menu from '../../components/Menu.svelte';
  import Panel from '../../components/Panel.svelte';
  import Stat from '../../components/Stat.svelte';
  import Stats from '../../components/Stats.svelte';
  import { formatCost, formatCount, formatElapsed } from '../../format.ts';
  import { shown } from '../../state/plan.svelte.ts';
  import { project } from '../../state/project.svelte.ts';
  import { runs } from '../../state/runs.svelte.ts';
  import { explainPlan, planStatus } from '../../status.ts';
  import Inspected from '../plan/Inspected.svelte';
  import PlanScreen from '../plan/PlanScreen.svelte';
  import { review } from '../plan/review.svelte.ts';
  import PlanTables from './PlanTables.svelte';

  const ENDINGS: Partial<Record<RunState, string>> = {
    running: 'The run is still going; this is its best plan so far.',
    stopped: 'This was the best plan when the run was stopped.',
    failed: 'This was the best plan when the run failed.',
    interrupted: 'This was the best plan when the app closed.',
  };
  const exports = PLAN_FORMATS.map((format) => ({
    label: PLAN_FORMAT_LABELS[format],
    run: () => exportPlan(format),
  }));

  const { detail } = $derived(shown);
</script>

{#snippet notes(all: readonly string[])}
  {#each all as note}<p class="muted">{note}</p>{/each}
{/snippet}

<PlanScreen title="Result">
  {#snippet tools()}<Menu label="Export" icon={Download} items={exports} />{/snippet}
  {#snippet children(run, plan)}
    {#if detail?.run.plan}
      {@const status = planStatus(detail.run.plan)}
      {@const isSolved = run.kind !== 'manual' && run.kind !== 'imported'}
      {@const flights = detail.flightIds.length}
      <Callout tone={status.tone} title={status.label}>
        {explainPlan(detail.run, project.rowNoun)}
        {ENDINGS[run.state]}
        {#if plan.status === 'infeasible' && !run.settings.cover && plan.uncovered.some(({ cause }) => cause === 'conflict')}
          <p>
            To allow deadheads, set “Cover each {project.rowNoun}” to “At least once” on the Solve screen.
          </p>
        {/if}
        {#if plan.notes.length > 2}
          <details>
            <summary>{plan.notes.length} notes</summary>
            {@render notes(plan.notes)}
          </details>
        {:else}{@render notes(plan.notes)}{/if}
      </Callout>
      <Panel>
        <Stats>
          <Stat label="Cost" value={formatCost(plan.cost)} />
          {#if isSolved}
            <BoundStats cost={plan.cost} bound={plan.bound} amongGenerated={detail.run.plan.amongGenerated} />
          {/if}
          <Stat label="Pairings" value={formatCount(plan.pairings.length)} />
          <Stat
            label="{project.rowsTitle} flown"
            value="{formatCount(flights - plan.uncovered.length)} of {formatCount(flights)}"
          />
          {#if isSolved}<Stat
              label="Run time"
              value={formatElapsed(runs.progress(run).elapsed)}
            />{:else}<Stat label="Illegal pairings" value={formatCount(review.illegal.size)} />{/if}
        </Stats>
      </Panel>
      <Inspected {run}><PlanTables {plan} flightIds={detail.flightIds} /></Inspected>
    {/if}
  {/snippet}
</PlanScreen>

<style>
  summary {
    cursor: pointer;
  }
</style>
