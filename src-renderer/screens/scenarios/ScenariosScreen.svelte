<script lang="ts">
  import Columns from '@lucide/svelte/icons/columns-2';
  import Copy from '@lucide/svelte/icons/copy';
  import Ellipsis from '@lucide/svelte/icons/ellipsis';
  import ListPlus from '@lucide/svelte/icons/list-plus';
  import Pencil from '@lucide/svelte/icons/pencil';
  import Play from '@lucide/svelte/icons/play';
  import Plus from '@lucide/svelte/icons/plus';
  import Trash from '@lucide/svelte/icons/trash';
  import type { Failure } from '../../../src-shared/failure.ts';
  import type { Run } from '../../../src-shared/run.ts';
  import { DEFAULT_SETTINGS, type Scenario } from '../../../src-shared/scenario.ts';
  import { putInBin } from '../../actions/bin.ts';
  import { chosenKind } from '../../actions/solve.ts';
  import Badge from '../../components/Badge.svelte';
  import Button from '../../components/Button.svelte';
  import EmptyState from '../../components/EmptyState.svelte';
  import Menu from '../../components/Menu.svelte';
  import NameDialog from '../../components/NameDialog.svelte';
  import Panel from '../../components/Panel.svelte';
  import Screen from '../../components/Screen.svelte';
  import type { MenuItem } from '../../components/types.ts';
  import { formatCost, formatCount } from '../../format.ts';
  import { project } from '../../state/project.svelte.ts';
  import { runs } from '../../state/runs.svelte.ts';
  import { scenarios } from '../../state/scenarios.svelte.ts';
  import { hasPlan, isActive, METHOD_LABELS, runStatus } from '../../status.ts';
  import { rulesLabel } from '../rules/origin.ts';
  import { settingDifferences } from './differences.ts';
  import DifferenceTable from './DifferenceTable.svelte';

  interface Naming {
    title: string;
    initial: string;
    submitLabel?: string;
    onsubmit: (name: string) => Promise<Failure | null>;
  }
  let naming = $state.raw<Naming | null>(null);
  let otherId = $state<number>();

  const { current } = $derived(scenarios);
  const others = $derived(scenarios.all.filter(({ id }) => id !== current?.id));
  const other = $derived(others.find(({ id }) => id === otherId) ?? others.at(0));
  /** A run that was stopped before it found anything does not hide the plan before it. */
  const latest = ({ id }: Scenario): Run | undefined =>
    runs.all.find((run) => run.scenarioId === id && (run.state !== 'stopped' || hasPlan(run)));
  const due = $derived(
    scenarios.all.filter((scenario) => {
      const run = latest(scenario);
      return !run || run.outOfDate || !(isActive(run) || hasPlan(run));
    }),
  );

  function create(title: string, name: string, settings = DEFAULT_SETTINGS): void {
    const onsubmit = (typed: string): Promise<Failure | null> => scenarios.create(typed, settings);
    naming = { title, initial: scenarios.freeName(name), submitLabel: 'Create', onsubmit };
  }
  const copy = ({ name, settings }: Scenario): void => create(`Copy ${name}`, `${name} copy`, settings);

  async function queue(list: readonly Scenario[]): Promise<void> {
    for (const { id } of list) await runs.start(id, chosenKind());
  }

  function itemsFor(scenario: Scenario): MenuItem[] {
    const { id, name } = scenario;
    const rename = {
      title: 'Rename the scenario',
      initial: name,
      onsubmit: (typed: string) => scenarios.rename(id, typed),
    };
    return [
      { label: 'Copy…', icon: Copy, run: () => copy(scenario) },
      { label: 'Rename…', icon: Pencil, run: () => (naming = rename) },
      {
        label: 'Delete',
        icon: Trash,
        disabled: scenarios.all.length === 1,
        run: () => putInBin('scenario', id, name),
      },
    ];
  }
</script>

<Screen title="Scenarios" subtitle="Each has its own rules, costs, bases, locks and bans">
  {#snippet actions()}
    <Button icon={Plus} onclick={() => create('New scenario', 'Scenario')}>New…</Button>
    <Button icon={Copy} onclick={() => current && copy(current)}>Copy…</Button>
    <Button
      icon={ListPlus}
      title="Solve every scenario that has no plan, or one that is out of date"
      disabled={due.length === 0}
      onclick={() => queue(due)}
    >
      Queue unsolved{due.length > 0 ? ` (${formatCount(due.length)})` : ''}
    </Button>
  {/snippet}
  <Panel>
    <div class="list">
      <table class="plain-table" aria-label="Scenarios">
        <thead>
          <tr>
            <th>Scenario</th>
            <th>{project.hasSchedule ? 'Rules' : 'Method'}</th>
            <th>Latest run</th>
            <th class="numeric">Cost</th>
            <th><span class="visually-hidden">Actions</span></th>
          </tr>
        </thead>
        <tbody>
          {#each scenarios.all as scenario (scenario.id)}
            {@const { id, name, settings } = scenario}
            {@const run = latest(scenario)}
            <tr class:chosen={id === current?.id}>
              <th scope="row">
                <label class="cluster">
                  <input
                    type="radio"
                    name="scenario"
                    checked={id === current?.id}
                    onchange={() => scenarios.choose(id)}
                  />
                  <strong class="truncate" title={name}>{name}</strong>
                </label>
              </th>
              <td class="truncate rules">
                {project.hasSchedule ? rulesLabel(settings.rules) : METHOD_LABELS[settings.method]}
              </td>
              <td>
                {#if run}
                  <span class="cluster status">
                    Run {run.number}
                    <Badge {...runStatus(run)} />
                    {#if run.outOfDate}<Badge tone="warn" label="Out of date" />{/if}
                  </span>
                {:else}<span class="muted">Not solved</span>{/if}
              </td>
              <td class="numeric">{formatCost(run?.plan?.cost ?? null)}</td>
              <td class="actions">
                <div class="cluster">
                  <Button
                    variant="quiet"
                    icon={Play}
                    label="Queue a run of {name}"
                    onclick={() => queue([scenario])}
                  />
                  <Menu label="More for {name}" icon={Ellipsis} iconOnly items={itemsFor(scenario)} />
                </div>
              </td>
            </tr>
          {/each}
        </tbody>
      </table>
    </div>
  </Panel>
  <Panel title="What differs" grow>
    {#snippet actions()}
      {#if others.length > 1}
        <label class="cluster muted">
          Compared with
          <select bind:value={() => other?.id, (id) => (otherId = id)}>
            {#each others as { id, name } (id)}<option value={id}>{name}</option>{/each}
          </select>
        </label>
      {/if}
    {/snippet}
    {#if current && other}
      <DifferenceTable
        names={[other.name, current.name]}
        differences={settingDifferences(other.settings, current.settings)}
      />
    {:else}
      <EmptyState
        icon={Columns}
        title="Ask “what if?”"
        text="Copy this scenario, change a rule in the copy and solve both. Compare then shows what the change costs."
      />
    {/if}
  </Panel>
</Screen>
{#if naming}<NameDialog {...naming} onclose={() => (naming = null)} />{/if}

<style>
  .list {
    position: relative;
    max-height: 42vh;
    margin-bottom: -1px;
    overflow: auto;
  }
  .chosen {
    background: var(--accent-soft);
  }
  strong,
  .rules,
  select {
    max-width: 210px;
  }
  select {
    color: var(--text);
  }
  input {
    margin: 0;
  }
  .status {
    white-space: nowrap;
  }
  td.actions {
    width: 0;
    padding: var(--space-1) var(--space-2);
  }
</style>
