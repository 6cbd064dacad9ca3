<!-- @component A timeline's zoom, in steps and by name. `anchor` is a minute to keep in view. -->
<script lang="ts">
  import ZoomIn from '@lucide/svelte/icons/zoom-in';
  import ZoomOut from '@lucide/svelte/icons/zoom-out';
  import { DAY } from '../../../src-shared/schedule/clock.ts';
  import Button from '../Button.svelte';
  import type { Viewport } from './viewport.svelte.ts';

  let { view, anchor }: { view: Viewport; anchor?: number } = $props();
  const LEVELS = { All: Infinity, Week: 7 * DAY, Day: DAY, Hours: 360 };
</script>

<div class="cluster small" role="group" aria-label="Zoom">
  <Button
    variant="quiet"
    icon={ZoomOut}
    label="Zoom out"
    onclick={() => view.zoomTo(view.minutes * 2, anchor)}
  />
  {#each Object.entries(LEVELS) as [name, minutes] (name)}
    <button
      type="button"
      aria-pressed={minutes === Infinity ? view.showsAll : minutes === view.minutes}
      onclick={() => view.zoomTo(minutes, anchor)}
    >
      {name}
    </button>
  {/each}
  <Button
    variant="quiet"
    icon={ZoomIn}
    label="Zoom in"
    onclick={() => view.zoomTo(view.minutes / 2, anchor)}
  />
</div>

<style>
  div {
    flex: none;
    gap: 0;
  }
  button {
    height: 24px;
    padding: 0 7px;
    border-radius: var(--radius);
  }
  button:hover {
    background: var(--hover);
  }
  button[aria-pressed='true'] {
    background: var(--accent-soft);
    color: var(--accent);
    font-weight: 600;
  }
</style>
