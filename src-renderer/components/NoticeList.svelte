<!-- @component Notices, each under its file and line. -->
<script lang="ts">
  import type { Notice } from '../../src-shared/failure.ts';
  import { formatCount } from '../format.ts';
  import type { Tone } from '../status.ts';
  import ToneIcon from './ToneIcon.svelte';

  const MOST_SHOWN = 500;
  let { notices, tone }: { notices: readonly Notice[]; tone: Tone } = $props();
</script>

<!-- svelte-ignore a11y_no_noninteractive_tabindex (the list scrolls, so the keyboard must reach it) -->
<ul tabindex={notices.length > 4 ? 0 : undefined} aria-label="Notices">
  {#each notices.slice(0, MOST_SHOWN) as { file, line, message }}
    <li>
      <ToneIcon {tone} size={18} />
      <div class="grow">
        {#if file !== null}<strong>{file}{line === null ? '' : `, line ${line}`}</strong>{/if}
        <p>{message}</p>
      </div>
    </li>
  {/each}
  {#if notices.length > MOST_SHOWN}<li class="muted">
      and {formatCount(notices.length - MOST_SHOWN)} more
    </li>{/if}
</ul>

<style>
  ul {
    max-height: 50vh;
    overflow: auto;
    border: 1px solid var(--line);
    border-radius: var(--radius);
  }
  li {
    display: flex;
    gap: 10px;
    padding: 10px var(--space-3);
    overflow-wrap: anywhere;
  }
  li + li {
    border-top: 1px solid var(--line);
  }
</style>
