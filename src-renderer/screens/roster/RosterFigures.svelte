<script lang="ts">
  import { lengthText } from '../../../src-shared/schedule/clock.ts';
  import Panel from '../../components/Panel.svelte';
  import { formatCost, formatCount } from '../../format.ts';
  import { review } from '../plan/review.svelte.ts';
  import { staffing } from './staffing.svelte.ts';

  const figures = $derived.by(() => {
    const { kpis, roster } = staffing;
    const share = (part: number, whole: number): string => `${formatCount(part)} of ${formatCount(whole)}`;
    /** Says nothing where all is done, or nothing is proved. */
    const reach = (done: number, all: number, bound: number | null = null): string => {
      if (done === all || bound === null || done > bound) return '';
      return done === bound ? 'the most possible' : `at most ${formatCount(bound)}`;
    };
    return [
      {
        label: 'Seats filled',
        value: share(kpis.seatsFilled, kpis.seats),
        note: reach(kpis.seatsFilled, kpis.seats, roster?.seatBound),
        hint: 'Seats on this plan’s pairings. Any limit beside it is proved.',
      },
      {
        label: 'Legs fully crewed',
        value: share(kpis.legsCrewed, review.legs.size),
        note: reach(kpis.legsCrewed, review.legs.size, roster?.legBound),
        hint: 'Any limit beside it is proved for these people, with any pairings.',
      },
      {
        label: 'Crew pay',
        value: formatCost(kpis.pay && Math.round(kpis.pay)),
        hint: 'By each person’s own rates',
      },
      {
        label: 'Spread of flying',
        value: lengthText(kpis.spread),
        note: `worst ${lengthText(kpis.worstSpread)}`,
        hint: 'How far people are from their fair part, by share, base and rank: the root mean square',
      },
      {
        label: 'Requests granted',
        value: share(kpis.requestsGranted, kpis.requests),
        hint: 'Requested days off that no pairing touches',
      },
      {
        label: 'Below rank',
        value: formatCount(kpis.belowRank),
        hint: 'Seats held outside the person’s own rank',
      },
      {
        label: 'Deadheads',
        value: formatCount(kpis.deadheads),
        hint: 'One for each person on each leg ridden',
      },
    ];
  });
</script>

<Panel>
  <dl>
    {#each figures as { label, value, note, hint } (label)}
      <div title={hint} data-stat={label}>
        <dt class="small muted">{label}</dt>
        <dd>
          <strong class="numeric">{value}</strong>{#if note}{' '}<span class="small muted">{note}</span>{/if}
        </dd>
      </div>
    {/each}
  </dl>
</Panel>

<style>
  dl {
    display: flex;
    flex-wrap: wrap;
    justify-content: space-between;
    gap: var(--space-1) var(--space-4);
    padding: 6px var(--space-4);
    white-space: nowrap;
  }
  strong {
    font-size: var(--text-large);
  }
</style>
