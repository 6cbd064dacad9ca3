<script lang="ts">
  import { legOf } from '../../../src-shared/plan/edit.ts';
  import type { Pairing, Plan, Uncovered } from '../../../src-shared/plan/plan.ts';
  import Badge from '../../components/Badge.svelte';
  import SearchBox from '../../components/SearchBox.svelte';
  import Tabs from '../../components/Tabs.svelte';
  import type { Column } from '../../components/types.ts';
  import VirtualTable from '../../components/VirtualTable.svelte';
  import { formatCents, formatCost, formatCount } from '../../format.ts';
  import { navigation } from '../../state/navigation.svelte.ts';
  import { project } from '../../state/project.svelte.ts';
  import { clockReader, legDay } from '../plan/clocks.ts';
  import { review } from '../plan/review.svelte.ts';
  import { routeText } from '../plan/route-text.ts';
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
  const flightOf = ({ id }: { id: string }): string => review.legs.get(id)?.flight ?? id;
  const departureOf = ({ id }: { id: string }): number => review.legs.get(id)?.departure ?? 0;
  const costOf = ({ id }: FlightRow): number | undefined => review.legCosts?.costs.get(id);
  const isLeg = ({ id }: { id: string }): boolean => id === review.leg?.id;
  const selectLeg = ({ id }: { id: string }): void => void (review.selection = { pairing: null, leg: id });
  const onopen = $derived(review.hasTimes ? () => (navigation.screen = 'timeline') : undefined);

  function noteOn(pairing: Pairing): string {
    const pin = review.pinOf(pairing);
    return [review.illegal.has(pairing) && 'illegal', pin].filter(Boolean).join(', ');
  }

  /** The columns that name a leg: by flight, route and time where it has them. */
  const legColumns: Column<{ id: string }>[] = $derived.by(() => {
    if (!review.hasTimes) return [{ title: 'Flight', width: '140px', text: byId, sortBy: byId }];
    const stations = ({ id }: { id: string }): string => `${legOf(review, id).from}–${legOf(review, id).to}`;
    return [
      { title: 'Flight', width: 'minmax(64px, 0.7fr)', text: flightOf, sortBy: flightOf },
      { title: 'Route', width: 'minmax(72px, 0.8fr)', text: stations, sortBy: stations },
      {
        title: review.legClock.name,
        width: '178px',
        text: ({ id }) => legDay(legOf(review, id), review.legClock.read),
        sortBy: departureOf,
      },
    ];
  });

  const pairingColumns: Column<Pairing>[] = $derived([
    { title: 'Pairing', width: '110px', text: byId, sortBy: byId, cell: name },
    ...(plan.pairings.some(baseOf) ? [{ title: 'Base', width: '48px', text: baseOf, sortBy: baseOf }] : []),
    {
      title: 'Cost',
      width: '76px',
      numeric: true,
      text: ({ cost }) => (review.isSupplied ? formatCost(cost) : formatCents(cost)),
      sortBy: ({ cost }) => cost,
    },
    {
      title: project.rowsTitle,
      width: '52px',
      numeric: true,
      text: (pairing) => formatCount(operated(pairing)),
      sortBy: operated,
    },
    review.hasTimes
      ? {
          title: 'Route',
          text: (pairing) =>
            routeText(pairing, review.legs, clockReader(review.clock, review.zones, review.baseOf(pairing))),
          sortBy: ({ legs }) => departureOf(legs[0]),
        }
      : {
          title: 'Route',
          text: ({ legs }) =>
            legs.map(({ id, deadhead }) => (deadhead ? `${id} (deadhead)` : id)).join(' › '),
          cell: route,
        },
  ]);
  const flightColumns: Column<FlightRow>[] = $derived([
    ...legColumns,
    {
      title: 'Operated by',
      width: 'minmax(76px, 1fr)',
      text: ({ operatedBy }) => operatedBy ?? 'Uncovered',
      cell: operator,
      sortBy: ({ operatedBy }) => operatedBy ?? '',
    },
    { title: 'Riding', width: 'minmax(40px, 0.8fr)', text: ({ riddenBy }) => riddenBy.join(', ') },
    {
      title: 'Crew cost',
      width: '72px',
      numeric: true,
      text: (row) => formatCents(costOf(row)),
      sortBy: (row) => costOf(row) ?? -Number.MAX_VALUE,
    },
  ]);
  const uncoveredColumns: Column<Uncovered>[] = $derived([
    ...legColumns,
    {
      title: 'Reason',
      width: 'minmax(80px, 4fr)',
      text: ({ reason }: Uncovered) => reason,
      sortBy: ({ reason }: Uncovered) => reason,
    },
  ]);
</script>

{#snippet route({ legs }: Pairing)}
  {#each legs as { id, deadhead }}<span class="leg small" class:deadhead>
      {id}{deadhead ? ' (deadhead)' : ''}
    </span>{' '}{/each}
{/snippet}
{#snippet name(pairing: Pairing)}
  {pairing.id}{#if noteOn(pairing)}{' '}<span class="small muted">{noteOn(pairing)}</span>{/if}
{/snippet}
{#snippet operator({ operatedBy }: FlightRow)}
  {#if operatedBy === null}<Badge tone="warn" label="Uncovered" />{:else}{operatedBy}{/if}
{/snippet}

<Tabs
  label="Parts of the plan"
  bind:selected
  tabs={[
    { id: 'pairings', label: 'Pairings', count: plan.pairings.length },
    { id: 'flights', label: project.rowsTitle, count: flights.length },
    { id: 'uncovered', label: 'Uncovered', count: plan.uncovered.length },
  ]}
>
  {#snippet actions()}<SearchBox label="Filter by flight or pairing" bind:value={query} />{/snippet}
  {#if selected === 'pairings'}
    <VirtualTable
      label="Pairings"
      columns={pairingColumns}
      rows={plan.pairings.filter(({ id, legs }) => matches(id, ...legs.map(flightOf)))}
      isSelected={(pairing) => pairing === review.pairing}
      onselect={({ id }) => (review.selection = { pairing: id, leg: null })}
      {onopen}
      {empty}
    />
  {:else if selected === 'flights'}
    <VirtualTable
      label={project.rowsTitle}
      columns={flightColumns}
      rows={flights.filter((row) => matches(flightOf(row), row.operatedBy, ...row.riddenBy))}
      isSelected={isLeg}
      onselect={selectLeg}
      {onopen}
      {empty}
    />
  {:else}
    <VirtualTable
      label="Uncovered {project.rowNoun}s"
      columns={uncoveredColumns}
      rows={plan.uncovered.filter((leg) => matches(flightOf(leg)))}
      isSelected={isLeg}
      onselect={selectLeg}
      {onopen}
      empty={empty ?? `Every ${project.rowNoun} is flown.`}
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
