<!-- @component A row for each person, under the lanes of open seats, with the filters and the inspector. -->
<script lang="ts" module>
  import { DAY } from '../../../src-shared/schedule/clock.ts';
  import { Viewport } from '../../components/timeline/viewport.svelte.ts';

  /** Each project keeps its zoom and position while other screens are visited. */
  const views = new Map<number, Viewport>();
</script>

<script lang="ts">
  import { untrack } from 'svelte';
  import type { CrewMember } from '../../../src-shared/crew/crew.ts';
  import type { Run } from '../../../src-shared/run.ts';
  import { RANKS } from '../../../src-shared/schedule/schedule.ts';
  import Button from '../../components/Button.svelte';
  import Panel from '../../components/Panel.svelte';
  import SearchBox from '../../components/SearchBox.svelte';
  import Legend from '../../components/timeline/Legend.svelte';
  import type { Spot } from '../../components/timeline/rows.ts';
  import Timeline from '../../components/timeline/Timeline.svelte';
  import Zoom from '../../components/timeline/Zoom.svelte';
  import { formatCount, plural } from '../../format.ts';
  import { personMatcher, RANK_TITLES } from '../crew/people.ts';
  import { spanOfLegs } from '../plan/plan-rows.ts';
  import { review } from '../plan/review.svelte.ts';
  import { preview } from './offers.ts';
  import { reseating } from './reseating.svelte.ts';
  import { crewOfRow, personRows, rowKeyOf, seatAt, vacancyRows } from './roster-rows.ts';
  import RosterInspector from './RosterInspector.svelte';
  import { seatKey, staffing } from './staffing.svelte.ts';

  let { run }: { run: Run } = $props();
  /** Further lanes of open seats come after the people. */
  const MOST_PINNED = 3;
  const MARGIN = 240;
  const NAMES_WIDTH = innerWidth < 1600 ? 240 : 290;
  const NO_FILTERS = { query: '', base: '', rank: '', only: '' as keyof typeof ONLY };
  const ONLY = {
    '': () => true,
    illegal: ({ id }: CrewMember) => staffing.breaches.has(id),
    locked: ({ id }: CrewMember) => staffing.locks.some(({ crew }) => crew === id),
    refused({ id }: CrewMember) {
      const hours = staffing.hours.get(id);
      return hours !== undefined && hours.requestsGranted < hours.requests;
    },
    idle: ({ id }: CrewMember) => staffing.hours.get(id)?.pairings === 0,
    nobody: () => false,
  };
  const projectId = untrack(() => run.projectId);
  const view =
    views.get(projectId) ?? new Viewport(Math.max(7, Math.round(innerWidth / 140)) * DAY, NAMES_WIDTH);
  views.set(projectId, view);
  let filters = $state({ ...NO_FILTERS });
  let timeline: Timeline;
  let inspector: RosterInspector;
  /** The lane of open seats that the cursor is on, while it is on none of its seats. */
  let lane = $state<string | null>(null);

  const period = $derived.by(() => {
    const { start, end } = spanOfLegs(review.schedule.legs);
    return { start: start - MARGIN, end: end + MARGIN };
  });
  const stations = $derived([...new Set(staffing.crew.map(({ base }) => base))].sort());
  const inOrder = $derived(
    staffing.crew.toSorted(
      (one, other) =>
        stations.indexOf(one.base) - stations.indexOf(other.base) ||
        RANKS.indexOf(one.ranks[0]) - RANKS.indexOf(other.ranks[0]),
    ),
  );
  const passes = (base: string, rank: string): boolean =>
    [base, ''].includes(filters.base) && [rank, ''].includes(filters.rank);
  /** A search for a pairing's name shows its people and its open seats. */
  const sought = $derived.by(() => {
    const wanted = filters.query.trim().toLowerCase();
    return [...staffing.trips].find(([id]) => id.toLowerCase() === wanted)?.[1];
  });
  const people = $derived.by(() => {
    const matches = personMatcher(filters.query);
    const aboard = Object.values(sought?.aboard ?? {}).flat();
    return inOrder.filter(
      (person) =>
        passes(person.base, person.ranks[0]) &&
        (matches(person) || aboard.includes(person.id)) &&
        ONLY[filters.only](person),
    );
  });
  const lanes = $derived(
    vacancyRows(
      [...staffing.vacancies.values()].filter(
        ({ trip, seat }) => passes(trip.base, seat) && (!sought || trip === sought.trip),
      ),
      period,
    ),
  );
  const rows = $derived([
    ...lanes.slice(0, MOST_PINNED),
    ...personRows(people, period),
    ...lanes.slice(MOST_PINNED),
  ]);

  const trip = $derived(staffing.seat && staffing.trips.get(staffing.seat.pairing)?.trip);
  const zone = $derived(
    review.zones.get(staffing.person?.base ?? trip?.base ?? (filters.base || stations[0])) ?? 'UTC',
  );
  const selected = $derived.by((): Spot | null => {
    const bar = staffing.seat ? seatKey(staffing.seat) : null;
    const row = staffing.person
      ? rowKeyOf(staffing.person.id)
      : (lanes.find(({ bars }) => bars.some(({ key }) => key === bar))?.key ?? lane);
    return row === null ? null : { row, bar };
  });

  $effect.pre(() => {
    view.span = period;
  });

  $effect(() => {
    const found = sought?.trip;
    if (found) untrack(() => view.reveal({ start: found.report, end: found.release }));
  });

  function onselect(spot: Spot | null): void {
    const crew = spot && crewOfRow(spot.row);
    staffing.selection = (spot && seatAt(spot)) ?? (crew === null ? null : { crew });
    lane = spot && crew === null ? spot.row : null;
  }

  function selectNext(): void {
    const next = people.at((people.findIndex((person) => person === staffing.person) + 1) % people.length);
    if (next) staffing.selection = { crew: next.id };
  }

  function ondrop(from: Spot, onto: string): void {
    const seat = seatAt(from);
    onselect(from);
    if (seat) void reseating.give(seat, crewOfRow(onto));
  }

  function onkeydown(event: KeyboardEvent): void {
    if (event.ctrlKey || event.metaKey || event.altKey || event.repeat) return;
    if (inspector.runKey(event.key)) event.preventDefault();
  }
