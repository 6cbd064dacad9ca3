<script lang="ts">
  import Keyboard from '@lucide/svelte/icons/keyboard';
  import Moon from '@lucide/svelte/icons/moon';
  import Sun from '@lucide/svelte/icons/sun';
  import Trash from '@lucide/svelte/icons/trash';
  import Button from '../components/Button.svelte';
  import logo from '../icon.svg?no-inline';
  import type { ScreenEntry } from '../screens/screens.ts';
  import { runCommand } from '../state/commands.ts';
  import { navigation } from '../state/navigation.svelte.ts';
  import { preferences } from '../state/preferences.svelte.ts';
  import BinDialog from './BinDialog.svelte';

  let { screens, current }: { screens: readonly ScreenEntry[]; current: ScreenEntry } = $props();
  const groups = $derived(new Set(screens.map(({ group }) => group)));
  let showsBin = $state(false);
  const dark = $derived(preferences.theme === 'dark');
</script>

<nav aria-label="Screens">
  <div class="cluster brand"><img src={logo} alt="" width="22" height="22" />Tripwright</div>
  <div class="grow list">
    {#each groups as group (group)}
      {#if group}<p class="small muted">{group}</p>{/if}
      <ul aria-label={group}>
        {#each screens.filter((screen) => screen.group === group) as screen (screen.id)}
          <li>
            <button
              type="button"
              class="cluster"
              aria-current={screen === current ? 'page' : undefined}
              onclick={() => (navigation.screen = screen.id)}
            >
              <screen.icon size={16} />{screen.title}
            </button>
          </li>
        {/each}
      </ul>
    {/each}
  </div>
  <div class="cluster foot">
    <Button
      variant="quiet"
      icon={dark ? Sun : Moon}
      label="Switch to the {dark ? 'light' : 'dark'} theme"
      onclick={() => runCommand('toggle-theme')}
    />
    <Button
      variant="quiet"
      icon={Keyboard}
      label="Keyboard shortcuts"
      onclick={() => runCommand('shortcuts')}
    />
    <Button variant="quiet" icon={Trash} label="Bin and earlier states" onclick={() => (showsBin = true)} />
  </div>
</nav>
{#if showsBin}<BinDialog onclose={() => (showsBin = false)} />{/if}

<style>
  nav {
    display: flex;
    grid-row: span 2;
    flex-direction: column;
    border-right: 1px solid var(--line);
    background: var(--surface);
  }
  .brand {
    height: 48px;
    padding: 0 var(--space-4);
    font-size: var(--text-large);
    font-weight: 650;
    letter-spacing: -0.02em;
  }
  .list,
  .foot {
    padding: var(--space-2);
  }
  .list {
    overflow: auto;
  }
  p {
    padding: var(--space-3) 10px var(--space-1);
  }
  button {
    gap: 10px;
    width: 100%;
    height: 30px;
    margin-bottom: 1px;
    padding: 0 10px;
    border-radius: var(--radius);
    font-weight: 500;
  }
  button:hover:enabled {
    background: var(--hover);
  }
  button[aria-current]:enabled {
    background: var(--accent-soft);
    color: var(--accent);
    font-weight: 620;
  }
</style>
