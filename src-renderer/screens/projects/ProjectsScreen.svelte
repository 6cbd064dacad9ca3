<script lang="ts">
  import FileUp from '@lucide/svelte/icons/file-up';
  import Play from '@lucide/svelte/icons/play';
  import Plus from '@lucide/svelte/icons/plus';
  import { onMount } from 'svelte';
  import type { Example } from '../../../src-shared/api/import.ts';
  import { solveExample } from '../../actions/projects.ts';
  import Button from '../../components/Button.svelte';
  import Panel from '../../components/Panel.svelte';
  import Screen from '../../components/Screen.svelte';
  import { attempt } from '../../state/api.svelte.ts';
  import { runCommand } from '../../state/commands.ts';
  import { tasks } from '../../state/tasks.svelte.ts';
  import RecentProjects from './RecentProjects.svelte';

  let examples = $state.raw<readonly Example[]>([]);

  onMount(async () => {
    examples = (await attempt('example.list', {})) ?? [];
  });
</script>

<Screen title="Projects">
  <div class="columns grow">
    <div class="stack start">
      <div class="stack drop">
        <span><FileUp size={22} /></span>
        <div>
          <h2>Bring your schedule or pairings</h2>
          <p class="muted">
            Drop or paste files anywhere in this window: a flight schedule, candidate pairings, a crew list,
            or all of them.
          </p>
        </div>
        <div class="cluster">
          <Button variant="primary" icon={FileUp} onclick={() => runCommand('import')}>Import files…</Button>
          <Button icon={Plus} onclick={() => runCommand('new-project')}>Start an empty project</Button>
        </div>
      </div>
      <Panel title="Try an example">
        <ul>
          {#each examples as { id, title, description }, at (id)}
            <li>
              <div class="grow">
                <h3>{title}</h3>
                <p class="muted">{description}</p>
              </div>
              <Button
                variant={at === 0 ? 'primary' : 'plain'}
                icon={Play}
                aria-label="Solve example: {title}"
                disabled={tasks.size > 0}
                onclick={() => solveExample(id)}
              >
                Solve example
              </Button>
            </li>
          {/each}
        </ul>
      </Panel>
    </div>
    <RecentProjects />
  </div>
</Screen>

<style>
  .columns {
    display: grid;
    grid-template: minmax(0, 1fr) / minmax(400px, 1fr) minmax(0, 1fr);
    gap: var(--space-3);
  }
  .start {
    overflow: auto;
  }
  .drop {
    align-items: center;
    gap: var(--space-4);
    padding: var(--space-6) var(--space-5);
    border: 1px dashed var(--line-strong);
    border-radius: var(--radius-large);
    background: var(--surface);
    text-align: center;
  }
  .drop span {
    display: flex;
    padding: var(--space-3);
    border-radius: 50%;
    background: var(--accent-soft);
    color: var(--accent);
  }
  .drop p {
    max-width: 340px;
    margin-top: var(--space-1);
  }
  h2 {
    font-size: var(--text-large);
  }
  li {
    display: flex;
    align-items: center;
    gap: var(--space-4);
    padding: var(--space-3) var(--space-4);
  }
  li + li {
    border-top: 1px solid var(--line);
  }
</style>
