<!-- @component The selected pairing or uncovered leg, with all that can be done to it or asked about it. -->
<script lang="ts">
  import Ban from '@lucide/svelte/icons/ban';
  import Lock from '@lucide/svelte/icons/lock';
  import type { Run } from '../../../src-shared/run.ts';
  import Button from '../../components/Button.svelte';
  import InspectorFrame from '../../components/InspectorFrame.svelte';
  import Menu from '../../components/Menu.svelte';
  import { project } from '../../state/project.svelte.ts';
  import Alternatives from './Alternatives.svelte';
  import { legName } from './clocks.ts';
  import { editCommands } from './edit-commands.svelte.ts';
  import InspectorHelp from './InspectorHelp.svelte';
  import PairingDetails from './PairingDetails.svelte';
  import { review } from './review.svelte.ts';
  import { named } from './route-text.ts';
  import UncoveredLeg from './UncoveredLeg.svelte';
  import WhatIf from './WhatIf.svelte';

  let { run }: { run: Run } = $props();
  const { pairing, leg } = $derived(review);
  const uncovered = $derived(leg && !pairing ? review.uncovered.get(leg.id) : undefined);
  const edits = $derived(
    editCommands().map(({ key, label, run: act }) => ({
      label: `${label} (${key})`,
      disabled: !act,
      run: () => act?.(),
    })),
  );
  const isByHand = $derived(run.kind === 'manual' || run.kind === 'imported');
  /** An answer belongs to one state of one plan. */
  const subject = $derived(JSON.stringify([run.id, run.plan, pairing?.id ?? leg?.id]));
  const title = $derived.by(() => {
    if (pairing) return named('Pairing', pairing.id);
    const timed = uncovered && review.legs.get(uncovered.id);
    return timed ? legName(timed) : uncovered && named('Flight', uncovered.id);
  });
</script>

<InspectorFrame {title} {subject} width="clamp(360px, 23vw, 420px)">
  {#snippet tools()}
    {#if pairing}
      {@const pin = review.pinOf(pairing)}
      <Button
        icon={Lock}
        variant={pin === 'locked' ? 'primary' : 'plain'}
        title={review.mayPin(pairing, 'locked')
          ? 'Keep it in later runs (L)'
          : 'Only a legal pairing can be locked'}
        disabled={!review.mayPin(pairing, 'locked')}
        onclick={() => review.togglePin(pairing, 'locked')}
      >
        {pin === 'locked' ? 'Unlock' : 'Lock'}
      </Button>
      <Button
        icon={Ban}
        variant={pin === 'banned' ? 'primary' : 'plain'}
        title="Keep it out of later runs (B)"
        disabled={!review.mayPin(pairing, 'banned')}
        onclick={() => review.togglePin(pairing, 'banned')}
      >
        {pin === 'banned' ? 'Unban' : 'Ban'}
      </Button>
    {/if}
    {#if review.hasTimes}<Menu label="Edit" items={edits} />{/if}
  {/snippet}
  {#if pairing}
    <PairingDetails {pairing} />
    {#key subject}
      <section class="stack">
        <h3>What if</h3>
        <WhatIf
          runId={run.id}
          {pairing}
          actions={isByHand && !review.illegal.has(pairing) ? ['force', 'forbid'] : ['forbid']}
        />
      </section>
    {/key}
    {#if leg && review.isFromModel && !run.outOfDate && project.model.rowIds.includes(leg.id)}
      {#key subject + leg.id}<Alternatives runId={run.id} leg={leg.id} />{/key}
    {/if}
  {:else if uncovered}
    {#key subject}<UncoveredLeg runId={run.id} {uncovered} />{/key}
  {:else}
    <InspectorHelp />
  {/if}
</InspectorFrame>
