<!-- @component The frame of the preview's short tables. -->
<script lang="ts">
  import type { Snippet } from 'svelte';

  let { label, headers, children }: { label: string; headers: readonly string[]; children: Snippet } =
    $props();
</script>

<table aria-label={label}>
  <thead>
    <tr>
      {#each headers as header}<th scope="col">{header}</th>{/each}
    </tr>
  </thead>
  <tbody>{@render children()}</tbody>
</table>

<style>
  table {
    width: 100%;
    border-collapse: collapse;
  }
  th,
  table :global(td) {
    max-width: 380px;
    padding: 5px var(--space-3) 5px 0;
    overflow: hidden;
    border-bottom: 1px solid var(--line);
    text-align: left;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  th {
    color: var(--text-muted);
    font-size: var(--text-small);
    font-weight: 540;
  }
</style>
