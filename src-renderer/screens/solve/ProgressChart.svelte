<script lang="ts">
  import { untrack } from 'svelte';
  import uPlot from 'uplot';
  import type { Progress } from '../../../src-shared/run.ts';
  import Chart from '../../components/Chart.svelte';
  import { formatCost } from '../../format.ts';
  import { costRange } from './cost-range.ts';

  let { points, active }: { points: readonly Progress[]; active: boolean } = $props();

  const data = $derived<uPlot.AlignedData>([
    points.map(({ elapsed }) => elapsed),
    points.map(({ cost }) => cost),
    points.map(({ bound }) => (Number.isFinite(bound) ? bound : null)),
  ]);

  function options(
    token: (name: string) => string,
    axis: uPlot.Axis,
  ): Omit<uPlot.Options, 'width' | 'height'> {
    const line = (colour: string): uPlot.Series => ({
      stroke: token(colour),
      width: 2,
      paths: uPlot.paths.stepped?.({ align: 1 }),
      points: { show: true, size: 7, fill: token(colour), filter: (chart) => [chart.data[0].length - 1] },
    });
    return {
      cursor: { show: false },
      padding: [10, 24, 0, 4],
      scales: {
        x: { time: false, range: (_, __, most) => [0, most * 1.03 || 1] },
        y: { range: () => untrack(() => costRange(points)) },
      },
      axes: [
        { ...axis, size: 30, space: 90, values: (_, ticks) => ticks.map((tick) => `${tick} s`) },
        {
          ...axis,
          size: (_, labels) => 24 + 7 * Math.max(3, ...(labels ?? []).map(({ length }) => length)),
          values: (_, ticks) => ticks.map(formatCost),
        },
      ],
      series: [{}, line('--accent'), { ...line('--text-muted'), dash: [5, 4] }],
    };
  }
</script>

{#if points.some(({ cost, bound }) => cost !== null || bound !== null)}
  <ul class="cluster small muted">
    <li class="cluster"><span class="cost"></span>Best cost</li>
    <li class="cluster"><span></span>Lower bound</li>
  </ul>
  <Chart label="Best cost and lower bound over time" {data} {options} />
{:else}
  <p class="grow muted">
    {active ? 'The chart starts with the first plan or bound.' : 'This run has no plan or bound to chart.'}
  </p>
{/if}

<style>
  ul {
    justify-content: flex-end;
    gap: var(--space-4);
    padding: var(--space-1) var(--space-5) 0;
  }
  span {
    width: 18px;
    border-top: 2px dashed var(--text-muted);
  }
  .cost {
    border-top: 2px solid var(--accent);
  }
  p {
    display: grid;
    place-items: center;
  }
</style>