</script>

<div class="cluster bar">
  <SearchBox label="Find a person or pairing" bind:value={filters.query} onenter={selectNext} />
  {#if stations.length > 1}
    <select aria-label="Base" bind:value={filters.base}>
      <option value="">All bases</option>
      {#each stations as station (station)}<option>{station}</option>{/each}
    </select>
  {/if}
  <select aria-label="Rank" bind:value={filters.rank}>
    <option value="">All ranks</option>
    {#each RANKS as rank (rank)}<option value={rank}>{RANK_TITLES[rank]}</option>{/each}
  </select>
  <select aria-label="Show" bind:value={filters.only}>
    <option value="">Everyone</option>
    <option value="illegal">Breaking rules</option>
    <option value="locked">With locks</option>
    <option value="refused">Request not granted</option>
    <option value="idle">Without work</option>
    <option value="nobody">Open seats only</option>
  </select>
  {#if Object.values(filters).some(Boolean)}
    <Button variant="quiet" onclick={() => (filters = { ...NO_FILTERS })}>Clear</Button>
  {/if}
  <p class="grow small muted truncate numeric" role="status">
    {people.length < inOrder.length ? `${formatCount(people.length)} of ` : ''}{plural(
      inOrder.length,
      'person',
      'people',
    )}
  </p>
</div>
<div class="split grow">
  <Panel grow>
    <!-- svelte-ignore a11y_no_static_element_interactions (it only hears keys from the timeline within) -->
    <div class="stack grow" {onkeydown}>
      <Timeline
        bind:this={timeline}
        label="Timeline of crew"
        pinned={Math.min(lanes.length, MOST_PINNED)}
        preview={(from, onto) => {
          const seat = seatAt(from);
          return seat && preview(seat, crewOfRow(onto));
        }}
        ondrop={reseating.isAllowed ? ondrop : undefined}
        {rows}
        {view}
        {zone}
        {selected}
        {onselect}
      />
    </div>
    <div class="cluster foot">
      <Legend
        entries={[
          ['leg', 'Pairing'],
          ...(staffing.kpis.belowRank > 0 ? ([['deadhead', 'Below rank']] as const) : []),
          ...(staffing.violations.length > 0 ? ([['breach', 'Illegal']] as const) : []),
          ['duty', 'Leave'],
          ['request', 'Request'],
          ['uncovered', 'Open'],
        ]}
      />
      <Zoom {view} anchor={trip?.report} />
    </div>
  </Panel>
  <RosterInspector bind:this={inspector} {run} onacted={() => timeline.focus()} />
</div>

<style>
  .bar {
    flex: none;
  }
  .split {
    display: flex;
    gap: var(--space-3);
  }
  .foot {
    flex: none;
    flex-wrap: wrap;
    justify-content: space-between;
    gap: 0;
    padding: 2px var(--space-1) 2px var(--space-3);
    border-top: 1px solid var(--line);
  }
</style>
