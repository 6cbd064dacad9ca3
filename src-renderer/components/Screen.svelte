<!-- @component The frame of every screen: a heading with actions, over a stack that fills the window. -->
<script lang="ts">
  import type { Snippet } from 'svelte';

  let {
    title,
    subtitle,
    actions,
    children,
  }: { title: string; subtitle?: string; actions?: Snippet; children: Snippet } = $props();
</script>

<div class="stack screen">
  <div class="cluster head">
    <h1>{title}</h1>
    <p class="grow muted truncate">{subtitle}</p>
    {@render actions?.()}
  </div>
  {@render children()}
</div>

<style>
  .screen {
    height: 100%;
    min-height: 540px;
    padding: var(--space-4) 20px 20px;
  }
  .head {
    flex: none;
    height: var(--control);
  }
  p {
    margin: var(--space-1) 0 0 var(--space-1);
  }
</style>
