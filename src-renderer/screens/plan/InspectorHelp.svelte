<!-- @component Stands in the inspector while nothing is selected: what needs attention, and what the keys do. -->
<script lang="ts">
  import Button from '../../components/Button.svelte';
  import KeyList from '../../components/KeyList.svelte';
  import { plural } from '../../format.ts';
  import { navigation } from '../../state/navigation.svelte.ts';
  import { review } from './review.svelte.ts';

  const KEYS = [
    ['↑ ↓', 'Pairing'],
    ['← →', 'Leg'],
    ['+ − 0', 'Zoom in, out, to all'],
    ['Shift ← →', 'Pan'],
    ['M', 'Move the leg'],
    ['X', 'Swap from the leg on'],
    ['N', 'Start a pairing from the leg'],
    ['S J', 'Split, join'],
    ['D', 'Add a deadhead'],
    ['Delete', 'Take out the leg or pairing'],
    ['L B', 'Lock, ban'],
  ];
  const [illegal] = $derived(review.illegal);
  const [uncovered] = $derived(review.uncovered.keys());
</script>

<section class="stack">
  <h2>Nothing selected</h2>
  <p class="muted">
    Pick a pairing to see its {review.hasTimes ? 'duties, margins' : 'flights'} and cost, or to lock or ban it.
  </p>
  {#if illegal}
    <div class="cluster">
      <p class="grow">{plural(review.illegal.size, 'pairing breaks', 'pairings break')} the rules.</p>
      <Button onclick={() => (review.selection = { pairing: illegal.id, leg: null })}>Show one</Button>
    </div>
  {/if}
  {#if uncovered !== undefined}
    <div class="cluster">
      <p class="grow">{plural(review.uncovered.size, 'leg is', 'legs are')} uncovered.</p>
      <Button onclick={() => (review.selection = { pairing: null, leg: uncovered })}>See why</Button>
    </div>
  {/if}
</section>
{#if navigation.screen === 'timeline'}
  <section class="stack">
    <p class="muted">
      Drag a leg to another row to move it, or the background to pan. Ctrl with the wheel zooms.
    </p>
    <KeyList entries={KEYS} />
  </section>
{/if}
