<!-- @component What each shape of a timeline means, drawn by the code that draws the timeline. -->
<script lang="ts">
  import { preferences } from '../../state/preferences.svelte.ts';
  import { paintBar, penFor, readPalette } from './paint.ts';
  import type { BarKind } from './rows.ts';
  import { ROW } from './viewport.svelte.ts';

  let { entries }: { entries: readonly (readonly [kind: BarKind, name: string])[] } = $props();
  const WIDTH = 20;

  const sample = (kind: BarKind) => (canvas: HTMLCanvasElement) => {
    void preferences.theme;
    const palette = readPalette(canvas);
    paintBar(penFor(canvas, WIDTH, ROW, palette), palette, { kind, labels: [] }, 0, WIDTH, 0);
  };
</script>

<ul class="cluster small muted" aria-label="Legend">
  {#each entries as [kind, name] (kind)}
    <li class="cluster">
      <canvas aria-hidden="true" style:width="{WIDTH}px" style:height="{ROW}px" {@attach sample(kind)}
      ></canvas>
      {name}
    </li>
  {/each}
</ul>

<style>
  ul {
    flex: none;
    gap: var(--space-3);
  }
  li {
    gap: 5px;
  }
</style>
