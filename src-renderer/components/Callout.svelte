<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { Tone } from '../status.ts';
  import ToneIcon from './ToneIcon.svelte';

  interface Props {
    tone?: Tone;
    title?: string;
    children: Snippet;
    actions?: Snippet;
  }
  let { tone = 'neutral', title, children, actions }: Props = $props();
</script>

<div
  class="callout"
  role={tone === 'bad' ? 'alert' : 'status'}
  style:background={tone === 'neutral' ? null : `var(--${tone}-soft)`}
>
  <ToneIcon {tone} />
  <div class="grow">
    {#if title}<strong>{title}.</strong>{/if}
    {@render children()}
  </div>
  {@render actions?.()}
</div>

<style>
  .callout {
    display: flex;
    flex: none;
    align-items: center;
    gap: 10px;
    padding: 10px var(--space-3);
    border-radius: var(--radius);
    background: var(--surface-sunken);
    overflow-wrap: anywhere;
  }
</style>
