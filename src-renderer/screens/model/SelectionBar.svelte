<!-- @component The flight and the pairing under the grid's cursor, and what can be done to each. -->
<script lang="ts">
  import Ban from '@lucide/svelte/icons/ban';
  import Funnel from '@lucide/svelte/icons/funnel';
  import Lock from '@lucide/svelte/icons/lock';
  import Pencil from '@lucide/svelte/icons/pencil';
  import Trash from '@lucide/svelte/icons/trash';
  import type { Pin } from '../../../src-shared/plan/pins.ts';
  import type { Pairing } from '../../../src-shared/plan/plan.ts';
  import { isPinned, togglePin } from '../../actions/pins.ts';
  import Button from '../../components/Button.svelte';
  import { formatCost } from '../../format.ts';
  import { project } from '../../state/project.svelte.ts';
  import { deleteFlight, deletePairing } from './edits.ts';

  interface Props {
    flight: string | null;
    pairing: Pairing | null;
    onrename: () => void;
    onfilter: (flight: string) => void;
    onedit: () => void;
  }
  let { flight, pairing, onrename, onfilter, onedit }: Props = $props();

  const route = $derived(
    pairing?.legs.map(({ id, deadhead }) => (deadhead ? `${id} (deadhead)` : id)).join(' › '),
  );
  const pinned = (pin: Pin): boolean => pairing !== null && isPinned(pin, pairing);
</script>

<div class="cluster bar">
  {#if flight !== null}
    <span class="muted">{project.rowTitle}</span>
    <strong class="truncate">{flight}</strong>
    <Button variant="quiet" icon={Funnel} label="Show only its pairings" onclick={() => onfilter(flight)} />
    <Button variant="quiet" icon={Pencil} label="Rename {project.rowNoun}" onclick={onrename} />
    <Button
      variant="quiet"
      icon={Trash}
      label="Delete {project.rowNoun}"
      onclick={() => deleteFlight(flight)}
    />
    {#if pairing}<span class="rule"></span>{/if}
  {/if}
  {#if pairing}
    <span class="muted">Pairing</span>
    <strong class="truncate">{pairing.id}</strong>
    <span class="muted next">Cost</span>
    <span class="numeric">{formatCost(pairing.cost)}</span>
    <span class="muted next">Route</span>
    <span class="grow truncate" title={route}>{route}</span>
    <Button icon={Pencil} onclick={onedit}>Edit pairing</Button>
    <Button
      icon={Lock}
      title="Every plan of this scenario must hold it"
      aria-pressed={pinned('locked')}
      onclick={() => togglePin('locked', pairing)}
    >
      Lock
    </Button>
    <Button
      icon={Ban}
      title="No plan of this scenario may hold it"
      aria-pressed={pinned('banned')}
      onclick={() => togglePin('banned', pairing)}
    >
      Ban
    </Button>
    <Button variant="quiet" icon={Trash} label="Delete pairing" onclick={() => deletePairing(pairing.id)} />
  {:else if flight === null}
    <span class="muted">Select a {project.rowNoun}, a pairing or a cell to change it.</span>
  {/if}
</div>

<style>
  .bar {
    flex: none;
    height: 46px;
    padding: 0 var(--space-2) 0 var(--space-4);
    border-bottom: 1px solid var(--line);
  }
  strong {
    max-width: 180px;
  }
  .next {
    margin-left: var(--space-2);
  }
  .rule {
    height: 20px;
    margin-right: var(--space-2);
    border-left: 1px solid var(--line-strong);
  }
</style>
