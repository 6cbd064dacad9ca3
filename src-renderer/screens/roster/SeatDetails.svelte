<!-- @component A seat: its pairing, who else is aboard, who could take it, and why the others could not. -->
<script lang="ts">
  import { RANKS } from '../../../src-shared/schedule/schedule.ts';
  import Button from '../../components/Button.svelte';
  import Callout from '../../components/Callout.svelte';
  import { formatCount } from '../../format.ts';
  import { nameOf, RANK_TITLES } from '../crew/people.ts';
  import { faultsOfFilling, offersFor, remarksOn, type Offer } from './offers.ts';
  import { reseating } from './reseating.svelte.ts';
  import { routeOf, tripWhen } from './roster-rows.ts';
  import { seatKey, staffing, type Seat } from './staffing.svelte.ts';

  let { seat, isLocked, ongive }: { seat: Seat; isLocked: boolean; ongive: (crew: string) => void } =
    $props();
  const crewed = $derived(staffing.trips.get(seat.pairing));
  const vacancy = $derived(seat.crew === null ? staffing.vacancies.get(seatKey(seat)) : undefined);
  const broken = $derived(
    staffing.violations.filter(
      ({ crew, pairings }) => (crew === null || crew === seat.crew) && pairings.includes(seat.pairing),
    ),
  );
  const offers = $derived(offersFor(seat));
  const free = $derived(offers.filter(({ faults }) => faults.length === 0));
  const shared = $derived(faultsOfFilling(seat, offers));
</script>

{#snippet list(label: string, entries: readonly Offer[])}
  <ul aria-label={label} data-offers>
    {#each entries as offer (offer.person.id)}
      {@const { person, faults } = offer}
      <li class="cluster">
        <div class="grow">
          <p class="truncate">{nameOf(person)}</p>
          <p class="small muted">
            {faults.join(' ') || remarksOn(offer)}
          </p>
        </div>
        <Button
          variant={faults.length > 0 ? 'quiet' : 'plain'}
          aria-label="{faults.length > 0 ? 'Force on' : 'Assign to'} {nameOf(person)}"
          disabled={isLocked || !reseating.isAllowed}
          onclick={() => ongive(person.id)}
        >
          {faults.length > 0 ? 'Force' : 'Assign'}
        </Button>
      </li>
    {/each}
  </ul>
{/snippet}

{#if crewed}
  {@const { trip, aboard } = crewed}
  <section class="stack">
    {#each broken as { message }}<Callout tone="bad">{message}</Callout>{/each}
    {#if vacancy}<Callout tone="warn">{vacancy.reason}</Callout>{/if}
    <div>
      <p>{routeOf(trip)}</p>
      <p class="small muted">{tripWhen(trip)}, {trip.base} time</p>
    </div>
    <dl class="small">
      {#each RANKS.filter((rank) => trip.seats[rank] + aboard[rank].length > 0) as rank (rank)}
        {@const open = trip.seats[rank] - aboard[rank].length}
        <dt class="muted">{RANK_TITLES[rank]}</dt>
        <dd>
          {#each aboard[rank].flatMap((id) => staffing.people.get(id) ?? []) as person (person.id)}
            <p>
              {#if person.id === seat.crew}<strong>{nameOf(person)}</strong>{:else}{nameOf(person)}{/if}
            </p>
          {/each}
          {#if open > 0}<p>{open} open</p>{/if}
        </dd>
      {/each}
    </dl>
  </section>
  <section class="stack">
    <h3>Free to take it <span class="muted">{formatCount(free.length)}</span></h3>
    {#each shared as message}<p class="small muted">With this seat alone filled: {message}</p>{/each}
    {#if isLocked}<p class="small muted">Unlock the seat to give it to someone else.</p>{/if}
    {#if free.length > 0}{@render list('Free to take it', free)}
    {:else if offers.length > 0}<p class="muted">Nobody else can take it legally.</p>
    {:else}<p class="muted">Nobody else at {trip.base} holds this rank.</p>{/if}
  </section>
  {#if free.length < offers.length}
    <section class="stack">
      <h3>Not free <span class="muted">{formatCount(offers.length - free.length)}</span></h3>
      {@render list('Not free', offers.slice(free.length))}
    </section>
  {/if}
{/if}

<style>
  ul {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: var(--space-2);
  }
  li {
    align-items: flex-start;
  }
  h3 span {
    font-weight: normal;
  }
</style>
