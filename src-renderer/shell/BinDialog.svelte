<!-- @component The way back from any deletion: the bin, and the open project's earlier states. -->
<script lang="ts">
  import { onMount } from 'svelte';
  import type { Checkpoint, Deleted } from '../../src-shared/api/project.ts';
  import { restore } from '../actions/bin.ts';
  import Button from '../components/Button.svelte';
  import Dialog from '../components/Dialog.svelte';
  import { formatMoment } from '../format.ts';
  import { attempt } from '../state/api.svelte.ts';
  import { messages } from '../state/messages.svelte.ts';
  import { project } from '../state/project.svelte.ts';

  const KINDS: Record<Deleted['kind'], string> = { project: 'Project', scenario: 'Scenario', run: 'Run' };
  let { onclose }: { onclose: () => void } = $props();
  let deleted = $state.raw<readonly Deleted[]>();
  let checkpoints = $state.raw<readonly Checkpoint[]>();

  async function load(): Promise<void> {
    const projectId = project.id;
    deleted = await attempt('bin.list', { projectId });
    if (projectId !== null) checkpoints = await attempt('project.checkpoints', { projectId });
  }

  async function goBack({ revision, before }: Checkpoint): Promise<void> {
    const projectId = project.id;
    onclose();
    if (projectId === null || (await attempt('project.revert', { projectId, revision })) === undefined)
      return;
    messages.toast({ tone: 'good', text: `Went back to before “${before}”.` });
  }

  onMount(load);
</script>

<Dialog title="Bin and earlier states" width={560} {onclose}>
  <h3>Deleted</h3>
  <ul aria-label="Deleted">
    {#each deleted ?? [] as item (item.kind + item.id)}
      <li class="cluster">
        <span class="muted kind">{KINDS[item.kind]}</span>
        <span class="grow truncate" title={item.name}>{item.name}</span>
        <span class="muted small numeric">{formatMoment(item.deletedAt)}</span>
        <Button aria-label="Restore {item.name}" onclick={() => restore(item).then(load)}>Restore</Button>
      </li>
    {:else}
      <li class="cluster muted">
        {deleted && 'Deleted projects, scenarios and runs wait here. There are none.'}
      </li>
    {/each}
  </ul>
  {#if project.id !== null}
    <div>
      <h3>Earlier states of {project.name}</h3>
      <p class="muted">
        Its flights, pairings and crew before each recent import or deletion. Going back keeps the present
        state here too.
      </p>
    </div>
    <ul aria-label="Earlier states">
      {#each checkpoints ?? [] as checkpoint (checkpoint.revision)}
        <li class="cluster">
          <span class="grow truncate" title={checkpoint.before}>Before “{checkpoint.before}”</span>
          <span class="muted small numeric">{formatMoment(checkpoint.createdAt)}</span>
          <Button aria-label="Go back to before {checkpoint.before}" onclick={() => goBack(checkpoint)}>
            Go back
          </Button>
        </li>
      {:else}
        <li class="cluster muted">{checkpoints && 'There are none yet.'}</li>
      {/each}
    </ul>
  {/if}
</Dialog>

<style>
  ul {
    max-height: 26vh;
    overflow: auto;
    border: 1px solid var(--line);
    border-radius: var(--radius);
  }
  li {
    height: 42px;
    padding: 0 6px 0 var(--space-3);
  }
  li + li {
    border-top: 1px solid var(--line);
  }
  .kind {
    width: 60px;
  }
</style>
