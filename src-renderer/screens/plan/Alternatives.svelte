<!-- @component The candidates that hold a flight but were not chosen, and what forcing one would cost. -->
<script lang="ts">
  import { columnRows, pairingAt } from '../../../src-shared/model/model.ts';
  import { formatCost } from '../../format.ts';
  import { project } from '../../state/project.svelte.ts';
  import { review } from './review.svelte.ts';
  import { named } from './route-text.ts';
  import WhatIf from './WhatIf.svelte';

  let { runId, leg }: { runId: number; leg: string } = $props();
  const MOST = 50;
  let chosen = $state(0);

  const candidates = $derived.by(() => {
    const { model } = project;
    const { costs } = model.matrix;
    const row = model.rowIds.indexOf(leg);
    const holding: number[] = [];
    for (let column = 0; column < costs.length; column++)
      if (columnRows(model.matrix, column).includes(row)) holding.push(column);
    return holding
      .sort((a, b) => costs[a] - costs[b])
      .slice(0, MOST)
      .map((column) => pairingAt(model, column))
      .filter(({ id }) => !review.byId.has(id));
  });
  const pairing = $derived(candidates.at(chosen));
</script>

{#if pairing}
  <section class="stack">
    <h3>Other candidates for {named('flight', leg)}</h3>
    <select bind:value={chosen} aria-label="Candidate pairing">
      {#each candidates as { id, cost, legs }, at (id)}
        <option value={at}>
          {named('Pairing', id)} · costs {formatCost(cost)} · {legs.map((each) => each.id).join(' › ')}
        </option>
      {/each}
    </select>
    {#key pairing.id}<WhatIf {runId} {pairing} actions={['force']} />{/key}
  </section>
{/if}
