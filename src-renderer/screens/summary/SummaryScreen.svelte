<script lang="ts">
  import { kpisOfReports } from '../../../src-shared/plan/kpis.ts';
  import Badge from '../../components/Badge.svelte';
  import Panel from '../../components/Panel.svelte';
  import Stat from '../../components/Stat.svelte';
  import { dayText } from '../../components/timeline/axis.ts';
  import { formatCents, formatCost, formatCount, formatMoney } from '../../format.ts';
  import { navigation } from '../../state/navigation.svelte.ts';
  import { shown } from '../../state/plan.svelte.ts';
  import { planStatus } from '../../status.ts';
  import { legName } from '../plan/clocks.ts';
  import PlanScreen from '../plan/PlanScreen.svelte';
  import { review } from '../plan/review.svelte.ts';
  import { named } from '../plan/route-text.ts';
  import BarChart from './BarChart.svelte';
  import { MOST_BARS, timedCharts, timedFigures, untimedCharts, type Chart } from './figures.ts';
  import RouteMap from './RouteMap.svelte';

  const SOURCES = {
    prices: 'What each adds to the cost at the margin, by the solver’s prices.',
    shared: 'Each pairing’s cost, shared among the legs that it operates.',
  };
  const kpis = $derived.by(() => {
    const reports = review.pairings.flatMap((pairing) => review.report(pairing) ?? []);
    const isWhole = review.hasTimes && reports.length === review.pairings.length;
    return shown.plan && isWhole ? kpisOfReports(shown.plan, reports) : null;
  });
  const legs = $derived(review.pairings.flatMap((pairing) => pairing.legs));
  const deadheads = $derived(legs.filter(({ deadhead }) => deadhead).length);

  function nameOf(id: string): string {
    const leg = review.legs.get(id);
    const { read } = review.legClock;
    return leg ? `${legName(leg)}, ${dayText(read(leg.from, leg.departure)).slice(4)}` : named('Flight', id);
  }

  function show(leg: string): void {
    review.selection = { pairing: null, leg };
    navigation.screen = review.hasTimes ? 'timeline' : 'result';
  }

  const dearest: Chart = $derived({
    title: 'Dearest legs to crew',
    rows: [...(review.legCosts?.costs ?? [])]
      .sort((a, b) => b[1] - a[1])
      .slice(0, MOST_BARS)
      .map(([id, value]) => ({ label: nameOf(id), value, text: formatCents(value), open: () => show(id) })),
    caption: SOURCES[review.legCosts?.source ?? 'shared'],
  });
</script>

<PlanScreen title="Summary">
  {#snippet tools()}
    {#if shown.run?.plan}<Badge {...planStatus(shown.run.plan)} />{/if}
  {/snippet}
  {#snippet children(_, plan)}
    {@const charts = kpis ? timedCharts(kpis, review.bases, review.isFromModel) : untimedCharts(plan)}
    <!-- svelte-ignore a11y_no_noninteractive_tabindex (it scrolls, so the keyboard must reach it) -->
    <div class="stack grow scroller" tabindex="0" role="group" aria-label="Figures and charts">
      <Panel>
        <dl>
          <Stat label="Cost" value={formatCost(plan.cost)} />
          <Stat label="Pairings" value={formatCount(plan.pairings.length)} />
          <Stat label="Legs flown" value={formatCount(legs.length - deadheads)} />
          <Stat label="Uncovered" value={formatCount(plan.uncovered.length)} />
          <Stat label="Deadheads" value={formatCount(deadheads)} />
          <Stat label="Cost per pairing" value={formatMoney((plan.cost ?? 0) / plan.pairings.length)} />
          {#each kpis ? timedFigures(kpis) : [] as figure (figure.label)}<Stat {...figure} />{/each}
        </dl>
      </Panel>
      <div class="charts">
        {#if review.legs.size > 0}
          <div class="map"><Panel title="Route map" grow><RouteMap /></Panel></div>
        {/if}
        {#each [...charts, dearest].filter(({ rows }) => rows.length > 0) as chart (chart.title)}
          <BarChart {...chart} />
        {/each}
      </div>
    </div>
  {/snippet}
</PlanScreen>

<style>
  .scroller {
    overflow: auto;
  }
  dl {
    display: grid;
    grid-template-columns: repeat(6, minmax(0, 1fr));
    gap: var(--space-3) var(--space-4);
    padding: var(--space-3) var(--space-4);
  }
  .charts {
    display: grid;
    flex: 1 0 auto;
    grid-template-columns: repeat(2, minmax(0, 1fr));
    align-content: start;
    gap: var(--space-3);
  }
  .map {
    display: flex;
    grid-row: span 2;
  }
  @media (min-width: 1600px) {
    dl:has(> :global(:nth-child(7))) {
      grid-template-columns: repeat(9, minmax(0, 1fr));
    }
    .charts:has(.map) {
      grid-template-columns: 1.6fr 1fr 1fr;
    }
    .map {
      grid-row: span 3;
    }
    .charts:has(.map) > :global(:nth-child(6)) {
      grid-column: span 2;
    }
  }
</style>
