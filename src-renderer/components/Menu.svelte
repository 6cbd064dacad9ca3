<script lang="ts">
  import ChevronDown from '@lucide/svelte/icons/chevron-down';
  import Button from './Button.svelte';
  import type { Icon, MenuItem } from './types.ts';

  interface Props {
    label: string;
    items: readonly MenuItem[];
    icon?: Icon;
    iconOnly?: boolean;
  }
  let { label, items, icon, iconOnly = false }: Props = $props();
  const id = $props.id();
  const trigger = $derived({ icon, popovertarget: id, 'aria-haspopup': 'menu' as const });
  let anchor: HTMLElement;
  let menu: HTMLElement;

  const entries = (): HTMLElement[] => [...menu.querySelectorAll<HTMLElement>('button:enabled')];

  function place(): void {
    const { top, right, bottom } = anchor.getBoundingClientRect();
    const fitsBelow = bottom + items.length * 30 + 20 < innerHeight;
    menu.style.right = `${innerWidth - right}px`;
    menu.style.top = fitsBelow ? `${bottom + 4}px` : 'auto';
    menu.style.bottom = fitsBelow ? 'auto' : `${innerHeight - top + 4}px`;
  }

  function onkeydown(event: KeyboardEvent): void {
    if (event.key === 'Tab') return menu.hidePopover();
    const all = entries();
    const at = all.findIndex((entry) => entry === document.activeElement);
    const to = { ArrowDown: (at + 1) % all.length, ArrowUp: at - 1, Home: 0, End: -1 }[event.key];
    if (to === undefined) return;
    event.preventDefault();
    all.at(to)?.focus();
  }

  function choose(item: MenuItem): void {
    menu.hidePopover();
    item.run();
  }
</script>

<span class="cluster" bind:this={anchor}>
  {#if iconOnly}
    <Button variant="quiet" {label} {...trigger} />
  {:else}
    <Button {...trigger}>{label}<ChevronDown size={14} /></Button>
  {/if}
  <div
    bind:this={menu}
    {id}
    popover="auto"
    role="menu"
    tabindex="-1"
    aria-label={label}
    onbeforetoggle={place}
    ontoggle={({ newState }) => newState === 'open' && entries().at(0)?.focus()}
    {onkeydown}
  >
    {#each items as item (item.label)}
      <button
        type="button"
        class="cluster"
        role="menuitem"
        tabindex="-1"
        disabled={item.disabled}
        onclick={() => choose(item)}
      >
        {#if item.icon}<item.icon size={15} />{/if}{item.label}
      </button>
    {/each}
  </div>
</span>

<style>
  span {
    flex: none;
  }
  [popover] {
    left: auto;
    min-width: 180px;
    margin: 0;
    padding: var(--space-1);
    border: 1px solid var(--line);
    border-radius: var(--radius);
    background: var(--surface);
    box-shadow: var(--shadow);
    color: var(--text);
  }
  button {
    width: 100%;
    height: var(--control);
    padding: 0 var(--space-2);
    border-radius: 4px;
    white-space: nowrap;
  }
  button:hover:enabled,
  button:focus-visible {
    background: var(--hover);
    outline-offset: -2px;
  }
  button:disabled {
    opacity: 0.45;
  }
</style>
