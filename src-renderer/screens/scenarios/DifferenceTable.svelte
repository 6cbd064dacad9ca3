<!-- @component What two scenarios, or the inputs of two runs, set differently. -->
<script lang="ts">
  import ScrollingTable from '../../components/ScrollingTable.svelte';
  import type { Difference } from '../rules/origin.ts';

  let { names, differences }: { names: readonly [string, string]; differences: readonly Difference[] } =
    $props();
</script>

{#if differences.length === 0}
  <p class="muted">Their settings are the same.</p>
{:else}
  <ScrollingTable label="Settings that differ" lead="32%">
    <thead>
      <tr><th>Setting</th><th class="truncate">{names[0]}</th><th class="truncate">{names[1]}</th></tr>
    </thead>
    <tbody>
      {#each differences as { label, before, after }}
        <tr>
          <th scope="row">{label}</th>
          <td>{before}</td>
          <td>{after}</td>
        </tr>
      {/each}
    </tbody>
  </ScrollingTable>
{/if}

<style>
  td {
    overflow-wrap: anywhere;
    white-space: pre-line;
  }
  p {
    padding: var(--space-5);
    text-align: center;
  }
</style>
