<script lang="ts">
  import FileDown from '@lucide/svelte/icons/file-down';
  import FolderOpen from '@lucide/svelte/icons/folder-open';
  import Trash from '@lucide/svelte/icons/trash';
  import type { ProjectSummary } from '../../../src-shared/api/project.ts';
  import { openProjectFile, saveProjectFile } from '../../actions/project-file.ts';
  import { openProject } from '../../actions/projects.ts';
  import Badge from '../../components/Badge.svelte';
  import Button from '../../components/Button.svelte';
  import EmptyState from '../../components/EmptyState.svelte';
  import Panel from '../../components/Panel.svelte';
  import { formatMoment, plural } from '../../format.ts';
  import { project } from '../../state/project.svelte.ts';
  import { recent } from '../../state/recent.svelte.ts';

  $effect(() => void recent.refresh());

  const nameOf = ({ id, name }: ProjectSummary): string => (id === project.id ? project.name : name);
  const sizeOf = ({ flights, pairings }: ProjectSummary): string =>
    pairings === 0 ? plural(flights, 'leg') : `${plural(flights, 'flight')} · ${plural(pairings, 'pairing')}`;
</script>

<Panel title="Recent projects" grow>
  {#snippet actions()}
    <Button icon={FolderOpen} onclick={openProjectFile}>Open a project file…</Button>
  {/snippet}
  {#if recent.all?.length === 0}
    <EmptyState
      icon={FolderOpen}
      title="No projects yet"
      text="Import a file or solve an example. Your work is saved as you go, and listed here."
    />
  {:else if recent.all}
    <ul>
      {#each recent.all as summary (summary.id)}
        <li class="cluster">
          <button type="button" class="cluster grow" onclick={() => openProject(summary.id)}>
            <span class="grow">
              <strong class="truncate">{nameOf(summary)}</strong>
              <span class="muted">
                {sizeOf(summary)}
              </span>
            </span>
            {#if summary.id === project.id}<Badge tone="accent" label="Open" />{/if}
            <span class="muted small numeric">{formatMoment(summary.openedAt)}</span>
          </button>
          <Button
            variant="quiet"
            icon={FileDown}
            label="Save {nameOf(summary)} to a file"
            onclick={() => saveProjectFile(summary.id)}
          />
          <Button
            variant="quiet"
            icon={Trash}
            label="Delete {nameOf(summary)}"
            onclick={() => recent.delete(summary)}
          />
        </li>
      {/each}
    </ul>
  {/if}
</Panel>

<style>
  ul {
    overflow: auto;
  }
  li {
    padding-right: var(--space-2);
    border-bottom: 1px solid var(--line);
  }
  li:hover {
    background: var(--surface-sunken);
  }
  li > button {
    gap: var(--space-3);
    padding: 10px 0 10px var(--space-4);
    outline-offset: -2px;
  }
  strong {
    display: block;
  }
</style>
