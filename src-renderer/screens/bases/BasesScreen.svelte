<script lang="ts">
  import Pencil from '@lucide/svelte/icons/pencil';
  import { lengthText, offsetAt } from '../../../src-shared/schedule/clock.ts';
  import type { Station } from '../../../src-shared/schedule/schedule.ts';
  import Button from '../../components/Button.svelte';
  import Panel from '../../components/Panel.svelte';
  import Screen from '../../components/Screen.svelte';
  import SearchBox from '../../components/SearchBox.svelte';
  import type { Column } from '../../components/types.ts';
  import VirtualTable from '../../components/VirtualTable.svelte';
  import { formatCount } from '../../format.ts';
  import { project } from '../../state/project.svelte.ts';
  import { scenarios } from '../../state/scenarios.svelte.ts';
  import BaseList from './BaseList.svelte';
  import StationDialog from './StationDialog.svelte';

  let query = $state('');
  let selectedCode = $state<string | null>(null);
  let editing = $state.raw<Station | undefined>();

  const { legs, stations } = $derived(project.schedule);
  const departures = $derived.by(() => {
    const counts = new Map(stations.map(({ code }) => [code, 0]));
    for (const { from } of legs) counts.set(from, (counts.get(from) ?? 0) + 1);
    return counts;
  });
  const start = $derived(
    legs.reduce((first, { departure }) => Math.min(first, departure), legs[0]?.departure ?? 0),
  );
  const traffic = ({ code }: Station): number => departures.get(code) ?? 0;
  const offset = ({ zone }: Station): number => offsetAt(zone, start);
  const rows = $derived(
    stations
      .filter(({ code, name, zone }) =>
        `${code} ${name ?? ''} ${zone}`.toLowerCase().includes(query.trim().toLowerCase()),
      )
      .sort((one, other) => traffic(other) - traffic(one)),
  );
  const selected = $derived(rows.find(({ code }) => code === selectedCode));
  const columns: Column<Station>[] = [
    { title: 'Code', width: '56px', text: ({ code }) => code, sortBy: ({ code }) => code },
    {
      title: 'Name',
      width: 'minmax(80px, 1.5fr)',
      text: ({ name }) => name ?? '',
      sortBy: ({ name }) => name ?? '',
    },
    { title: 'Time zone', width: 'minmax(140px, 1fr)', text: ({ zone }) => zone, sortBy: ({ zone }) => zone },
    {
      title: 'Offset',
      width: '56px',
      numeric: true,
      text: (station) => `${offset(station) < 0 ? '−' : '+'}${lengthText(Math.abs(offset(station)))}`,
      sortBy: offset,
    },
    {
      title: 'Departures',
      width: '80px',
      numeric: true,
      text: (station) => formatCount(traffic(station)),
      sortBy: traffic,
    },
  ];
</script>

<Screen
  title="Bases and stations"
  subtitle="Bases belong to {scenarios.current?.name}; stations to the whole project"
>
  <div class="columns grow">
    {#key scenarios.current?.id}<BaseList {departures} />{/key}
    <Panel title="Stations" grow>
      {#snippet actions()}
        <SearchBox label="Find a station" bind:value={query} />
        <Button icon={Pencil} disabled={!selected} onclick={() => (editing = selected)}>Change…</Button>
      {/snippet}
      <VirtualTable
        label="Stations"
        {rows}
        {columns}
        empty="No station matches."
        isSelected={({ code }) => code === selectedCode}
        onselect={({ code }) => (selectedCode = code)}
        onopen={(station) => (editing = station)}
      />
    </Panel>
  </div>
</Screen>
{#if editing}<StationDialog station={editing} onclose={() => (editing = undefined)} />{/if}

<style>
  .columns {
    display: grid;
    grid-template: minmax(0, 1fr) / 360px minmax(0, 1fr);
    gap: var(--space-3);
  }
</style>
