<!-- @component Says when the plan on show has been overtaken, with the ways on, and what a repair kept. -->
<script lang="ts">
  import Scale from '@lucide/svelte/icons/scale';
  import Play from '@lucide/svelte/icons/play';
  import Wrench from '@lucide/svelte/icons/wrench';
  import { changesPlan, pinChange, type Run, type SolvedKind } from '../../../src-shared/run.ts';
  import { judgeAgain } from '../../actions/judge.ts';
  import { startRun } from '../../actions/solve.ts';
  import Button from '../../components/Button.svelte';
  import Callout from '../../components/Callout.svelte';
  import { formatChange, formatCount, plural } from '../../format.ts';
  import { shown } from '../../state/plan.svelte.ts';
  import { project } from '../../state/project.svelte.ts';
  import { runs } from '../../state/runs.svelte.ts';
  import { scenarios } from '../../state/scenarios.svelte.ts';
  import { review } from './review.svelte.ts';

  let { run }: { run: Run } = $props();
  const now = $derived(review.scenario?.settings ?? run.settings);
  const pins = $derived(pinChange(run.kind, run.settings, now, () => review.pairings));
  const pinsChanged = $derived(pins !== 'none');
  const pinCounts = $derived(
    [
      now.locked.length > 0 && plural(now.locked.length, 'lock'),
      now.banned.length > 0 && plural(now.banned.length, 'ban'),
    ]
      .filter(Boolean)
      .join(' and ') || 'no locks or bans',
  );
  const legsChanged = $derived(
    project.schedule.legs.length !== review.legs.size ||
      project.schedule.legs.some(({ id, from, to, departure, arrival }) => {
        const old = review.legs.get(id);
        return old?.from !== from || old.to !== to || old.departure !== departure || old.arrival !== arrival;
      }),
  );
  const rulesChanged = $derived(!review.isFromModel && changesPlan('manual', run.settings, now));
  const mayRepair = $derived(
    !review.isFromModel && project.hasSchedule && (legsChanged || rulesChanged || !pinsChanged),
  );
  const disabled = $derived(runs.active !== null || !review.scenario);

  function start(kind: SolvedKind, basedOn?: number): void {
    scenarios.choose(run.scenarioId);
    void startRun(kind, basedOn);
  }

  const kindAgain = $derived(run.kind === 'model' || run.kind === 'roster' ? run.kind : 'pairing');
</script>

{#snippet again()}
  <Button icon={Play} {disabled} onclick={() => start(kindAgain)}>
    {pinsChanged && now.locked.length > 0 ? 'Solve the rest again' : 'Solve again'}
  </Button>
{/snippet}

{#if run.outOfDate || pins === 'broken'}
  <Callout tone="warn" title="Out of date">
    {#if legsChanged}The schedule has changed since this run.
    {:else if rulesChanged}The rules or the bases have changed since this run.
    {:else if pinsChanged}The scenario now has {pinCounts}.
    {:else}The project or the scenario has changed since this run.{/if}
    {#snippet actions()}
      {#if project.hasSchedule && (legsChanged || rulesChanged)}
        <Button
          icon={Scale}
          {disabled}
          title="See what these pairings now cost, and which rules they break"
          onclick={() => judgeAgain(run)}
        >
          Check as it is
        </Button>
      {/if}
      {#if mayRepair}
        <Button
          icon={Wrench}
          {disabled}
          title="Keep as much of this plan as possible"
          onclick={() => start('repair', run.id)}
        >
          Repair
        </Button>
      {/if}
      {@render again()}
    {/snippet}
  </Callout>
{:else if pins === 'kept'}
  <Callout actions={again}>The scenario now has {pinCounts}, which this plan already obeys.</Callout>
{:else if run.kind === 'repair' && review.changed && shown.origin?.plan}
  {@const { run: origin, plan: before } = shown.origin}
  <Callout tone="accent" title="Repaired">
    Kept {formatCount(review.pairings.length - review.changed.size)} of the {plural(
      before.pairings.length,
      'pairing',
    )}
    of run {origin.number}, and made {formatCount(review.changed.size)} new. Change in cost:
    {formatChange((shown.plan?.cost ?? 0) - (before.cost ?? 0))}.
  </Callout>
{/if}
