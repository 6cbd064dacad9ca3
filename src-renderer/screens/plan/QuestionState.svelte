<!-- @component A question's progress while it is open, or why it could not be answered. -->
<script lang="ts">
  import { QUESTION_TASK } from '../../../src-shared/api/why.ts';
  import Button from '../../components/Button.svelte';
  import Callout from '../../components/Callout.svelte';
  import { tasks } from '../../state/tasks.svelte.ts';
  import type { Question } from './question.svelte.ts';

  let { question }: { question: Question<unknown> } = $props();
</script>

{#if question.isOpen}
  <div class="cluster">
    <div class="grow">
      <p class="small muted truncate" role="status">
        {tasks.get(QUESTION_TASK)?.label ?? 'Starting the solver'}
      </p>
      <progress aria-label="Working out the answer"></progress>
    </div>
    <Button onclick={() => question.cancel()}>Cancel</Button>
  </div>
{:else if question.failure}
  <Callout tone="bad">{question.failure}</Callout>
{/if}

<style>
  progress {
    width: 100%;
  }
</style>
