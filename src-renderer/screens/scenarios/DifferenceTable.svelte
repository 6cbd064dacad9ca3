<!-- @component What two scenarios, or the inputs of two runs, set differently. -->
<script lang="ts">
  import type { Difference } from '../rules/origin.ts';

  let { names, differences }: { names: readonly [string, string]; differences: readonly Difference[] } =
    $props();
</script>

{#if differences.length === 0}
  <p class="muted">Their settings are the same.</p>
{:else}
  <!-- svelte-ignore a11y_no_noninteractive_tabindex (it scrolls, so the keyboard must reach it) -->
  <div class="grow" tabindex="0">
    <table class="plain-table" aria-label="Settings that differ">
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
    </table>
  </div>
{/if}

<style>
  div {
    overflow: auto;
    outline-offset: -2px;
  }
  table {
    table-layout: fixed;
  }
  thead th:first-child {
    width: 32%;
  }
  td {
    overflow-wrap: anywhere;
    white-space: pre-line;
  }
  p {
    padding: var(--space-5);
    text-align: center;
  }
</style>
