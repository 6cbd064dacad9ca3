<script lang="ts" module>
  let selected = $state<'figures' | 'pairings' | 'legs' | 'settings'>('figures');
</script>

<script lang="ts">
  import type { RunDetail } from '../../../src-shared/api/run.ts';
  import { comparePlans } from '../../../src-shared/plan/compare.ts';
  import { noPlan } from '../../../src-shared/plan/plan.ts';
  import { sortedJson } from '../../../src-shared/run.ts';
  import Callout from '../../components/Callout.svelte';
  import Panel from '../../components/Panel.svelte';
  import ScrollingTable from '../../components/ScrollingTable.svelte';
  import Stat from '../../components/Stat.svelte';
  import Stats from '../../components/Stats.svelte';
  import Tabs from '../../components/Tabs.svelte';
  import type { Column } from '../../components/types.ts';
  import VirtualTable from '../../components/VirtualTable.svelte';
  import { formatChange, formatCount, formatShareChange } from '../../format.ts';
  import { settingDifferences } from '../scenarios/differences.ts';
  import DifferenceTable from '../scenarios/DifferenceTable.svelte';
  import { compareFigures } from './figures.ts';
  import PairingChanges from './PairingChanges.svelte';

  let { sides }: { sides: readonly RunDetail[] } = $props();

  const plans = $derived(sides.map(({ plan }) => plan ?? noPlan(null)));
  const comparison = $derived(comparePlans(plans[0], plans[1]));
  const figures = $derived(compareFigures(sides[0], sides[1]));
  const differences = $derived(settingDifferences(sides[0].run.settings, sides[1].run.settings));
  const names = $derived(sides.map(({ run }) => `Run ${run.number} · ${run.scenarioName}`));
  const costs = $derived(plans.map(({ cost }) => cost ?? 0));
  const isPricedAlike = $derived.by(() => {
    const [one, other] = sides.map(({ run: { kind, settings } }) =>
      kind === 'model' ? null : settings.rules.cost,
    );
    return sortedJson(one) === sortedJson(other);
  });
  const own = $derived(plans.map(({ pairings }) => pairings.length - comparison.shared.length));
  const legRows = $derived(
    [comparison.flownBeforeOnly, comparison.flownAfterOnly].flatMap((ids, side) => {
      const reasons = new Map(plans[1 - side].uncovered.map(({ id, reason }) => [id, reason]));
      return ids.map((id) => ({ id, side, reason: reasons.get(id) ?? 'It was not in the schedule.' }));
    }),
  );
  const legColumns: Column<(typeof legRows)[number]>[] = [
    { title: 'Leg', width: '200px', text: ({ id }) => id, sortBy: ({ id }) => id },
    { title: 'Flown only in', width: '90px', text: ({ side }) => `Run ${sides[side].run.number}` },
    { title: 'Why not in the other', text: ({ reason }) => reason },
  ];
  const tabs = $derived([
    { id: 'figures' as const, label: 'Figures' },
    { id: 'pairings' as const, label: 'Pairings that differ', count: own[0] + own[1] },
    { id: 'legs' as const, label: 'Legs flown in one only', count: legRows.length },
    { id: 'settings' as const, label: 'Settings that differ', count: differences.length },
  ]);
</script>

{#if !isPricedAlike}
  <Callout tone="warn" title="Costed differently">
    The two plans were not given the same pay and costs, so the change in cost is not all due to their
    pairings.
  </Callout>
{/if}
<Panel>
  <Stats>
    <Stat
      label="Change in cost"
      value={formatChange(costs[1] - costs[0])}
      hint="Each plan is costed under its own scenario"
    />
    <Stat label="As a share" value={formatShareChange(costs[0], costs[1]) || '–'} />
    <Stat
      label="Change in legs flown"
      value={formatChange(comparison.flownAfterOnly.length - comparison.flownBeforeOnly.length)}
      hint="An uncovered leg adds nothing to a plan’s cost"
    />
    <Stat label="Pairings in both" value={formatCount(comparison.shared.length)} />
    {#each sides as { run }, side (side)}<Stat
        label="Only in run {run.number}"
        value={formatCount(own[side])}
      />{/each}
  </Stats>
</Panel>
<Panel grow>
  <Tabs label="Differences" {tabs} bind:selected>
    {#if selected === 'figures'}
      <ScrollingTable label="Figures" lead="28%">
        <thead>
          <tr>
            <th>Figure</th>
            {#each [...names, 'Change', 'As a share'] as name}<th class="numeric truncate">
                {name}
              </th>{/each}
          </tr>
        </thead>
        <tbody>
          {#each figures as { label, before, after, change, share }}
            <tr>
              <th scope="row">{label}</th>
              <td class="numeric">{before}</td>
              <td class="numeric">{after}</td>
              <td class="numeric"><strong>{change}</strong></td>
              <td class="numeric muted">{share}</td>
            </tr>
          {/each}
        </tbody>
      </ScrollingTable>
    {:else if selected === 'pairings'}
      <PairingChanges {sides} {comparison} />
    {:else if selected === 'legs'}
      <VirtualTable
        label="Legs flown in one plan only"
        rows={legRows}
        columns={legColumns}
        empty="The two plans fly the same legs."
      />
    {:else}
      <DifferenceTable names={[names[0], names[1]]} {differences} />
    {/if}
  </Tabs>
</Panel>

<style>
  tbody tr:hover {
    background: var(--surface-sunken);
  }
</style>
