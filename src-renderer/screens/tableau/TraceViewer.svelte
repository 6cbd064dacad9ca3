<!-- @component Steps forward and back through the textbook form's tableaux. -->
<script lang="ts">
  import ChevronFirst from '@lucide/svelte/icons/chevron-first';
  import ChevronLast from '@lucide/svelte/icons/chevron-last';
  import ChevronLeft from '@lucide/svelte/icons/chevron-left';
  import ChevronRight from '@lucide/svelte/icons/chevron-right';
  import Table from '@lucide/svelte/icons/table';
  import { onDestroy } from 'svelte';
  import { TRANSFORMATIONS } from '../../../src-shared/scenario.ts';
  import { TRANSFORMATION_NAMES, type Transformation } from '../../../src-shared/tableau/comparison.ts';
  import type { Trace } from '../../../src-shared/tableau/trace.ts';
  import Button from '../../components/Button.svelte';
  import EmptyState from '../../components/EmptyState.svelte';
  import { request } from '../../state/api.svelte.ts';
  import { SideJob, type Subject } from './side-job.svelte.ts';
  import StepSummary from './StepSummary.svelte';
  import TableauGrid from './TableauGrid.svelte';

  let { subject, onexample, oncompare }: { subject: Subject; onexample: () => void; oncompare: () => void } =
    $props();

  const job = new SideJob<Trace>('trace');
  let transformation = $state<Transformation>('iwamura');
  let at = $state(0);
  const steps = $derived(job.result?.steps ?? []);
  const last = $derived(steps.length - 1);
  const nextCut = $derived(steps.findIndex(({ pivot }, index) => index > at && pivot?.cut));

  $effect(() => {
    const { projectId, cover } = subject;
    at = 0;
    void job.follow(request('tableau.trace', { projectId, cover, transformation }));
  });
  onDestroy(() => job.cancel());

  /** The buttons stay enabled at either end, so that the keyboard's focus is not lost there. */
  function go(to: number): void {
    at = Math.max(0, Math.min(last, to));
  }
</script>

{#if job.failure}
  <EmptyState icon={Table} title="No trace for this model" text={job.failure.message}>
    <Button variant="primary" onclick={onexample}>Show the paper’s example</Button>
    <Button onclick={oncompare}>Compare the transformations</Button>
  </EmptyState>
{:else}
  <div class="cluster controls">
    <Button icon={ChevronFirst} label="First tableau" onclick={() => go(0)} />
    <Button icon={ChevronLeft} label="Previous tableau" onclick={() => go(at - 1)} />
    <Button icon={ChevronRight} label="Next tableau" onclick={() => go(at + 1)} />
    <Button icon={ChevronLast} label="Last tableau" onclick={() => go(last)} />
    <input
      class="grow"
      type="range"
      aria-label="Tableau number"
      min="1"
      max={Math.max(1, steps.length)}
      bind:value={() => at + 1, (number) => go(number - 1)}
    />
    <strong class="numeric place">{job.result ? `Tableau ${at + 1} of ${steps.length}` : 'Pivoting…'}</strong>
    <Button disabled={nextCut < 0} onclick={() => go(nextCut)}>Next cut</Button>
    <select aria-label="Transformation" bind:value={transformation}>
      {#each TRANSFORMATIONS as each (each)}<option value={each}>{TRANSFORMATION_NAMES[each]}</option>{/each}
    </select>
  </div>
  {#if job.result}
    <StepSummary trace={job.result} step={steps[at]} />
    <TableauGrid step={steps[at]} meanings={job.result.meanings} />
    <p class="muted small foot">
      Each row reads: variable = value − Σ entry × the column’s variable. {job.result.preface}
    </p>
  {/if}
{/if}

<style>
  .controls,
  .foot {
    padding: var(--space-2) var(--space-4);
  }
  .foot {
    border-top: 1px solid var(--line);
  }
  .place {
    min-width: 130px;
  }
  input[type='range'] {
    border: 0;
  }
</style>
