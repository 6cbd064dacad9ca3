<!-- @component The plan's pairings on a timeline, with its filters and the inspector. -->
<script lang="ts" module>
  import { DAY } from '../../../src-shared/schedule/clock.ts';
  import { Viewport } from '../../components/timeline/viewport.svelte.ts';

  /** Each project keeps its zoom and position while other screens are visited. */
  const views = new Map<number, Viewport>();
</script>

<script lang="ts">
  import { untrack } from 'svelte';
  import type { PlanEdit } from '../../../src-shared/plan/edit.ts';
  import type { Pairing } from '../../../src-shared/plan/plan.ts';
  import type { Run } from '../../../src-shared/run.ts';
  import Legend from '../../components/timeline/Legend.svelte';
  import { spanOf, type Spot } from '../../components/timeline/rows.ts';
  import Timeline from '../../components/timeline/Timeline.svelte';
  import Zoom from '../../components/timeline/Zoom.svelte';
  import { formatCount, plural } from '../../format.ts';
  import { editing, preview } from './editing.svelte.ts';
  import FilterBar from './FilterBar.svelte';
  import { NO_FILTERS, sieveOf } from './filters.ts';
  import Inspected from './Inspected.svelte';
  import { pairingOfRow, pairingRows, rowKeyOf, spanOfLegs, uncoveredRows } from './plan-rows.ts';
  import { review } from './review.svelte.ts';

  let { run }: { run: Run } = $props();
  /** More lanes of uncovered legs than this scroll with the pairings. */
  const MOST_PINNED = 4;
  const MARGIN = 180;
  const projectId = untrack(() => run.projectId);
  const view = views.get(projectId) ?? new Viewport(Math.max(2, Math.round(innerWidth / 520)) * DAY);
  views.set(projectId, view);
  let filters = $state({ ...NO_FILTERS });
  let timeline: Timeline;
  /** The lane of uncovered legs that the cursor is on, while it is on none of its legs. */
  let lane = $state<string | null>(null);

  const ONLY = {
    '': () => true,
    illegal: (pairing: Pairing) => review.illegal.has(pairing),
    pinned: (pairing: Pairing) => review.pinOf(pairing) !== undefined,
    changed: (pairing: Pairing) => review.changed?.has(pairing) ?? true,
    deadheads: ({ legs }: Pairing) => legs.some(({ deadhead }) => deadhead),
  };
  const startOf = ({ legs }: Pairing): number => review.legs.get(legs[0]?.id)?.departure ?? Infinity;
  const sieve = $derived(sieveOf(filters, review.legs));
  const inOrder = $derived(review.pairings.toSorted((a, b) => startOf(a) - startOf(b) || 0));
  const passing = $derived(inOrder.filter((each) => sieve.passesPairing(each) && ONLY[filters.only](each)));
  const open = $derived(
    [...review.uncovered.keys()].flatMap((id) => review.legs.get(id) ?? []).filter(sieve.passesLeg),
  );
  const mainBase = $derived(filters.base || (review.bases.at(0)?.station ?? ''));
  const lanes = $derived(uncoveredRows(open, mainBase, sieve.isMatch));
  const rows = $derived([...lanes, ...pairingRows(passing, sieve.isMatch)]);
  const zone = $derived(
    (review.clock !== 'utc' && review.zones.get(review.pairing ? review.baseOf(review.pairing) : mainBase)) ||
      'UTC',
  );
  const selected = $derived.by((): Spot | null => {
    const bar = review.leg?.id ?? null;
    const row = review.pairing
      ? rowKeyOf(review.pairing.id)
      : (lanes.find(({ bars }) => bars.some(({ key }) => key === bar))?.key ?? lane);
    return row === null ? null : { row, bar };
  });
  const anchor = $derived(review.legs.get((review.leg ?? review.pairing?.legs.at(0))?.id ?? '')?.departure);
  const count = $derived(
    `${passing.length < inOrder.length ? `${formatCount(passing.length)} of ` : ''}${plural(inOrder.length, 'pairing')}`,
  );

  $effect.pre(() => {
    const { start, end } = spanOfLegs(review.schedule.legs);
    view.span = { start: start - MARGIN, end: end + MARGIN };
  });

  // A new filter shows the first of what passes it.
  let lastFilters = JSON.stringify(NO_FILTERS);
  $effect(() => {
    if (lastFilters === JSON.stringify(filters)) return;
    lastFilters = JSON.stringify(filters);
    untrack(() => {
      const bars = rows.at(lanes.length)?.bars ?? lanes[0].bars;
      view.top = 0;
      if (bars.length > 0) view.reveal(bars.find(({ isMatch }) => isMatch) ?? spanOf(bars));
      if (!Object.values(filters).some(Boolean)) timeline.reveal();
    });
  });

  function onselect(spot: Spot | null): void {
    review.selection = spot && { pairing: pairingOfRow(spot.row), leg: spot.bar };
    lane = spot && pairingOfRow(spot.row) === null ? spot.row : null;
  }

  /** Steps through what the search found. */
  function selectNext(): void {
    const spots = rows.flatMap(({ key: row, bars }): Spot[] => {
      const found = bars.filter(({ isMatch }) => isMatch).map(({ key }) => ({ row, bar: key }));
      return found.length > 0 || pairingOfRow(row) === null ? found : [{ row, bar: null }];
    });
    const at = spots.findIndex(({ row, bar }) => row === selected?.row && bar === selected.bar);
    if (spots.length > 0) onselect(spots[(at + 1) % spots.length]);
  }

  function editOfDrop({ row, bar }: Spot, onto: string): PlanEdit | null {
    const [from, to] = [pairingOfRow(row), pairingOfRow(onto)];
    if (bar === null) return null;
    if (to !== null) return { kind: 'move', leg: bar, from, to };
    return from === null ? null : { kind: 'remove', pairing: from, leg: bar };
  }

  function ondrop(from: Spot, onto: string): void {
    const edit = editOfDrop(from, onto);
    onselect(from);
    if (edit) void editing.apply(edit);
  }
</script>

<FilterBar bind:filters {count} onnext={selectNext} />
<Inspected {run}>
  <Timeline
    bind:this={timeline}
    label="Timeline of pairings"
    pinned={lanes.length <= MOST_PINNED ? lanes.length : 0}
    preview={(from, onto) => {
      const edit = editOfDrop(from, onto);
      return edit && preview(edit);
    }}
    ondrop={editing.isAllowed ? ondrop : undefined}
    {rows}
    {view}
    {zone}
    {selected}
    {onselect}
  />
  <div class="cluster foot">
    <Legend
      entries={[
        ['leg', 'Leg'],
        ['deadhead', 'Deadhead'],
        ['duty', 'Duty'],
        ['layover', 'Layover'],
        ['uncovered', 'Uncovered'],
      ]}
    />
    <Zoom {view} {anchor} />
  </div>
</Inspected>

<style>
  .foot {
    flex: none;
    flex-wrap: wrap;
    justify-content: space-between;
    gap: 0;
    padding: 2px var(--space-1) 2px var(--space-3);
    border-top: 1px solid var(--line);
  }
</style>
