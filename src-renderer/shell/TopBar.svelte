<script lang="ts">
  import Activity from '@lucide/svelte/icons/activity';
  import Check from '@lucide/svelte/icons/check';
  import FileDown from '@lucide/svelte/icons/file-down';
  import Pencil from '@lucide/svelte/icons/pencil';
  import Play from '@lucide/svelte/icons/play';
  import Square from '@lucide/svelte/icons/square';
  import { openProject } from '../actions/projects.ts';
  import Button from '../components/Button.svelte';
  import NameDialog from '../components/NameDialog.svelte';
  import { formatElapsed, formatGap } from '../format.ts';
  import { runCommand } from '../state/commands.ts';
  import { project } from '../state/project.svelte.ts';
  import { runs } from '../state/runs.svelte.ts';
  import { isSaving } from '../state/saving.svelte.ts';
  import { scenarios } from '../state/scenarios.svelte.ts';
  import { tasks } from '../state/tasks.svelte.ts';

  let renaming = $state(false);
  const task = $derived([...tasks.values()].at(-1));
  const activity = $derived.by(() => {
    const progress = runs.active && runs.history(runs.active.id).at(-1);
    if (!progress) return runs.active?.state === 'queued' ? 'Queued' : 'Starting';
    return (
      formatElapsed(progress.elapsed) + (progress.gap === null ? '' : ` · gap ${formatGap(progress.gap)}`)
    );
  });
</script>

<header class="cluster">
  {#if project.id === null}
    <span class="muted">No project open</span>
  {:else}
    <strong class="truncate" title={project.name}>{project.name}</strong>
    <Button variant="quiet" icon={Pencil} label="Rename the project" onclick={() => (renaming = true)} />
    <Button
      variant="quiet"
      icon={FileDown}
      label="Save the project to a file"
      onclick={() => runCommand('save-project-file')}
    />
    <span class="cluster small muted saved">
      {#if isSaving()}Saving…{:else}<Check size={13} />Saved{/if}
    </span>
  {/if}
  <div class="cluster grow task muted" role="status">
    {#if task}
      <span class="truncate">{task.label}…</span>
      {#if task.fraction === null}<progress aria-label={task.label}></progress>{:else}<progress
          aria-label={task.label}
          value={task.fraction}
        ></progress>{/if}
    {/if}
  </div>
  {#if runs.solving && runs.solving.projectId !== project.id}
    {@const { projectId } = runs.solving}
    <Button variant="quiet" icon={Activity} onclick={() => openProject(projectId, 'solve')}>
      Another project is solving
    </Button>
  {/if}
  {#if project.id !== null}
    {#if runs.active}<span class="muted numeric activity">{activity}</span>{/if}
    <label class="muted" for="scenario">Scenario</label>
    <select
      id="scenario"
      value={scenarios.current?.id}
      onchange={(event) => scenarios.choose(Number(event.currentTarget.value))}
    >
      {#each scenarios.all as { id, name } (id)}<option value={id}>{name}</option>{/each}
    </select>
    <Button
      variant={runs.active ? 'danger' : 'primary'}
      icon={runs.active ? Square : Play}
      onclick={({ detail }) => detail < 2 && runCommand(runs.active ? 'stop' : 'solve')}
    >
      {runs.active ? 'Stop' : 'Solve'}
    </Button>
  {/if}
</header>
{#if renaming}
  <NameDialog
    title="Rename the project"
    initial={project.name}
    onsubmit={(name) => project.rename(name)}
    onclose={() => (renaming = false)}
  />
{/if}

<style>
  header {
    padding: 0 20px;
    border-bottom: 1px solid var(--line);
    background: var(--surface);
  }
  .saved {
    flex: none;
    gap: var(--space-1);
  }
  .task {
    justify-content: center;
  }
  .activity {
    margin-right: var(--space-3);
    white-space: nowrap;
  }
  header select {
    width: 170px;
  }
</style>
