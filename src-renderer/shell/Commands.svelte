<!-- @component The commands that work on every screen, and the keys and menu events that give them. -->
<script lang="ts">
  import { onMount } from 'svelte';
  import { exportPlan } from '../actions/files.ts';
  import { createProject, openProject } from '../actions/projects.ts';
  import { announceEnd, solve } from '../actions/solve.ts';
  import Dialog from '../components/Dialog.svelte';
  import NameDialog from '../components/NameDialog.svelte';
  import { SCREENS } from '../screens/screens.ts';
  import { onEvent } from '../state/api.svelte.ts';
  import { onCommand, runCommand } from '../state/commands.ts';
  import { navigation } from '../state/navigation.svelte.ts';
  import { preferences } from '../state/preferences.svelte.ts';
  import { project } from '../state/project.svelte.ts';
  import { runs } from '../state/runs.svelte.ts';
  import { MODIFIER, SHORTCUTS } from './shortcuts.ts';

  let dialog = $state<'new-project' | 'shortcuts' | null>(null);
  const onclose = (): void => void (dialog = null);
  const inDialog = (): boolean => document.querySelector('dialog[open]') !== null;

  onMount(() => {
    const endings = [
      onEvent('command', ({ command }) => (command === 'stop' || !inDialog()) && runCommand(command)),
      onEvent('open-project', ({ projectId }) => openProject(projectId)),
      onEvent('run-changed', ({ run }) => announceEnd(run)),
      onCommand('new-project', () => (dialog = 'new-project')),
      onCommand('shortcuts', () => (dialog = 'shortcuts')),
      onCommand('show-projects', () => (navigation.screen = 'projects')),
      onCommand('export', () => exportPlan('assignments-csv')),
      onCommand('solve', solve),
      onCommand('stop', () => runs.stop()),
      onCommand('toggle-theme', () => preferences.toggleTheme()),
    ];
    return () => endings.forEach((end) => end());
  });

  function onkeydown(event: KeyboardEvent): void {
    if (!(event.ctrlKey || event.metaKey) || event.altKey || event.repeat || inDialog()) return;
    const shortcut = SHORTCUTS.find(({ key }) => key.toLowerCase() === event.key.toLowerCase());
    const screen = /^[1-9]$/.test(event.key) && project.id !== null && SCREENS[Number(event.key) - 1];
    if (!shortcut && !screen) return;
    if (screen) navigation.screen = screen.id;
    // Leaving a field saves it, which must happen before the run starts.
    if (shortcut?.command === 'solve' && event.target instanceof HTMLInputElement) event.target.blur();
    if (!shortcut || runCommand(shortcut.command)) event.preventDefault();
  }
</script>

<svelte:window {onkeydown} />

{#if dialog === 'new-project'}
  <NameDialog
    title="New project"
    initial="Untitled"
    submitLabel="Create"
    onsubmit={createProject}
    {onclose}
  />
{:else if dialog === 'shortcuts'}
  <Dialog title="Keyboard shortcuts" width={380} {onclose}>
    <dl class="stack">
      {#each [...SHORTCUTS, { key: `1–${Math.min(9, SCREENS.length)}`, label: 'Go to a screen' }] as { key, label } (key)}
        <div class="cluster">
          <dt class="grow">{label}</dt>
          <dd><kbd>{MODIFIER}</kbd> <kbd>{key}</kbd></dd>
        </div>
      {/each}
    </dl>
  </Dialog>
{/if}
