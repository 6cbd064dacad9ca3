<!-- @component One leg of a pairing in the inspector. A click selects it. -->
<script lang="ts">
  import type { PairingLeg } from '../../../src-shared/plan/plan.ts';
  import { lengthText } from '../../../src-shared/schedule/clock.ts';
  import { legTimes, type ReadClock } from './clocks.ts';
  import { review } from './review.svelte.ts';
  import { named } from './route-text.ts';

  let { pairing, leg, read }: { pairing: string; leg: PairingLeg; read: ReadClock } = $props();
  const timed = $derived(review.legs.get(leg.id));
  const isSelected = $derived(review.leg?.id === leg.id);
</script>

<button
  type="button"
  class="cluster"
  aria-pressed={isSelected}
  title={leg.id}
  onclick={() => (review.selection = { pairing, leg: isSelected ? null : leg.id })}
>
  <span class="grow truncate">{timed?.flight ?? named('Flight', leg.id)}</span>
  {#if timed}
    <span class="stations truncate">{timed.from}–{timed.to}</span>
    <span class="times numeric">{legTimes(timed, read)}</span>
  {/if}
  {#if leg.deadhead}
    <abbr class="small" title="Deadhead">DH</abbr>
  {:else if timed}
    <span class="block small muted numeric">{lengthText(timed.arrival - timed.departure)}</span>
  {/if}
</button>

<style>
  button {
    gap: 6px;
    width: 100%;
    height: 24px;
    padding: 0 6px;
    border-radius: 4px;
    white-space: nowrap;
  }
  button:hover {
    background: var(--hover);
  }
  button[aria-pressed='true'] {
    background: var(--accent-soft);
    box-shadow: inset 3px 0 var(--accent);
  }
  abbr {
    width: 26px;
    text-align: center;
    border: 1px dashed var(--text-muted);
    border-radius: 3px;
    line-height: 15px;
    text-decoration: none;
  }
  .stations {
    min-width: 66px;
  }
  .times {
    min-width: 100px;
  }
  .block {
    min-width: 26px;
    text-align: right;
  }
</style>
