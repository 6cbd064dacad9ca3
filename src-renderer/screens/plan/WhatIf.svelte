<!-- @component Asks what it would cost to force a pairing into the plan, or to forbid it. -->
<script lang="ts">
  import type { PairingAnswer } from '../../../src-shared/api/why.ts';
  import type { Pairing } from '../../../src-shared/plan/plan.ts';
  import Button from '../../components/Button.svelte';
  import Callout from '../../components/Callout.svelte';
  import { request } from '../../state/api.svelte.ts';
  import { shown } from '../../state/plan.svelte.ts';
  import { answerText } from './answer-text.ts';
  import { Question } from './question.svelte.ts';
  import QuestionState from './QuestionState.svelte';
  import { named } from './route-text.ts';

  type Action = 'force' | 'forbid';
  let { runId, pairing, actions }: { runId: number; pairing: Pairing; actions: readonly Action[] } = $props();
  const VERBS = { force: 'Forcing', forbid: 'Forbidding' };
  const question = new Question<PairingAnswer>();
  let asked = $state<Action>('forbid');

  function ask(action: Action): void {
    asked = action;
    void question.ask(() => request('why.pairing', { runId, pairing, action }));
  }
</script>

<div class="cluster">
  {#each actions as action (action)}
    <Button onclick={() => ask(action)}>Cost of {VERBS[action].toLowerCase()} it</Button>
  {/each}
</div>
<QuestionState {question} />
{#if question.answer}
  {@const { finding, certainty } = answerText(
    `${VERBS[asked]} ${named('pairing', pairing.id)}`,
    question.answer,
  )}
  <div style:scroll-margin="12px" {@attach (answer) => answer.scrollIntoView({ block: 'nearest' })}>
    <Callout tone={question.answer.isProved ? 'good' : 'accent'}>
      {finding}
      <p class="small">
        {certainty}
        {#if shown.plan?.amongGenerated}Only the model’s generated pairings were tried.{/if}
      </p>
    </Callout>
  </div>
{/if}
