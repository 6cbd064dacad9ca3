<!-- @component The commands that work on every screen, and the keys and menu events that give them. -->
<script lang="ts">
  import { onMount } from 'svelte';
  import type { Command } from '../../src-shared/api.ts';
  import { commandOfKey, SHORTCUTS } from '../../src-shared/shortcuts.ts';
  import { exportPlan } from '../actions/files.ts';
  import { openProjectFile, saveProjectFile } from '../actions/project-file.ts';
  import { createProject, openProject } from '../actions/projects.ts';
  import { announceEnd, solve } from '../actions/solve.ts';
  import Dialog from '../components/Dialog.svelte';
  import NameDialog from '../components/NameDialog.svelte';
  import type { ScreenEntry } from '../screens/screens.ts';
  import { onEvent } from '../state/api.svelte.ts';
  import { onCommand, runCommand } from '../state/commands.ts';
  import { messages } from '../state/messages.svelte.ts';
  import { navigation } from '../state/navigation.svelte.ts';
  import { preferences } from '../state/preferences.svelte.ts';
  import { runs } from '../state/runs.svelte.ts';
  import { isSaving } from '../state/saving.svelte.ts';
  import { hasOwnWindow } from '../transport/connect.ts';

  const MODIFIER = navigator.userAgent.includes('Mac') ? '⌘' : 'Ctrl';
  const TEXT_FIELDS = 'textarea, input:not([type=checkbox], [type=radio], [type=range])';
  let { screens }: { screens: readonly ScreenEntry[] } = $props();
  let dialog = $state<'new-project' | 'shortcuts' | null>(null);
  const onclose = (): void => void (dialog = null);
  const inDialog = (): boolean => document.querySelector('dialog[open]') !== null;
  const isForText = (command: Command): boolean =>
    (command === 'undo' || command === 'redo') && document.activeElement?.matches(TEXT_FIELDS) === true;

  onMount(() => {
    const endings = [
      onEvent('command', ({ command }) => {
        // Nothing but execCommand reaches a text field's own history.
        if (isForText(command)) document.execCommand(command);
        else if (command === 'stop' || !inDialog()) give(command);
      }),
      onEvent('open-project', ({ projectId }) => openProject(projectId)),
      onEvent('run-changed', ({ run }) => announceEnd(run)),
      onCommand('new-project', () => (dialog = 'new-project')),
      onCommand('shortcuts', () => (dialog = 'shortcuts')),
      onCommand('show-projects', () => (navigation.screen = 'projects')),
      onCommand('open-project-file', openProjectFile),
      onCommand('save-project-file', () => saveProjectFile()),
      onCommand('export', () => exportPlan('assignments-csv')),
      onCommand('undo', () => messages.undoLatest()),
      onCommand('solve', () => solve()),
      onCommand('stop', () => runs.stop()),
      onCommand('toggle-theme', () => preferences.toggleTheme()),
    ];
    return () => endings.forEach((end) => end());
  });

  /** Leaving a field saves it, which must happen before a run or a file reads it, or its screen goes. */
  function leaveField(): void {
    if (document.activeElement instanceof HTMLInputElement) document.activeElement.blur();
  }

  function give(command: Command): boolean {
    if (command === 'solve' || command === 'show-projects' || command === 'save-project-file') leaveField();
    return runCommand(command);
  }

  function onkeydown(event: KeyboardEvent): void {
    if (!(event.ctrlKey || event.metaKey) || event.altKey || event.defaultPrevented || inDialog()) return;
    const screen = /^[1-9]$/.test(event.key) ? screens.at(Number(event.key) - 1) : undefined;
    const command = commandOfKey(event.key, event.shiftKey);
    if (screen) {
      leaveField();
      navigation.screen = screen.id;
      event.preventDefault();
    } else if (command && !isForText(command)) {
      const isHeldDown = event.repeat && command !== 'undo' && command !== 'redo';
      if (isHeldDown || give(command)) event.preventDefault();
    }
  }

  /** The desktop window asks its own question, and would never close if the page refused too. */
  function onbeforeunload(event: BeforeUnloadEvent): void {
    if (!hasOwnWindow() && (runs.isSolving || isSaving())) event.preventDefault();
  }
</script>

<svelte:window {onkeydown} {onbeforeunload} />

{#if dialog === 'new-project'}
  <NameDialog
    title="New project"
    initial="Untitled"
    submitLabel="Create"
    onsubmit={createProject}
    {onclose}
  />
{:else if dialog === 'shortcuts'}
  {@const screenKeys = { keys: '1–9', label: 'Go to a screen' }}
  <Dialog title="Keyboard shortcuts" width={380} {onclose}>
    <dl class="stack">
      {#each [...Object.values(SHORTCUTS), screenKeys] as { keys, label } (keys)}
        <div class="cluster">
          <dt class="grow">{label}</dt>
          <dd class="cluster">
            {#each [MODIFIER, ...keys.split('+')] as key (key)}<kbd>{key}</kbd>{/each}
          </dd>
        </div>
      {/each}
    </dl>
  </Dialog>
{/if}

<style>
  dd {
    gap: var(--space-1);
  }
</style>
