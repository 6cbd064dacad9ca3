<!-- @component Stands in for missing content, and says what to do next. Its children are buttons. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { Icon } from './types.ts';

  let {
    icon: Glyph,
    title,
    text,
    children,
  }: { icon: Icon; title: string; text: string; children?: Snippet } = $props();
</script>

<div class="empty">
  <span class="muted"><Glyph size={20} /></span>
  <h2>{title}</h2>
  <p class="muted">{text}</p>
  {#if children}<div class="cluster">{@render children()}</div>{/if}
</div>

<style>
  .empty {
    display: flex;
    flex: 1;
    flex-direction: column;
    align-items: center;
    justify-content: center;
    gap: var(--space-1);
    padding: var(--space-5);
    text-align: center;
  }
  span {
    display: flex;
    margin-bottom: var(--space-2);
    padding: 11px;
    border-radius: 50%;
    background: var(--surface-sunken);
  }
  h2 {
    font-size: var(--text-large);
  }
  p {
    max-width: 420px;
    text-wrap: balance;
  }
  .cluster {
    margin-top: var(--space-3);
  }
</style>
