<!-- @component The ways in for files: the chooser that the Import command opens, and a drop or a paste anywhere. -->
<script lang="ts">
  import FileUp from '@lucide/svelte/icons/file-up';
  import { onMount } from 'svelte';
  import { importFiles, importTarget } from '../actions/files.ts';
  import { droppedFiles } from '../screens/import/dropped-files.ts';
  import ImportDialog from '../screens/import/ImportDialog.svelte';
  import { waiting } from '../screens/import/intake.svelte.ts';
  import { onCommand } from '../state/commands.ts';
  import { project } from '../state/project.svelte.ts';

  let input: HTMLInputElement;
  /** Enter and leave fire for each element crossed, so they are counted. */
  let depth = $state(0);

  onMount(() => onCommand('import', () => input.click()));

  function onchange(): void {
    void importFiles([...(input.files ?? [])]);
    // Choosing the same file again, once it is corrected, must count as a change.
    input.value = '';
  }

  function drag(event: DragEvent, change: number): void {
    if (!event.dataTransfer?.types.includes('Files')) return;
    event.preventDefault();
    depth = Math.max(0, depth + change);
    if (event.type === 'drop') void droppedFiles(event.dataTransfer).then(importFiles);
  }

  function onpaste({ clipboardData, target }: ClipboardEvent): void {
    if (clipboardData === null || (target instanceof Element && target.closest('input, textarea'))) return;
    if (waiting.intake === null && document.querySelector('dialog[open]')) return;
    // Cells copied from a spreadsheet come as text, and as a picture of them too.
    const text = clipboardData.getData('text/plain');
    const files = [...clipboardData.files].filter(({ type }) => !type.startsWith('image/'));
    if (files.length === 0 && text.trim().includes('\n')) {
      const earlier = waiting.intake?.files.length ?? 0;
      files.push(new File([text], earlier === 0 ? 'Pasted table' : `Pasted table ${earlier + 1}`));
    }
    void importFiles(files);
  }
</script>

<svelte:window
  {onpaste}
  ondragenter={(event) => drag(event, 1)}
  ondragleave={(event) => drag(event, -1)}
  ondragover={(event) => drag(event, 0)}
  ondrop={(event) => drag(event, -depth)}
/>

<input bind:this={input} type="file" multiple hidden {onchange} />
{#each waiting.intake ? [waiting.intake] : [] as intake (intake)}
  <ImportDialog {intake} onclose={() => waiting.intake === intake && (waiting.intake = null)} />
{/each}
{#if depth > 0}
  <div class="stack">
    <FileUp size={32} />
    {importTarget() === null ? 'Drop to start a new project' : `Drop to import into ${project.name}`}
  </div>
{/if}

<style>
  div {
    position: fixed;
    inset: var(--space-2);
    z-index: 20;
    align-items: center;
    justify-content: center;
    border: 2px dashed var(--accent);
    border-radius: var(--radius-large);
    background: color-mix(in srgb, var(--accent-soft) 92%, transparent);
    color: var(--accent);
    font-size: var(--text-title);
    font-weight: 600;
    pointer-events: none;
  }
</style>
