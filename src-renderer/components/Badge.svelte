<script lang="ts">
  import type { Tone } from '../status.ts';
  import ToneIcon from './ToneIcon.svelte';

  let { tone = 'neutral', label }: { tone?: Tone; label: string } = $props();
  const tinted = $derived(tone !== 'neutral');
</script>

<span style:color={tinted ? `var(--${tone})` : null} style:background={tinted ? `var(--${tone}-soft)` : null}>
  <ToneIcon {tone} size={13} />{label}
</span>

<style>
  span {
    display: inline-flex;
    flex: none;
    align-items: center;
    gap: var(--space-1);
    height: 20px;
    padding: 0 var(--space-2) 0 5px;
    border-radius: 10px;
    background: var(--surface-sunken);
    color: var(--text-muted);
    font-size: var(--text-small);
    font-weight: 540;
    vertical-align: middle;
    white-space: nowrap;
  }
</style>
