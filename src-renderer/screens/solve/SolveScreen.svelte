<script lang="ts">
  import Activity from '@lucide/svelte/icons/activity';
  import History from '@lucide/svelte/icons/history';
  import ListPlus from '@lucide/svelte/icons/list-plus';
  import Play from '@lucide/svelte/icons/play';
  import type { Run } from '../../../src-shared/run.ts';
  import { putInBin } from '../../actions/bin.ts';
  import { solve } from '../../actions/solve.ts';
  import Badge from '../../components/Badge.svelte';
  import Button from '../../components/Button.svelte';
  import EmptyState from '../../components/EmptyState.svelte';
  import Panel from '../../components/Panel.svelte';
  import Screen from '../../components/Screen.svelte';
  import type { Column } from '../../components/types.ts';
  import VirtualTable from '../../components/VirtualTable.svelte';
  import { formatCost, formatElapsed, formatGap, formatMoment } from '../../format.ts';
  import { navigation } from '../../state/navigation.svelte.ts';
  import { runs } from '../../state/runs.svelte.ts';
  import { scenarios } from '../../state/scenarios.svelte.ts';
  import { hasPlan, methodOf, runStatus } from '../../status.ts';
  import RunProgress from './RunProgress.svelte';
  import SolveSettings from './SolveSettings.svelte';

  const watched = $derived(
    runs.chosen ?? runs.active ?? runs.all.find(({ scenarioId }) => scenarioId === scenarios.current?.id),
  );
  const columns: Column<Run>[] = [
    {
      title: 'Run',
      width: '40px',
      text: ({ number, outOfDate }) => `${number}${outOfDate ? ', out of date' : ''}`,
      cell: numberCell,
    },
    {
      title: 'Status',
      width: 'minmax(216px, 1fr)',
      text: (run) => `${runStatus(run).label}, started ${formatMoment(run.createdAt)}`,
      cell: statusCell,
    },
    { title: 'Scenario', width: 'minmax(60px, 1fr)', text: ({ scenarioName }) => scenarioName },
    { title: 'Method', width: '66px', text: methodOf },
    {
      title: 'Cost',
      width: '84px',
      numeric: true,
      text: ({ plan }) => formatCost(plan?.cost ?? null),
      sortBy: ({ plan }) => plan?.cost ?? Number.MAX_VALUE,
    },
    {
      title: 'Gap',
      width: '56px',
      numeric: true,
      text: (run) => formatGap(runs.progress(run).gap),
    },
    {
      title: 'Time',
      width: '74px',
      numeric: true,
      text: (run) => formatElapsed(runs.progress(run).elapsed || null),
    },
  ];

  function open(run: Run, screen = 'result'): void {
    if (!hasPlan(run)) return;
    runs.chosenId = run.id;
    navigation.screen = screen;
  }
</script>

{#snippet statusCell(run: Run)}
  <Badge {...runStatus(run)} />
{/snippet}

{#snippet numberCell(run: Run)}
  <span class="cluster number">
    {run.number}
    {#if run.outOfDate}<History size={14} color="var(--warn)" /><span class="visually-hidden">
        out of date
      </span>{/if}
  </span>
{/snippet}

<Screen title="Solve" subtitle={scenarios.current?.name}>
  {#snippet actions()}
    {#if runs.active}<Button icon={ListPlus} onclick={solve}>Queue another run</Button>{/if}
  {/snippet}
  <div class="columns grow">
    {#key scenarios.current?.id}<SolveSettings />{/key}
    <div class="stack">
      {#if watched}
        <RunProgress run={watched} onopen={open} />
      {:else}
        <Panel grow>
          <EmptyState
            icon={Activity}
            title="This scenario has not been solved"
            text="Check the settings and start a run. You can watch the cost fall and the bound rise, and stop at any time."
          >
            <Button variant="primary" icon={Play} onclick={solve}>Start a run</Button>
          </EmptyState>
        </Panel>
      {/if}
      {#if runs.all.length > 0}
        <div class="stack runs" style:--rows={runs.all.length + 1}>
          <Panel grow>
            <VirtualTable
              label="Runs"
              rows={runs.all}
              {columns}
              isSelected={({ id }) => id === watched?.id}
              onselect={({ id }) => (runs.chosenId = id)}
              onopen={open}
              ondelete={({ id, number }) => putInBin('run', id, `run ${number}`)}
            />
          </Panel>
        </div>
      {/if}
    </div>
  </div>
</Screen>

<style>
  .columns {
    display: grid;
    grid-template: minmax(0, 1fr) / clamp(260px, 20%, 340px) minmax(0, 1fr);
    gap: var(--space-3);
  }
  .number {
    gap: var(--space-1);
  }
  .runs {
    height: min(30%, var(--rows) * 32px + 2px);
  }
</style>
