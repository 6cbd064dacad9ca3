<!-- @component A bordered surface. `grow` shares the spare space of a stack; `padded` is for forms and prose. -->
<script lang="ts">
  import type { Snippet } from 'svelte';

  interface Props {
    title?: string;
    grow?: boolean;
    padded?: boolean;
    actions?: Snippet;
    children: Snippet;
  }
  let { title, grow = false, padded = false, actions, children }: Props = $props();
</script>

<section class:grow aria-label={title}>
  {#if title}
    <div class="cluster head">
      <h2 class="grow truncate">{title}</h2>
      {@render actions?.()}
    </div>
  {/if}
  <div class="body" class:padded>{@render children()}</div>
</section>

<style>
  section {
    display: flex;
    flex-direction: column;
    min-width: 0;
    overflow: hidden;
    border: 1px solid var(--line);
    border-radius: var(--radius-large);
    background: var(--surface);
  }
  section:not(.grow) {
    flex: none;
  }
  .head {
    flex: none;
    height: 42px;
    padding: 0 var(--space-2) 0 var(--space-4);
    border-bottom: 1px solid var(--line);
  }
  .body {
    display: flex;
    flex: 1 1 auto;
    flex-direction: column;
    min-height: 0;
  }
  .padded {
    gap: var(--space-4);
    padding: var(--space-4);
    overflow: auto;
  }
</style>
