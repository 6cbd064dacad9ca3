<!-- @component The frame of the preview's short tables. -->
<script lang="ts">
  import type { Snippet } from 'svelte';

  let { label, headers, children }: { label: string; headers: readonly string[]; children: Snippet } =
    $props();
</script>

<table class="plain-table" aria-label={label}>
  <thead>
    <tr>
      {#each headers as header}<th scope="col">{header}</th>{/each}
    </tr>
  </thead>
  <tbody>{@render children()}</tbody>
</table>

<style>
  table :global(:is(th, td)) {
    max-width: 380px;
    padding-inline: var(--space-2);
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  table thead th {
    position: static;
  }
</style>
