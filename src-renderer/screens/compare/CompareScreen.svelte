<script lang="ts" module>
  /** The runs that the user picked, kept while they look at other screens. */
  const picked = $state<(number | undefined)[]>([undefined, undefined]);
</script>

<script lang="ts">
  import ArrowLeftRight from '@lucide/svelte/icons/arrow-left-right';
  import GitCompare from '@lucide/svelte/icons/git-compare-arrows';
  import { untrack } from 'svelte';
  import type { RunDetail } from '../../../src-shared/api/run.ts';
  import type { Run } from '../../../src-shared/run.ts';
  import Badge from '../../components/Badge.svelte';
  import Button from '../../components/Button.svelte';
  import EmptyState from '../../components/EmptyState.svelte';
  import Panel from '../../components/Panel.svelte';
  import Screen from '../../components/Screen.svelte';
  import { formatCost } from '../../format.ts';
  import { attempt } from '../../state/api.svelte.ts';
  import { navigation } from '../../state/navigation.svelte.ts';
  import { runs } from '../../state/runs.svelte.ts';
  import { withTask } from '../../state/tasks.svelte.ts';
  import { hasPlan, methodOf, runStatus } from '../../status.ts';
  import Comparison from './Comparison.svelte';

  const LABELS = ['First plan', 'Second plan'];
  let sides = $state.raw<readonly RunDetail[]>([]);

  const planned = $derived(runs.all.filter(hasPlan));
  /** Unless told otherwise: the latest plan, against the latest of another scenario or else the one before. */
  const pair = $derived.by((): Run[] => {
    const [first, second = planned.find((run) => run !== first)] = picked.map((id) =>
      planned.find((run) => run.id === id),
    );
    const rest = planned.filter((run) => run !== second);
    const other = first ?? rest.find(({ scenarioId }) => scenarioId !== second?.scenarioId) ?? rest.at(0);
    return other && second ? [other, second] : [];
  });
  /** Changes only when there is something new to fetch. */
  const wanted = $derived(JSON.stringify(pair.map(({ id, plan }) => ({ id, plan }))));

  $effect(() => {
    const asked = wanted;
    const ids = (JSON.parse(asked) as { id: number }[]).map(({ id }) => id);
    const load = (): Promise<(RunDetail | undefined)[]> =>
      Promise.all(ids.map((runId) => attempt('run.detail', { runId })));
    void untrack(() => withTask('Reading the plans', load)).then((details) => {
      if (asked === wanted) sides = details.filter((detail) => detail !== undefined);
    });
  });

  const pick = (ids: readonly number[]): void => void picked.splice(0, 2, ...ids);
  const ids = $derived(pair.map(({ id }) => id));
</script>

{#snippet chooser(side: number)}
  {@const run = pair[side]}
  <div class="cluster grow">
    <select
      class="grow"
      aria-label={LABELS[side]}
      bind:value={() => run.id, (id) => pick(id === ids[1 - side] ? ids.toReversed() : ids.with(side, id))}
    >
      {#each planned as each (each.id)}
        <option value={each.id}>
          Run {each.number} · {each.scenarioName} · {methodOf(each)} · {formatCost(each.plan?.cost ?? null)}
        </option>
      {/each}
    </select>
    {#if run.outOfDate}<Badge tone="warn" label="Out of date" />{/if}
    {#if !run.outOfDate || run.plan?.status === 'illegal'}<Badge {...runStatus(run)} />{/if}
  </div>
{/snippet}

<Screen title="Compare" subtitle="Changes read from the first plan to the second">
  {#if pair.length < 2}
    <Panel grow>
      <EmptyState
        icon={GitCompare}
        title="It takes two plans"
        text="Copy a scenario, change a rule and solve both; or edit a plan and compare it with the solver’s."
      >
        <Button variant="primary" onclick={() => (navigation.screen = 'scenarios')}>
          Go to the scenarios
        </Button>
      </EmptyState>
    </Panel>
  {:else}
    <div class="cluster">
      {@render chooser(0)}
      <Button
        variant="quiet"
        icon={ArrowLeftRight}
        label="Swap the plans"
        onclick={() => pick(ids.toReversed())}
      />
      {@render chooser(1)}
    </div>
    {#if sides.length === 2 && sides.every(({ run }, side) => run.id === ids[side])}<Comparison
        {sides}
      />{/if}
  {/if}
</Screen>
