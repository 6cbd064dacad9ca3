<!-- @component Stands in the inspector while nothing is selected: what needs attention, and what the keys do. -->
<script lang="ts">
  import type { CrewLock } from '../../../src-shared/crew/roster.ts';
  import { RANKS } from '../../../src-shared/schedule/schedule.ts';
  import Button from '../../components/Button.svelte';
  import KeyList from '../../components/KeyList.svelte';
  import { plural } from '../../format.ts';
  import { messages } from '../../state/messages.svelte.ts';
  import { navigation } from '../../state/navigation.svelte.ts';
  import { review } from '../plan/review.svelte.ts';
  import { staffing } from './staffing.svelte.ts';

  let { onacted }: { onacted: () => void } = $props();
  const KEYS = [
    ['↑ ↓', 'Person'],
    ['← →', 'Pairing'],
    ['Enter', 'Choose who takes the seat'],
    ['Delete', 'Open the seat'],
    ['L', 'Lock the seat, or all of a person’s'],
    ['+ − 0', 'Zoom in, out, to all'],
  ];
  const [vacancy] = $derived(staffing.vacancies.values());
  const { violations, locks, strayLocks } = $derived(staffing);

  function showBreach(): void {
    const [
      {
        crew,
        pairings: [pairing],
      },
    ] = violations;
    const aboard = staffing.trips.get(pairing)?.aboard;
    const seat = RANKS.find((rank) => aboard?.[rank].length);
    if (crew !== null) staffing.selection = { crew };
    else if (aboard && seat) staffing.selection = { crew: aboard[seat][0], pairing, seat };
    onacted();
  }

  function showVacancy(): void {
    staffing.selection = { crew: null, pairing: vacancy.trip.pairing.id, seat: vacancy.seat };
    onacted();
  }

  function showUncovered(): void {
    const [leg] = review.uncovered.keys();
    review.selection = { pairing: null, leg };
    navigation.screen = 'timeline';
  }

  async function lift(gone: readonly CrewLock[]): Promise<void> {
    onacted();
    messages.offerUndo(`Lifted ${plural(gone.length, 'lock')}.`, await staffing.lift(gone));
  }
</script>

{#snippet line(text: string, label: string, onclick: () => unknown)}
  <div class="cluster">
    <p class="grow">{text}</p>
    <Button {onclick}>{label}</Button>
  </div>
{/snippet}

<section class="stack">
  <h2>Nothing selected</h2>
  <p class="muted">Pick a person to see their hours, or a pairing to see who else could take the seat.</p>
  {#if violations.length > 0}{@render line(
      `${plural(violations.length, 'breach', 'breaches')} of the rules.`,
      'Show one',
      showBreach,
    )}{/if}
  {#if vacancy}{@render line(
      `${plural(staffing.roster?.open.length ?? 0, 'seat is', 'seats are')} open.`,
      'See why',
      showVacancy,
    )}{/if}
  {#if review.uncovered.size > 0}{@render line(
      `${plural(review.uncovered.size, 'leg is', 'legs are')} in no pairing.`,
      'On the timeline',
      showUncovered,
    )}{/if}
  {#if locks.length > 0}{@render line(
      `${plural(locks.length, 'seat is', 'seats are')} locked.`,
      'Unlock all',
      () => lift(locks),
    )}{/if}
  {#if strayLocks.length > 0}{@render line(
      `${plural(strayLocks.length, 'lock is', 'locks are')} not kept in this roster.`,
      'Lift',
      () => lift(strayLocks),
    )}{/if}
</section>
<section class="stack">
  <p class="muted">Drag a pairing to another person, or to the open seats. Drag the background to pan.</p>
  <KeyList entries={KEYS} />
</section>
