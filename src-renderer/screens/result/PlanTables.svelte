<script lang="ts">
  import type { Pairing, Plan, Uncovered } from '../../../src-shared/plan/plan.ts';
  import Badge from '../../components/Badge.svelte';
  import SearchBox from '../../components/SearchBox.svelte';
  import Tabs from '../../components/Tabs.svelte';
  import type { Column } from '../../components/types.ts';
  import VirtualTable from '../../components/VirtualTable.svelte';
  import { formatCost, formatCount } from '../../format.ts';
  import { flightRows, type FlightRow } from './flight-rows.ts';

  let { plan, flightIds }: { plan: Plan; flightIds: readonly string[] } = $props();
  let selected = $state<'pairings' | 'flights' | 'uncovered'>('pairings');
  let query = $state('');

  const flights = $derived(flightRows(flightIds, plan));
  const wanted = $derived(query.trim().toLowerCase());
  const empty = $derived(wanted === '' ? undefined : `Nothing here matches “${query.trim()}”.`);
  const matches = (...names: (string | null)[]): boolean =>
    names.some((name) => name?.toLowerCase().includes(wanted));
  const operated = ({ legs }: Pairing): number => legs.filter(({ deadhead }) => !deadhead).length;
  const byId = ({ id }: { id: string }): string => id;
  const baseOf = ({ base }: Pairing): string => base ?? '';

  const pairingColumns: Column<Pairing>[] = $derived([
    { title: 'Pairing', width: '160px', text: byId, sortBy: byId },
    ...(plan.pairings.some(baseOf) ? [{ title: 'Base', width: '64px', text: baseOf, sortBy: baseOf }] : []),
    {
      title: 'Cost',
      width: '100px',
      numeric: true,
      text: ({ cost }) => formatCost(cost),
      sortBy: ({ cost }) => cost,
    },
    {
      title: 'Flights',
      width: '64px',
      numeric: true,
      text: (pairing) => formatCount(operated(pairing)),
      sortBy: operated,
    },
    {
      title: 'Route',
      text: ({ legs }) => legs.map(({ id, deadhead }) => (deadhead ? `${id} (deadhead)` : id)).join(' › '),
      cell: route,
    },
  ]);
  const flightColumns: Column<FlightRow>[] = [
    { title: 'Flight', width: '240px', text: byId, sortBy: byId },
    {
      title: 'Operated by',
      width: '240px',
      text: ({ operatedBy }) => operatedBy ?? 'Uncovered',
      cell: operator,
      sortBy: ({ operatedBy }) => operatedBy ?? '',
    },
    { title: 'Deadheading', text: ({ riddenBy }) => riddenBy.join(', ') },
  ];
  const uncoveredColumns: Column<Uncovered>[] = [
    { title: 'Flight', width: '160px', text: byId, sortBy: byId },
    { title: 'Reason', text: ({ reason }) => reason, sortBy: ({ reason }) => reason },
  ];
</script>

{#snippet route({ legs }: Pairing)}
  {#each legs as { id, deadhead }}<span class="leg small" class:deadhead>
      {id}{deadhead ? ' (deadhead)' : ''}
    </span>{' '}{/each}
{/snippet}
{#snippet operator({ operatedBy }: FlightRow)}
  {#if operatedBy === null}<Badge tone="warn" label="Uncovered" />{:else}{operatedBy}{/if}
{/snippet}

<Tabs
  label="Parts of the plan"
  bind:selected
  tabs={[
    { id: 'pairings', label: 'Pairings', count: plan.pairings.length },
    { id: 'flights', label: 'Flights', count: flights.length },
    { id: 'uncovered', label: 'Uncovered', count: plan.uncovered.length },
  ]}
>
  {#snippet actions()}<SearchBox label="Filter by flight or pairing" bind:value={query} />{/snippet}
  {#if selected === 'pairings'}
    <VirtualTable
      label="Pairings"
      columns={pairingColumns}
      rows={plan.pairings.filter(({ id, legs }) => matches(id, ...legs.map(byId)))}
      {empty}
    />
  {:else if selected === 'flights'}
    <VirtualTable
      label="Flights"
      columns={flightColumns}
      rows={flights.filter(({ id, operatedBy, riddenBy }) => matches(id, operatedBy, ...riddenBy))}
      {empty}
    />
  {:else}
    <VirtualTable
      label="Uncovered flights"
      columns={uncoveredColumns}
      rows={plan.uncovered.filter(({ id }) => matches(id))}
      empty={empty ?? 'Every flight is flown.'}
    />
  {/if}
</Tabs>

<style>
  .leg {
    display: inline-block;
    padding: 0 6px;
    border: 1px solid var(--line);
    border-radius: 4px;
    background: var(--surface-sunken);
  }
  .deadhead {
    border: 1px dashed var(--line-strong);
    background: none;
    color: var(--text-muted);
  }
</style>
