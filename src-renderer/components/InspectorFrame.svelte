<!-- @component The panel beside a timeline or a table that tells of what is selected. -->
<script lang="ts">
  import type { Snippet } from 'svelte';

  interface Props {
    /** Without one there is no head, and no tools. */
    title: string | null | undefined;
    /** Changes with what is told of. */
    subject: string;
    width: string;
    /** The part that scrolls, for a caller that moves the focus into it. */
    body?: HTMLElement;
    onescape?: () => void;
    tools: Snippet;
    children: Snippet;
  }
  let { title, subject, width, body = $bindable(), onescape, tools, children }: Props = $props();

  // What is wrong stands at the top, and must not be out of sight.
  $effect(() => {
    void subject;
    if (body) body.scrollTop = 0;
  });
</script>

<!-- svelte-ignore a11y_no_noninteractive_element_interactions (it only hears keys from the controls within) -->
<aside aria-label="Inspector" style:width onkeydown={({ key }) => key === 'Escape' && onescape?.()}>
  {#if title}
    <div class="cluster head">
      <h2 class="grow truncate" {title}>{title}</h2>
      {@render tools()}
    </div>
  {/if}
  <!-- svelte-ignore a11y_no_noninteractive_tabindex (it scrolls, so the keyboard must reach it) -->
  <div bind:this={body} class="body grow" tabindex="0" role="group" aria-label="Details">
    {@render children()}
  </div>
</aside>

<style>
  aside {
    display: flex;
    flex: none;
    flex-direction: column;
    overflow: hidden;
    border: 1px solid var(--line);
    border-radius: var(--radius-large);
    background: var(--surface);
  }
  .head {
    flex: none;
    gap: 6px;
    min-height: 40px;
    padding: 5px 6px 4px var(--space-3);
    border-bottom: 1px solid var(--line);
  }
  h2 {
    font-size: var(--text-large);
  }
  .body {
    position: relative;
    overflow: auto;
  }
  .body > :global(section) {
    gap: var(--space-2);
    padding: var(--space-3);
  }
  .body > :global(section + section) {
    border-top: 1px solid var(--line);
  }
</style>
