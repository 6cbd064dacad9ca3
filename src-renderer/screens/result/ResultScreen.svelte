<script lang="ts">
  import ClipboardCheck from '@lucide/svelte/icons/clipboard-check';
  import Download from '@lucide/svelte/icons/download';
  import Play from '@lucide/svelte/icons/play';
  import { PLAN_FORMATS, type PlanFormat } from '../../../src-shared/api/export.ts';
  import { gapOf } from '../../../src-shared/plan/plan.ts';
  import type { RunState } from '../../../src-shared/run.ts';
  import { exportPlan } from '../../actions/files.ts';
  import { solve } from '../../actions/solve.ts';
  import Button from '../../components/Button.svelte';
  import Callout from '../../components/Callout.svelte';
  import EmptyState from '../../components/EmptyState.svelte';
  import Menu from '../../components/Menu.svelte';
  import Panel from '../../components/Panel.svelte';
  import Screen from '../../components/Screen.svelte';
  import Stat from '../../components/Stat.svelte';
  import Stats from '../../components/Stats.svelte';
  import {
    formatBound,
    formatCost,
    formatCount,
    formatElapsed,
    formatGap,
    formatMoment,
  } from '../../format.ts';
  import { shown } from '../../state/plan.svelte.ts';
  import { runs } from '../../state/runs.svelte.ts';
  import { explainPlan, METHOD_LABELS, planStatus } from '../../status.ts';
  import PlanTables from './PlanTables.svelte';

  const FORMAT_LABELS: Record<PlanFormat, string> = {
    'assignments-csv': 'Flights and their pairings (CSV)',
    json: 'The whole plan (JSON)',
  };
  const ENDINGS: Partial<Record<RunState, string>> = {
    running: 'The run is still going; this is its best plan so far.',
    stopped: 'This was the best plan when the run was stopped.',
    failed: 'This was the best plan when the run failed.',
    interrupted: 'This was the best plan when the app closed.',
  };
  const exports = PLAN_FORMATS.map((format) => ({
    label: FORMAT_LABELS[format],
    run: () => exportPlan(format),
  }));

  const { run, detail, plan } = $derived(shown);
  const subtitle = $derived(
    run
      ? `Run ${run.id} · ${run.scenarioName} · ${METHOD_LABELS[run.settings.method]} · ${formatMoment(run.createdAt)}`
      : undefined,
  );
</script>

<Screen title="Result" {subtitle}>
  {#snippet actions()}
    {#if run}<Menu label="Export" icon={Download} items={exports} />{/if}
  {/snippet}

  {#if !run}
    <Panel grow>
      <EmptyState
        icon={ClipboardCheck}
        title="No plan yet"
        text={runs.active
          ? 'The first plan will appear here as soon as it is found.'
          : 'Solve this scenario to see which pairing flies each flight.'}
      >
        {#if !runs.active}<Button variant="primary" icon={Play} onclick={solve}>Start a run</Button>{/if}
      </EmptyState>
    </Panel>
  {:else if detail?.run.plan && plan}
    {@const status = planStatus(detail.run.plan)}
    {@const flights = detail.flightIds.length}
    {#if run.outOfDate}
      <Callout tone="warn" title="Out of date">
        The project or the scenario has changed since this run.
        {#snippet actions()}<Button icon={Play} disabled={runs.active !== null} onclick={solve}>
            Solve again
          </Button>{/snippet}
      </Callout>
    {/if}
    <Callout tone={status.tone} title={status.label}>
      {explainPlan(detail.run.plan)}
      {ENDINGS[run.state]}
      {#if plan.status === 'infeasible' && !run.settings.cover && plan.uncovered.some(({ cause }) => cause === 'conflict')}
        <p>To allow deadheads, set “Cover each flight” to “At least once” on the Solve screen.</p>
      {/if}
      {#each plan.notes as note}<p class="muted">{note}</p>{/each}
    </Callout>
    <Panel>
      <Stats>
        <Stat label="Cost" value={formatCost(plan.cost)} />
        <Stat
          label="Lower bound"
          value={formatBound(plan.bound, plan.cost)}
          hint="Proved: no plan that flies as many flights costs less"
        />
        <Stat
          label="Gap"
          value={formatGap(gapOf(plan.cost, plan.bound))}
          hint="The most that a better plan could save"
        />
        <Stat label="Pairings" value={formatCount(plan.pairings.length)} />
        <Stat
          label="Flights flown"
          value="{formatCount(flights - plan.uncovered.length)} of {formatCount(flights)}"
        />
        <Stat label="Run time" value={formatElapsed(runs.progress(run).elapsed)} />
      </Stats>
    </Panel>
    <Panel grow><PlanTables {plan} flightIds={detail.flightIds} /></Panel>
  {/if}
</Screen>
