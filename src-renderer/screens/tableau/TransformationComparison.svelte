<!-- @component Solves the model under both transformations, and sets their work side by side. -->
<script lang="ts">
  import Columns from '@lucide/svelte/icons/columns-2';
  import { onDestroy } from 'svelte';
  import type { AllIntegerSettings } from '../../../src-shared/scenario.ts';
  import {
    type Comparison,
    comparisonRows,
    comparisonVerdict,
    DEFAULT_COMPARISON_SECONDS,
    TRANSFORMATION_NAMES,
  } from '../../../src-shared/tableau/comparison.ts';
  import Button from '../../components/Button.svelte';
  import Callout from '../../components/Callout.svelte';
  import EmptyState from '../../components/EmptyState.svelte';
  import SelectField from '../../components/SelectField.svelte';
  import { request } from '../../state/api.svelte.ts';
  import { SideJob, type Subject } from './side-job.svelte.ts';

  const FORMS = [
    ['textbook', 'Textbook'],
    ['robust', 'Robust'],
  ] as const;
  const FORM_HINTS = {
    textbook: 'One tableau of every pairing, as in the paper. It may stall.',
    robust: 'Tableaux of the most promising pairings, with branching.',
  };
  const LIMITS = [2, DEFAULT_COMPARISON_SECONDS, 60, 600].map(
    (limit) => [limit, `${limit} seconds`] as const,
  );

  let { subject }: { subject: Subject } = $props();

  const job = new SideJob<Comparison>('compare');
  let form = $state<AllIntegerSettings['form']>('textbook');
  let seconds = $state(DEFAULT_COMPARISON_SECONDS);

  $effect(() => {
    void subject;
    job.cancel();
  });
  onDestroy(() => job.cancel());

  function compare(): void {
    const { projectId, cover } = subject;
    void job.follow(request('tableau.compare', { projectId, cover, form, seconds }));
  }
</script>

<div class="grow halves">
  <div class="stack choices">
    <p>
      Both start from the same tableau. Iwamura’s drops the column of a surplus once it is nonbasic, which is
      Procedure d. Salkin and Koncal’s keeps every column.
    </p>
    <SelectField
      label="Form"
      hint={FORM_HINTS[form]}
      options={FORMS}
      value={form}
      onchange={(chosen) => (form = chosen)}
    />
    <SelectField
      label="Time limit for each"
      options={LIMITS}
      value={seconds}
      onchange={(chosen) => (seconds = chosen)}
    />
    <div>
      <Button
        variant={job.isRunning ? 'plain' : 'primary'}
        onclick={() => (job.isRunning ? job.cancel() : compare())}
      >
        {job.isRunning ? 'Cancel' : 'Run both'}
      </Button>
    </div>
  </div>
  <div class="stack results">
    {#if job.result}
      <Callout tone="accent">{comparisonVerdict(job.result)}</Callout>
      <table class="plain-table" aria-label="Work of the two transformations">
        <thead>
          <tr>
            <th scope="col">The {job.result.form} form</th>
            {#each job.result.attempts as { transformation } (transformation)}
              <th scope="col" class="numeric">{TRANSFORMATION_NAMES[transformation]}</th>
            {/each}
            <th scope="col" class="numeric">With Procedure d</th>
          </tr>
        </thead>
        <tbody>
          {#each comparisonRows(job.result) as { label, cells, change } (label)}
            <tr>
              <th scope="row">{label}</th>
              {#each cells as cell, at (at)}<td class="numeric">{cell}</td>{/each}
              <td class="numeric muted">{change}</td>
            </tr>
          {/each}
        </tbody>
      </table>
    {:else if job.failure}
      <Callout tone="bad" title="Not compared">{job.failure.message}</Callout>
    {:else if job.isRunning}
      <EmptyState
        icon={Columns}
        title="Solving twice…"
        text="One transformation runs after the other, each until it has a proof or its time is up."
      >
        <progress aria-label="Comparing"></progress>
      </EmptyState>
    {:else}
      <EmptyState
        icon={Columns}
        title="What does Procedure d save here?"
        text="Run both to count their pivots, cuts, entries updated, tableau size and time."
      />
    {/if}
  </div>
</div>

<style>
  .halves {
    display: grid;
    grid-template: minmax(0, 1fr) / 280px minmax(0, 1fr);
  }
  .choices,
  .results {
    padding: var(--space-4);
    overflow: auto;
  }
  .choices {
    gap: var(--space-4);
    border-right: 1px solid var(--line);
  }
</style>
