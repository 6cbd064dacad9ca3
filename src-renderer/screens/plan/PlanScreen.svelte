<!-- @component The frame of each screen that shows a plan: which run it is, its notices, and what stands in for none. -->
<script lang="ts">
  import ClipboardCheck from '@lucide/svelte/icons/clipboard-check';
  import Play from '@lucide/svelte/icons/play';
  import { onMount, type Snippet } from 'svelte';
  import type { Plan } from '../../../src-shared/plan/plan.ts';
  import type { Run } from '../../../src-shared/run.ts';
  import { solve } from '../../actions/solve.ts';
  import Button from '../../components/Button.svelte';
  import EmptyState from '../../components/EmptyState.svelte';
  import Panel from '../../components/Panel.svelte';
  import Screen from '../../components/Screen.svelte';
  import UndoButtons from '../../components/UndoButtons.svelte';
  import { formatMoment } from '../../format.ts';
  import { shown } from '../../state/plan.svelte.ts';
  import { project } from '../../state/project.svelte.ts';
  import { runs } from '../../state/runs.svelte.ts';
  import { methodOf } from '../../status.ts';
  import { asking } from './edit-commands.svelte.ts';
  import EditDialog from './EditDialog.svelte';
  import { editing } from './editing.svelte.ts';
  import PlanNotices from './PlanNotices.svelte';
  import { review } from './review.svelte.ts';

  let { title, tools, children }: { title: string; tools?: Snippet; children: Snippet<[Run, Plan]> } =
    $props();
  const { run, plan } = $derived(shown);

  function madeBy(made: Run): string {
    const origin = runs.all.find(({ id }) => id === made.basedOn);
    return `${methodOf(made)}${origin ? ` from run ${origin.number}` : ''}`;
  }

  onMount(() => () => (asking.choice = null));
</script>

<Screen
  {title}
  subtitle={run
    ? `Run ${run.number} · ${run.scenarioName} · ${madeBy(run)} · ${formatMoment(run.createdAt)}`
    : undefined}
>
  {#snippet actions()}
    {#if run}{@render tools?.()}{/if}
    {#if review.hasTimes}<UndoButtons history={editing} />{/if}
  {/snippet}
  {#if !run}
    <Panel grow>
      <EmptyState
        icon={ClipboardCheck}
        title="No plan yet"
        text={runs.active
          ? 'The first plan will appear here as soon as it is found.'
          : `Solve this scenario to see which pairing flies each ${project.rowNoun}.`}
      >
        {#if !runs.active}<Button variant="primary" icon={Play} onclick={solve}>Start a run</Button>{/if}
      </EmptyState>
    </Panel>
  {:else if plan}
    <PlanNotices {run} />
    {@render children(run, plan)}
  {:else}
    <p class="muted" role="status">Opening the plan…</p>
  {/if}
</Screen>
{#if asking.choice?.plan === review.edited}<EditDialog
    choice={asking.choice}
    onclose={() => (asking.choice = null)}
  />{/if}
