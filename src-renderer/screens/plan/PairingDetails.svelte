<!-- @component A pairing's legality, its duties with their legs and margins, and its cost line by line. -->
<script lang="ts">
  import type { Pairing, PairingLeg } from '../../../src-shared/plan/plan.ts';
  import { lengthText } from '../../../src-shared/schedule/clock.ts';
  import Badge from '../../components/Badge.svelte';
  import Callout from '../../components/Callout.svelte';
  import { dayText } from '../../components/timeline/axis.ts';
  import { formatCents, formatCost, plural } from '../../format.ts';
  import { clockReader, rangeText } from './clocks.ts';
  import LegLine from './LegLine.svelte';
  import Margins from './Margins.svelte';
  import { review } from './review.svelte.ts';

  let { pairing }: { pairing: Pairing } = $props();
  const report = $derived(review.report(pairing));
  const duties = $derived(report?.duties ?? []);
  const base = $derived(review.baseOf(pairing));
  const read = $derived(clockReader(review.clock, review.zones, base));
  const pin = $derived(review.pinOf(pairing));
</script>

{#snippet legList(legs: readonly PairingLeg[])}
  <ul>
    {#each legs as leg}<li><LegLine pairing={pairing.id} {leg} {read} /></li>{/each}
  </ul>
{/snippet}

<section class="stack">
  <div class="cluster">
    <p class="grow numeric">
      <span class="muted">Cost</span>
      <strong>{formatCost(pairing.cost)}</strong>
      <span class="muted">
        {base ? `· ${base}` : ''} · {report
          ? plural(duties.length, 'duty', 'duties')
          : plural(pairing.legs.length, 'flight')}
      </span>
    </p>
    {#if pin}<Badge
        tone={pin === 'locked' ? 'accent' : 'warn'}
        label={pin === 'locked' ? 'Locked' : 'Banned'}
      />{/if}
    {#if report?.violations.length === 0}<Badge tone="good" label="Legal" />{/if}
  </div>
  {#if report?.violations.length}
    <Callout
      tone={review.isFromModel ? 'warn' : 'bad'}
      title={review.isFromModel ? 'Supplied, but outside this scenario’s rules' : 'Not legal'}
    >
      {#each report.violations as { message }}<p>{message}</p>{/each}
    </Callout>
  {/if}
  {#if !report}{@render legList(pairing.legs)}{/if}
</section>

{#if report}
  {#each duties as duty, at}
    {@const next = duties.at(at + 1)}
    <section class="stack" aria-label="Duty {at + 1}">
      <div class="cluster">
        <h3 class="grow">Duty {at + 1} · {dayText(read(duty.from, duty.report))}</h3>
        <p class="small muted numeric" title="Report to release">
          {rangeText(read(duty.from, duty.report), read(duty.to, duty.release))}
          {review.clock === 'utc' ? 'UTC' : review.clock}
        </p>
      </div>
      {@render legList(duty.legs)}
      {#if duty.extraPilots > 0 || duty.night || !duty.acclimatised}
        <p class="small muted">
          {duty.night ? 'Night duty.' : ''}
          {duty.acclimatised ? '' : 'Not acclimatised.'}
          {duty.extraPilots > 0 ? `Augmented with ${plural(duty.extraPilots, 'pilot')}.` : ''}
        </p>
      {/if}
      <Margins label="Margins of duty {at + 1}" margins={duty.margins} />
      {#if next}<p class="small muted numeric">
          Then {lengthText(next.report - duty.release)} of rest at {duty.to}
        </p>{/if}
    </section>
  {/each}
  <section class="stack">
    <h3>The whole pairing</h3>
    <p class="small numeric">
      Block {lengthText(report.block)} · Credit {lengthText(report.credit)} · Away {lengthText(report.away)}
    </p>
    <Margins label="Margins of the pairing" margins={report.margins} />
  </section>
  <section class="stack">
    <h3>Cost{review.isFromModel ? ' by this scenario’s rules' : ''}</h3>
    <table class="numeric" aria-label="Cost lines">
      <tbody>
        {#each report.costLines as line}
          <tr>
            <th scope="row">
              {line.label}
              <p class="small muted">{line.detail}</p>
            </th><td>{formatCents(line.amount)}</td>
          </tr>
        {/each}
      </tbody>
      <tfoot><tr><th scope="row">Total</th><td>{formatCents(report.cost)}</td></tr></tfoot>
    </table>
  </section>
{/if}

<style>
  ul {
    margin: 0 -6px;
  }
  table {
    border-collapse: collapse;
  }
  th {
    padding: 2px 0;
    font-weight: inherit;
    text-align: left;
  }
  td {
    padding: 2px 0 2px var(--space-2);
    text-align: right;
    vertical-align: top;
  }
  tfoot {
    border-top: 1px solid var(--line-strong);
    font-weight: 600;
  }
</style>
