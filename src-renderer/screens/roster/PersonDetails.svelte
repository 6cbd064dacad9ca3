<script lang="ts">
  import type { CrewMember } from '../../../src-shared/crew/crew.ts';
  import { RANK_NAMES } from '../../../src-shared/crew/seats.ts';
  import { lengthText } from '../../../src-shared/schedule/clock.ts';
  import Callout from '../../components/Callout.svelte';
  import { formatCost, formatCount } from '../../format.ts';
  import { activityWhen, RANK_TITLES } from '../crew/people.ts';
  import { tripWhen } from './roster-rows.ts';
  import { staffing } from './staffing.svelte.ts';

  let { person, onacted }: { person: CrewMember; onacted: () => void } = $props();
  const hours = $derived(staffing.hours.get(person.id));
  const about = $derived([
    person.id,
    RANK_TITLES[person.ranks[0]],
    person.base,
    ...person.fleets,
    ...(person.share < 1 ? [`${Math.round(person.share * 100)}%`] : []),
  ]);
</script>

<section class="stack">
  {#each staffing.breaches.get(person.id) ?? [] as { message }}<Callout tone="bad">{message}</Callout>{/each}
  <p class="muted">{about.join(' · ')}</p>
  {#if hours}
    <dl class="numeric">
      <dt class="muted">Flying</dt>
      <dd>
        {lengthText(hours.flying)} <span class="muted">(fair part {lengthText(hours.fairFlying)})</span>
      </dd>
      <dt class="muted">Duty</dt>
      <dd>{lengthText(hours.duty)}</dd>
      <dt class="muted">Time away</dt>
      <dd>{lengthText(hours.away)}</dd>
      <dt class="muted">Deadheads</dt>
      <dd>{formatCount(hours.deadheads)}</dd>
      {#if staffing.kpis.pay !== null}
        <dt class="muted">Pay</dt>
        <dd>{formatCost(Math.round(hours.pay * 100) / 100)}</dd>
      {/if}
      {#if hours.requests > 0}
        <dt class="muted">Requests</dt>
        <dd>{hours.requestsGranted} of {hours.requests} granted</dd>
      {/if}
    </dl>
  {/if}
</section>
<section class="stack">
  <h3>Pairings</h3>
  {#each staffing.heldBy(person.id) as { pairing: { id }, seat } (id)}
    {@const trip = staffing.trips.get(id)?.trip}
    {@const place = { crew: person.id, pairing: id, seat }}
    <div>
      <button type="button" class="link" onclick={() => ((staffing.selection = place), onacted())}>
        {id} as {RANK_NAMES[seat]}{staffing.isLocked(place) ? ', locked' : ''}
      </button>
      {#if trip}<p class="small muted">{tripWhen(trip)}</p>{/if}
    </div>
  {:else}<p class="muted">None in this roster.</p>{/each}
</section>
{#if person.activities.length > 0}
  <section class="stack">
    <h3>Leave and ground duty</h3>
    {#each person.activities as activity}
      <p>{activity.label} <span class="small muted">{activityWhen(activity)}</span></p>
    {/each}
  </section>
{/if}
