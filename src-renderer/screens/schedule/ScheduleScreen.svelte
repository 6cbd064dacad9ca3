<script lang="ts">
  import FileUp from '@lucide/svelte/icons/file-up';
  import Pencil from '@lucide/svelte/icons/pencil';
  import Plane from '@lucide/svelte/icons/plane';
  import Plus from '@lucide/svelte/icons/plus';
  import Trash from '@lucide/svelte/icons/trash';
  import Wrench from '@lucide/svelte/icons/wrench';
  import { tick } from 'svelte';
  import { lengthText, timeOfDay, toLocal } from '../../../src-shared/schedule/clock.ts';
  import type { Leg } from '../../../src-shared/schedule/schedule.ts';
  import { startRun } from '../../actions/solve.ts';
  import Button from '../../components/Button.svelte';
  import Callout from '../../components/Callout.svelte';
  import Dialog from '../../components/Dialog.svelte';
  import EmptyState from '../../components/EmptyState.svelte';
  import Panel from '../../components/Panel.svelte';
  import Screen from '../../components/Screen.svelte';
  import SearchBox from '../../components/SearchBox.svelte';
  import type { Column } from '../../components/types.ts';
  import VirtualTable from '../../components/VirtualTable.svelte';
  import { formatCount, formatDay, plural } from '../../format.ts';
  import { runCommand } from '../../state/commands.ts';
  import { shown } from '../../state/plan.svelte.ts';
  import { preferences } from '../../state/preferences.svelte.ts';
  import { project } from '../../state/project.svelte.ts';
  import { runs } from '../../state/runs.svelte.ts';
  import { scenarios } from '../../state/scenarios.svelte.ts';
  import { cancelLegs } from './edits.ts';
  import LegDialog from './LegDialog.svelte';
  import { dayMark, findLegs, legTimes, zonesFor } from './legs.ts';

  let table = $state<{ reveal(): void }>();
  let query = $state('');
  let selectedId = $state<string | null>(null);
  let dialog = $state<'add' | 'change' | 'cancel-all' | null>(null);

  const { legs, stations } = $derived(project.schedule);
  const clocks = $derived(
    new Map([
      ['local', 'Local time'],
      ['utc', 'UTC'],
      // Bases come first. Suggesting them would hold up the first frame of a long schedule, so every station follows.
      ...[
        ...scenarios.settings.bases.map(({ station }) => station),
        ...stations.map(({ code }) => code).sort(),
      ].map((code) => [`at:${code}`, `${code} time`] as const),
    ]),
  );
  const clock = $derived(
    [...clocks.keys()].find((id) => id === preferences.get('schedule.clock')) ?? 'local',
  );
  const zoneAt = $derived(zonesFor(clock, stations));
  const inOrder = $derived(legs.toSorted((one, other) => one.departure - other.departure));
  const rows = $derived(findLegs(inOrder, stations, query, zoneAt));
  const selected = $derived(rows.find(({ id }) => id === selectedId));
  const leaves = (leg: Leg): number => toLocal(zoneAt(leg.from), leg.departure);
  const subtitle = $derived.by(() => {
    if (legs.length === 0) return undefined;
    const period = [inOrder[0], inOrder[legs.length - 1]].map((leg) => formatDay(leaves(leg))).join(' to ');
    return `${plural(legs.length, 'leg')} · ${plural(stations.length, 'station')} · ${period}`;
  });

  function named(
    title: string,
    key: 'id' | 'flight' | 'from' | 'to' | 'fleet' | 'tail',
    width: string,
  ): Column<Leg>[] {
    const text = (leg: Leg): string => leg[key] ?? '';
    return legs.some(text) ? [{ title, width, text, sortBy: text }] : [];
  }
  const columns = $derived<Column<Leg>[]>([
    { title: 'Date', width: '116px', text: (leg) => formatDay(leaves(leg)), sortBy: leaves },
    ...named('Flight', 'flight', 'minmax(80px, 120px)'),
    ...named('From', 'from', '64px'),
    ...named('To', 'to', '64px'),
    {
      title: 'Departs',
      width: '64px',
      numeric: true,
      text: (leg) => legTimes(leg, zoneAt).departs,
      sortBy: (leg) => timeOfDay(leaves(leg)),
    },
    {
      title: 'Arrives',
      width: '64px',
      numeric: true,
      text: (leg) => `${legTimes(leg, zoneAt).arrives} ${dayMark(legTimes(leg, zoneAt).daysLater)}`,
      cell: arrivalCell,
      sortBy: ({ to, arrival }) => timeOfDay(toLocal(zoneAt(to), arrival)),
    },
    {
      title: 'Block',
      width: '56px',
      numeric: true,
      text: ({ departure, arrival }) => lengthText(arrival - departure),
      sortBy: ({ departure, arrival }) => arrival - departure,
    },
    ...named('Fleet', 'fleet', '64px'),
    ...named('Tail', 'tail', '80px'),
    ...named('Id', 'id', 'minmax(80px, 1fr)'),
  ]);

  async function show(id: string): Promise<void> {
    selectedId = id;
    if (!selected) query = '';
    await tick();
    table?.reveal();
  }
