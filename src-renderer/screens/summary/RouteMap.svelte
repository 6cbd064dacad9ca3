<script lang="ts">
  import { plural } from '../../format.ts';
  import { review } from '../plan/review.svelte.ts';
  import { labelled, layOut, linksOf } from './route-map.ts';

  let width = $state(0);
  let height = $state(0);
  const links = $derived(linksOf(review.schedule, (id) => review.uncovered.has(id)));
  const layout = $derived(
    width > 0 && height > 0 ? layOut(review.schedule.stations, links, width, height) : null,
  );
  const busiest = $derived(links.reduce((most, { legs }) => Math.max(most, legs), 1));
  const bases = $derived(new Set(review.pairings.map((pairing) => review.baseOf(pairing))));
  const traffic = $derived.by(() => {
    const legsAt = new Map<string, number>();
    for (const { ends, legs } of links)
      for (const code of ends) legsAt.set(code, (legsAt.get(code) ?? 0) + legs);
    return new Map(
      [...legsAt].sort((a, b) => Number(bases.has(b[0])) - Number(bases.has(a[0])) || b[1] - a[1]),
    );
  });
  const named = $derived(labelled([...traffic.keys()], layout?.places ?? new Map()));
  const unplaced = $derived([...traffic.keys()].filter((code) => layout && !layout.places.has(code)));
</script>

<div class="map grow" bind:clientWidth={width} bind:clientHeight={height}>
  {#if layout}
    {@const { project, places, pathOf } = layout}
    <svg
      {width}
      {height}
      role="img"
      aria-label="{plural(links.length, 'route')} between {plural(traffic.size, 'station')}"
    >
      {#if project}
        {#await import('./outlines.ts') then { land, borders }}
          <path class="land" d={project(land)} />
          <path class="borders" d={project(borders)} />
        {/await}
      {/if}
      {#each links as link (link)}
        <path
          class="route"
          class:short={link.uncovered > 0}
          d={pathOf(link)}
          stroke-width={0.6 + (3 * link.legs) / busiest}
        >
          <title>{link.ends.join('–')}: {plural(link.legs, 'leg')}, {link.uncovered} uncovered</title>
        </path>
      {/each}
      {#each [...places].reverse() as [code, [x, y]] (code)}
        <g transform="translate({x} {y})">
          <title>
            {code}{bases.has(code) ? ', a base' : ''}: {plural(traffic.get(code) ?? 0, 'leg')} in and out
          </title>
          {#if bases.has(code)}<rect x="-5" y="-5" width="10" height="10" />{:else}<circle r="3" />{/if}
        </g>
      {/each}
      {#each [...places].filter(([code]) => named.has(code)) as [code, [x, y]] (code)}
        <text {x} y={y - 9} font-weight={bases.has(code) ? 700 : 450}>{code}</text>
      {/each}
    </svg>
  {/if}
</div>
<p class="small muted">
  Squares are bases. Thicker routes have more legs, and dashed ones have legs uncovered.
  {#if layout && !layout.project}Stations have no coordinates, so this is a diagram.
  {:else if unplaced.length > 0}Left out for want of coordinates: {unplaced.join(', ')}.{/if}
</p>

<style>
  .map {
    position: relative;
    min-height: 340px;
  }
  svg {
    position: absolute;
  }
  .land {
    fill: var(--hover);
  }
  .borders {
    fill: none;
    stroke: var(--surface);
  }
  .route {
    fill: none;
    stroke: var(--accent);
    stroke-opacity: 0.5;
  }
  .short {
    stroke: var(--warn);
    stroke-dasharray: 5 3;
    stroke-opacity: 0.9;
  }
  .route:hover {
    stroke-opacity: 1;
  }
  rect {
    fill: var(--text);
    stroke: var(--surface);
  }
  circle {
    fill: var(--surface);
    stroke: var(--text);
    stroke-width: 1.5;
  }
  text {
    fill: var(--text);
    stroke: var(--surface);
    stroke-width: 3;
    stroke-linejoin: round;
    font-size: 11px;
    text-anchor: middle;
    paint-order: stroke;
    pointer-events: none;
  }
  p {
    padding: var(--space-2) var(--space-4);
    border-top: 1px solid var(--line);
  }
</style>
