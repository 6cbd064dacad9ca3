<!-- @component A screen's search field. The Find command focuses it. -->
<script lang="ts">
  import Search from '@lucide/svelte/icons/search';
  import { onMount } from 'svelte';
  import { onCommand } from '../state/commands.ts';

  let {
    label,
    value = $bindable(),
    onenter,
  }: { label: string; value: string; onenter?: () => void } = $props();
  let input: HTMLInputElement;

  onMount(() =>
    onCommand('find', () => {
      input.focus();
      input.select();
    }),
  );
</script>

<div class="search muted">
  <span><Search size={14} /></span>
  <input
    bind:this={input}
    bind:value
    type="search"
    aria-label={label}
    placeholder={label}
    spellcheck="false"
    onkeydown={(event) => event.key === 'Enter' && onenter?.()}
  />
</div>

<style>
  .search {
    position: relative;
    flex: none;
  }
  span {
    position: absolute;
    top: 8px;
    left: 9px;
    display: flex;
    pointer-events: none;
  }
  .search input {
    width: 220px;
    padding-left: 29px;
    color: var(--text);
  }
</style>
