<!-- @component The lower bound and the gap, with what they are proved over. -->
<script lang="ts">
  import { gapOf } from '../../src-shared/plan/plan.ts';
  import { formatBound, formatGap } from '../format.ts';
  import Stat from './Stat.svelte';

  let {
    cost,
    bound,
    amongGenerated,
  }: { cost: number | null; bound: number | null; amongGenerated?: boolean } = $props();
  const rivals = $derived(amongGenerated ? 'plan of the model’s pairings' : 'plan');
</script>

<Stat
  label={amongGenerated ? 'Bound in the model' : 'Lower bound'}
  value={formatBound(bound, cost)}
  hint="Proved: no {rivals} flies as much for less"
/>
<Stat
  label={amongGenerated ? 'Gap in the model' : 'Gap'}
  value={formatGap(gapOf(cost, bound))}
  hint="The most that a better {rivals} could save"
/>
