<!-- @component Tabs over one panel, which fills the height left to it. -->
<script lang="ts" generics="Id extends string">
  import type { Snippet } from 'svelte';
  import { formatCount } from '../format.ts';

  interface Props {
    label: string;
    tabs: readonly { id: Id; label: string; count?: number }[];
    selected: Id;
    actions?: Snippet;
    children: Snippet;
  }
  let { label, tabs, selected = $bindable(), actions, children }: Props = $props();
  const id = $props.id();

  function step(event: KeyboardEvent, at: number): void {
    const to = { ArrowRight: (at + 1) % tabs.length, ArrowLeft: at - 1, Home: 0, End: -1 }[event.key];
    const tab = to === undefined ? undefined : tabs.at(to);
    if (!tab) return;
    event.preventDefault();
    selected = tab.id;
    document.getElementById(`${id}-${tab.id}`)?.focus();
  }
</script>

<div class="cluster bar">
  <div class="grow" role="tablist" aria-label={label}>
    {#each tabs as tab, at (tab.id)}
      <button
        type="button"
        role="tab"
        id="{id}-{tab.id}"
        aria-selected={tab.id === selected}
        aria-controls={id}
        tabindex={tab.id === selected ? 0 : -1}
        onclick={() => (selected = tab.id)}
        onkeydown={(event) => step(event, at)}
      >
        {tab.label}
        {#if tab.count !== undefined}<span class="small numeric">{formatCount(tab.count)}</span>{/if}
      </button>
    {/each}
  </div>
  {@render actions?.()}
</div>
<div {id} class="grow" role="tabpanel" aria-labelledby="{id}-{selected}">{@render children()}</div>

<style>
  .bar {
    padding: 0 var(--space-2) 0 var(--space-1);
    border-bottom: 1px solid var(--line);
  }
  [role='tablist'] {
    display: flex;
  }
  [role='tabpanel'] {
    display: flex;
    flex-direction: column;
  }
  button {
    height: 44px;
    padding: 0 var(--space-3);
    color: var(--text-muted);
    font-weight: 540;
  }
  button:focus-visible {
    outline-offset: -4px;
  }
  button:hover,
  [aria-selected='true'] {
    color: var(--text);
  }
  [aria-selected='true'] {
    box-shadow: inset 0 -2px var(--accent);
  }
  span {
    margin-left: 2px;
    padding: 1px 6px;
    border-radius: 9px;
    background: var(--surface-sunken);
  }
</style>
