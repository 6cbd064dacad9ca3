<!-- @component What is done with a tableau: the facts, which are also the key to the grid's marks, and a sentence. -->
<script lang="ts">
  import type { Trace, TraceStep } from '../../../src-shared/tableau/trace.ts';
  import Badge from '../../components/Badge.svelte';

  const ENDINGS = {
    optimal: { tone: 'good', label: 'Proved optimal' },
    infeasible: { tone: 'bad', label: 'Proved infeasible' },
    unfinished: { tone: 'warn', label: 'Not finished' },
  } as const;

  let { trace, step }: { trace: Trace; step: TraceStep } = $props();
  const { pivot } = $derived(step);
</script>

<div class="stack summary">
  <div class="cluster facts">
    {#if pivot}
      <span class="source">Source row <strong>{pivot.source}</strong></span>
      <span class="pivot">Pivot column <strong>{pivot.entering}</strong></span>
      <span>h̄ = <strong>{pivot.hBar}</strong></span>
      {#if pivot.cut}<span class="cut">Cut <strong>{pivot.leaving}</strong></span>{:else}<span>
          No cut
        </span>{/if}
      {#if pivot.dropped}<span class="dropped">Column dropped <strong>{pivot.leaving}</strong></span>{/if}
    {:else}
      <Badge {...ENDINGS[trace.status]} />
    {/if}
  </div>
  <p aria-live="polite">{step.sentence}</p>
</div>

<style>
  .summary {
    gap: var(--space-2);
    padding: var(--space-1) var(--space-4) var(--space-2);
    border-bottom: 1px solid var(--line);
  }
  .facts {
    flex-wrap: wrap;
    min-height: 24px;
  }
  span {
    padding: 2px var(--space-2);
    border-radius: var(--radius);
    background: var(--surface-sunken);
  }
  .source {
    background: var(--accent-soft);
  }
  .pivot {
    background: var(--accent);
    color: var(--on-accent);
  }
  .cut {
    background: var(--warn-soft);
  }
  .dropped {
    background: var(--bad-soft);
  }
  /* Room for two lines, so that the grid stays still from step to step. */
  p {
    min-height: 2lh;
  }
</style>
