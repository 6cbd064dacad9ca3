<!-- @component A uPlot chart that fills its box and follows the theme. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import uPlot from 'uplot';
  import 'uplot/dist/uPlot.min.css';
  import { preferences } from '../state/preferences.svelte.ts';

  interface Props {
    /** What the chart shows, in words. */
    label: string;
    data: uPlot.AlignedData;
    /** `token` reads a design token, such as `--accent`; `axis` is the house style to spread into each axis. */
    options: (token: (name: string) => string, axis: uPlot.Axis) => Omit<uPlot.Options, 'width' | 'height'>;
  }
  let { label, data, options }: Props = $props();
  let box: HTMLElement;
  let width = $state(0);
  let height = $state(0);
  let chart = $state.raw<uPlot>();

  $effect(() => {
    // A canvas cannot use CSS variables, so a new theme needs a new chart.
    void preferences.theme;
    const token = (name: string): string => getComputedStyle(box).getPropertyValue(name).trim();
    const axis = {
      stroke: token('--text-muted'),
      font: `11px ${token('--font')}`,
      grid: { stroke: token('--line'), width: 1 },
      ticks: { show: false },
    };
    const settings = { legend: { show: false }, ...options(token, axis) };
    const made = untrack(() => new uPlot({ ...settings, width, height }, data, box));
    chart = made;
    return () => made.destroy();
  });
  $effect(() => chart?.setSize({ width, height }));
  $effect(() => chart?.setData(data));
</script>

<div
  class="grow"
  role="img"
  aria-label={label}
  bind:this={box}
  bind:clientWidth={width}
  bind:clientHeight={height}
></div>

<style>
  div {
    contain: strict;
  }
</style>
