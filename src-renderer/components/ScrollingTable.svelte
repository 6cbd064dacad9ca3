<!-- @component A table that is short enough to draw whole, and scrolls under its head. `lead` is the first column's width. -->
<script lang="ts">
  import type { Snippet } from 'svelte';

  let { label, lead, children }: { label: string; lead: string; children: Snippet } = $props();
</script>

<!-- svelte-ignore a11y_no_noninteractive_tabindex (it scrolls, so the keyboard must reach it) -->
<div class="grow" tabindex="0">
  <table class="plain-table" aria-label={label}>
    <colgroup><col style:width={lead} /></colgroup>
    {@render children()}
  </table>
</div>

<style>
  div {
    overflow: auto;
    outline-offset: -2px;
  }
  table {
    table-layout: fixed;
  }
</style>
