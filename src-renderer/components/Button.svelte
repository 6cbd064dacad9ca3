<script lang="ts">
  import type { HTMLButtonAttributes } from 'svelte/elements';
  import type { Icon } from './types.ts';

  interface Props extends HTMLButtonAttributes {
    variant?: 'primary' | 'plain' | 'quiet' | 'danger';
    icon?: Icon;
    /** The name and tooltip of a button that shows only its icon. */
    label?: string;
  }
  let { variant = 'plain', icon: Glyph, label, children, ...rest }: Props = $props();
</script>

<button type="button" class={[variant, { square: !children }]} aria-label={label} title={label} {...rest}>
  {#if Glyph}<Glyph size={15} />{/if}
  {@render children?.()}
</button>

<style>
  button {
    display: inline-flex;
    flex: none;
    align-items: center;
    justify-content: center;
    gap: 6px;
    height: var(--control);
    padding: 0 var(--space-3);
    border: 1px solid var(--line-strong);
    border-radius: var(--radius);
    background: var(--surface);
    font-weight: 520;
    white-space: nowrap;
  }
  button:hover:enabled {
    background: var(--hover);
  }
  button:disabled {
    opacity: 0.45;
    cursor: default;
  }
  button[aria-pressed='true'] {
    border-color: var(--accent);
    background: var(--accent-soft);
    color: var(--accent);
  }
  .square {
    width: var(--control);
    padding: 0;
  }
  .primary {
    border-color: transparent;
    background: var(--accent);
    color: var(--on-accent);
  }
  .primary:hover:enabled {
    background: var(--accent-hover);
  }
  .quiet {
    border-color: transparent;
    background: none;
  }
  .quiet.square {
    color: var(--text-muted);
  }
  .danger {
    color: var(--bad);
  }
</style>