</script>

{#snippet arrivalCell(leg: Leg)}
  {@const { arrives, daysLater } = legTimes(leg, zoneAt)}
  {arrives}<sup class="muted">{dayMark(daysLater)}</sup>
{/snippet}

<Screen title="Schedule" {subtitle}>
  {#snippet actions()}
    {#if legs.length > 0}
      <Button icon={Plus} onclick={() => (dialog = 'add')}>Add leg</Button>
      <Button icon={FileUp} onclick={() => runCommand('import')}>Import…</Button>
    {/if}
  {/snippet}
  <Panel grow>
    {#if legs.length === 0}
      <EmptyState
        icon={Plane}
        title="There is no schedule yet"
        text="Import your flights, or type them in. With stations and times, Tripwright builds the pairings for you."
      >
        <Button variant="primary" icon={FileUp} onclick={() => runCommand('import')}>Import…</Button>
        <Button icon={Plus} onclick={() => (dialog = 'add')}>Add leg</Button>
      </EmptyState>
    {:else}
      <div class="cluster toolbar">
        <SearchBox
          label="Flight, station, route or date"
          bind:value={query}
          onenter={() => rows[0] && show(rows[0].id)}
        />
        <select aria-label="Clock" bind:value={() => clock, (id) => preferences.set('schedule.clock', id)}>
          {#each clocks as [id, label] (id)}<option value={id}>{label}</option>{/each}
        </select>
        <span class="grow muted" role="status">
          {query.trim() ? `${formatCount(rows.length)} of ${plural(legs.length, 'leg')}` : ''}
        </span>
        {#if rows.length > 1 && rows.length < legs.length}
          <Button onclick={() => (dialog = 'cancel-all')}>Cancel all {formatCount(rows.length)}…</Button>
        {/if}
        <Button icon={Pencil} disabled={!selected} onclick={() => (dialog = 'change')}>
          Retime or change…
        </Button>
        <Button icon={Trash} disabled={!selected} onclick={() => selected && cancelLegs([selected])}>
          Cancel leg
        </Button>
      </div>
      <VirtualTable
        bind:this={table}
        label="Legs"
        {rows}
        {columns}
        empty="No leg matches. Try a flight, a station, a route such as {legs[0].from}-{legs[0]
          .to}, or a date such as {legTimes(legs[0], zoneAt).date}."
        isSelected={({ id }) => id === selectedId}
        onselect={({ id }) => (selectedId = id)}
        onopen={() => (dialog = 'change')}
        ondelete={(leg) => cancelLegs([leg])}
      />
    {/if}
  </Panel>
  {#if shown.run?.outOfDate && shown.run.kind !== 'model' && legs.length > 0 && !runs.active}
    {@const { id, number } = shown.run}
    <Callout tone="warn" title="The plan of run {number} is out of date">
      A repair keeps as much of it as it can.
      {#snippet actions()}<Button icon={Wrench} onclick={() => startRun('repair', id)}>
          Repair the plan
        </Button>{/snippet}
    </Callout>
  {/if}
</Screen>

{#if dialog === 'cancel-all'}
  <Dialog
    title="Cancel {plural(rows.length, 'leg')}?"
    submitLabel="Cancel the legs"
    closeLabel="Keep them"
    onsubmit={() => cancelLegs(rows)}
    onclose={() => (dialog = null)}
  >
    <p>Every leg that matches “{query.trim()}” leaves the schedule. You can undo this.</p>
  </Dialog>
{:else if dialog}
  <LegDialog
    leg={selected ?? rows.at(0)}
    isNew={dialog === 'add'}
    {clock}
    clockLabel={clocks.get(clock) ?? ''}
    onsaved={show}
    onclose={() => (dialog = null)}
  />
{/if}

<style>
  /* It hangs in the gap between columns, so that the times stay in line. */
  sup {
    position: absolute;
    margin-left: 2px;
    font-size: 10px;
  }
</style>
