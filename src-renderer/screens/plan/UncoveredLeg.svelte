<!-- @component Why a leg is uncovered, and what was found to let it be flown. -->
<script lang="ts">
  import type { UncoveredAnswer } from '../../../src-shared/api/why.ts';
  import type { Uncovered } from '../../../src-shared/plan/plan.ts';
  import Button from '../../components/Button.svelte';
  import Callout from '../../components/Callout.svelte';
  import { formatMoney, plural } from '../../format.ts';
  import { request } from '../../state/api.svelte.ts';
  import { navigation } from '../../state/navigation.svelte.ts';
  import { legWhen } from './clocks.ts';
  import { Question } from './question.svelte.ts';
  import QuestionState from './QuestionState.svelte';
  import { review } from './review.svelte.ts';
  import { routeText } from './route-text.ts';

  let { runId, uncovered }: { runId: number; uncovered: Uncovered } = $props();
  const question = new Question<UncoveredAnswer>();
  const leg = $derived(review.legs.get(uncovered.id));
  const { read, name: clock } = $derived(review.legClock);
  const ask = (): Promise<void> => question.ask(() => request('why.uncovered', { runId, leg: uncovered.id }));
</script>

<section class="stack">
  {#if leg}<p>{legWhen(leg, read)} · {clock}{leg.fleet ? ` · ${leg.fleet}` : ''}</p>{/if}
  <Callout tone="warn" title="Uncovered">{uncovered.reason}</Callout>
  {#if leg && !review.isFromModel && review.settings.bases.length === 0}
    <div class="cluster">
      <p class="grow small muted">
        This run used suggested bases: {review.bases.map(({ station }) => station).join(', ')}.
      </p>
      <Button onclick={() => (navigation.screen = 'bases')}>Choose bases</Button>
    </div>
  {/if}
  {#if !question.isOpen && !question.answer}
    <div class="cluster"><Button onclick={ask}>What would let it be flown?</Button></div>
  {/if}
  <QuestionState {question} />
</section>
{#if question.answer}
  {@const { remedies, fruitless, scope } = question.answer}
  <section class="stack" aria-label="What would let it be flown">
    <h3>
      {['No way to fly it was found', 'One way was found'].at(remedies.length) ??
        'Any one of these lets it be flown'}
    </h3>
    {#each remedies as { change, pairing, consequences } (change)}
      <Callout tone="good" title={change}>
        <p class="small">{routeText(pairing, review.legs, read)}, costing {formatMoney(pairing.cost)}.</p>
        {#each consequences as consequence}<p class="small muted">{consequence}</p>{/each}
      </Callout>
    {/each}
    {#if fruitless.length > 0}
      <details class="small" open={remedies.length === 0}>
        <summary>{plural(fruitless.length, 'change')} tried without success</summary>
        <ul class="muted">
          {#each fruitless as change (change)}<li>{change}</li>{/each}
        </ul>
      </details>
    {/if}
    <p class="small muted">{scope}</p>
  </section>
{/if}

<style>
  summary {
    cursor: pointer;
  }
  ul {
    padding: var(--space-1) 0 0 var(--space-4);
    list-style: disc;
  }
</style>
