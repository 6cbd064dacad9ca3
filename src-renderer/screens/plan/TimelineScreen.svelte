<script lang="ts">
  import Badge from '../../components/Badge.svelte';
  import Callout from '../../components/Callout.svelte';
  import { formatCost } from '../../format.ts';
  import { shown } from '../../state/plan.svelte.ts';
  import { planStatus } from '../../status.ts';
  import PlanScreen from './PlanScreen.svelte';
  import PlanTimeline from './PlanTimeline.svelte';
  import { review } from './review.svelte.ts';
</script>

<PlanScreen title="Timeline">
  {#snippet tools()}
    {#if shown.run?.plan}
      <Badge {...planStatus(shown.run.plan)} />
      <dl data-stat="Cost" class="cluster">
        <dt class="muted">Cost</dt>
        <dd class="numeric"><strong>{formatCost(shown.run.plan.cost)}</strong></dd>
      </dl>
    {/if}
  {/snippet}
  {#snippet children(run, plan)}
    {#if plan.status === 'illegal' && review.illegal.size === 0}
      <Callout tone="bad" title="Each pairing is legal, but the plan is not">{plan.notes.at(0)}</Callout>
    {/if}
    {#if review.legs.size > 0}
      <PlanTimeline {run} />
    {:else}
      <Callout title="No times">
        This plan's flights have no times. The Result screen lists its pairings.
      </Callout>
    {/if}
  {/snippet}
</PlanScreen>

<style>
  dl {
    flex: none;
    margin: 0 var(--space-2);
  }
</style>
