<!-- @component The selected seat or person, with all that can be done to them. -->
<script lang="ts">
  import CalendarArrowDown from '@lucide/svelte/icons/calendar-arrow-down';
  import Lock from '@lucide/svelte/icons/lock';
  import UserMinus from '@lucide/svelte/icons/user-minus';
  import type { Placement } from '../../../src-shared/crew/edit.ts';
  import { RANK_NAMES } from '../../../src-shared/crew/seats.ts';
  import type { Run } from '../../../src-shared/run.ts';
  import { deliver } from '../../actions/files.ts';
  import Badge from '../../components/Badge.svelte';
  import Button from '../../components/Button.svelte';
  import InspectorFrame from '../../components/InspectorFrame.svelte';
  import { attempt } from '../../state/api.svelte.ts';
  import { nameOf } from '../crew/people.ts';
  import { review } from '../plan/review.svelte.ts';
  import PersonDetails from './PersonDetails.svelte';
  import { reseating } from './reseating.svelte.ts';
  import RosterOverview from './RosterOverview.svelte';
  import SeatDetails from './SeatDetails.svelte';
  import { staffing } from './staffing.svelte.ts';

  /** `onacted` is called when the control that was used is about to go, and the keyboard needs a new place. */
  let { run, onacted }: { run: Run; onacted: () => void } = $props();
  const { person, seat } = $derived(staffing);
  let body = $state<HTMLElement>();

  /** The selected seat, or else all of the selected person's. */
  const seats = $derived.by((): Placement[] => {
    if (!person) return [];
    const held = staffing
      .heldBy(person.id)
      .map((each) => ({ crew: person.id, pairing: each.pairing.id, seat: each.seat }));
    return seat ? held.filter(({ pairing }) => pairing === seat.pairing) : held;
  });
  const isLocked = $derived(seats.length > 0 && seats.every((each) => staffing.isLocked(each)));
  const isBroken = $derived(
    staffing.breaches
      .get(person?.id ?? '')
      ?.some(({ pairings }) => !seat || pairings.includes(seat.pairing)) ?? false,
  );
  const mayLock = $derived(seats.length > 0 && review.scenario !== undefined && (isLocked || !isBroken));

  function give(to: string | null): void {
    if (seat) void reseating.give(seat, to);
    onacted();
  }

  /** Returns whether the key, pressed on the timeline, has a meaning here. */
  export function runKey(key: string): boolean {
    if (key === 'Enter') (body?.querySelector<HTMLElement>('[data-offers] button:enabled') ?? body)?.focus();
    else if (key === 'Delete' || key === 'Backspace') give(null);
    else if (key.toLowerCase() === 'l' && mayLock) void staffing.toggleLocks(seats);
    else return false;
    return true;
  }

  const subject = $derived(JSON.stringify([person?.id, seat]));
  const title = $derived(seat ? `${seat.pairing}, ${RANK_NAMES[seat.seat]}` : person && nameOf(person));
</script>

<div>
  <InspectorFrame bind:body {title} {subject} width="clamp(310px, 21vw, 400px)" onescape={onacted}>
    {#snippet tools()}
      {#if person}
        <Button
          icon={Lock}
          variant={isLocked ? 'primary' : 'plain'}
          title={isBroken && !isLocked ? 'Only what is legal can be locked' : 'Keep in later runs (L)'}
          disabled={!mayLock}
          onclick={() => staffing.toggleLocks(seats)}
        >
          {isLocked ? 'Unlock' : 'Lock'}{seat ? '' : ' all'}
        </Button>
        {#if seat}
          <Button
            icon={UserMinus}
            label="Open the seat"
            disabled={isLocked || !reseating.isAllowed}
            onclick={() => give(null)}
          />
        {:else}
          <Button
            icon={CalendarArrowDown}
            label="Export their calendar"
            onclick={async () =>
              deliver(await attempt('export.calendar', { runId: run.id, crew: person.id }))}
          />
        {/if}
      {:else}<Badge tone="warn" label="Open" />{/if}
    {/snippet}
    {#if seat}<SeatDetails {seat} {isLocked} ongive={give} />
    {:else if person}<PersonDetails {person} {onacted} />
    {:else}<RosterOverview {onacted} />{/if}
  </InspectorFrame>
</div>

<style>
  div {
    display: contents;
    overflow-wrap: anywhere;
  }
  div :global(dl) {
    display: grid;
    grid-template-columns: auto 1fr;
    gap: var(--space-1) var(--space-3);
  }
  div :global(.link) {
    color: var(--accent);
  }
  div :global(.link:hover) {
    text-decoration: underline;
  }
</style>
