<!-- @component The scenario's locks and bans, each with a button that lifts it. -->
<script lang="ts">
  import Ban from '@lucide/svelte/icons/ban';
  import Lock from '@lucide/svelte/icons/lock';
  import X from '@lucide/svelte/icons/x';
  import { pinKey, type Pin } from '../../../src-shared/plan/pins.ts';
  import type { Pairing } from '../../../src-shared/plan/plan.ts';
  import Button from '../../components/Button.svelte';
  import { formatCount } from '../../format.ts';
  import { messages } from '../../state/messages.svelte.ts';
  import { project } from '../../state/project.svelte.ts';
  import { scenarios } from '../../state/scenarios.svelte.ts';
  import { routeReader } from '../../routes.ts';

  const MOST_LISTED = 50;
  const PINS = [
    { pin: 'locked', icon: Lock, lift: 'Unlock', all: 'Unlock all' },
    { pin: 'banned', icon: Ban, lift: 'Lift the ban on', all: 'Lift all bans' },
  ] as const;
  const settings = $derived(scenarios.settings);
  const routeOf = $derived(routeReader(project.schedule));
  // Plans number their pairings afresh, so two pins may share an id.
  const keyOf = (pairing: Pairing): string => pairing.id + pinKey(pairing, false);

  async function liftPins(pin: Pin, pairings: readonly Pairing[]): Promise<void> {
    const scenarioId = scenarios.current?.id;
    const gone = new Set(pairings.map(keyOf));
    const others = (list: readonly Pairing[]): Pairing[] => list.filter((other) => !gone.has(keyOf(other)));
    await scenarios.update((now) => ({ [pin]: others(now[pin]) }));
    const subject =
      pairings.length === 1 ? `${pairings[0].id} is` : `${formatCount(pairings.length)} pairings are`;
    messages.offerUndo(`${subject} no longer ${pin}.`, () =>
      scenarios.update((now) => ({ [pin]: [...others(now[pin]), ...pairings] }), scenarioId),
    );
  }
</script>

<div>
  <h3>Locks and bans</h3>
  <ul aria-label="Locks and bans">
    {#each PINS as { pin, icon: Glyph, lift, all } (pin)}
      {#each settings[pin].slice(0, MOST_LISTED) as pairing}
        {@const route = routeOf(pairing)}
        <li class="cluster">
          <Glyph size={14} />
          <span class="grow truncate" title={route}>
            {pairing.id} <span class="muted small">{route}</span>
          </span>
          <span class="muted small">{pin}</span>
          <Button
            variant="quiet"
            icon={X}
            label="{lift} {pairing.id}"
            onclick={() => liftPins(pin, [pairing])}
          />
        </li>
      {/each}
      {#if settings[pin].length > 1}
        <li class="cluster all">
          <span class="grow muted small">{formatCount(settings[pin].length)} {pin}</span>
          <Button onclick={() => liftPins(pin, settings[pin])}>{all}</Button>
        </li>
      {/if}
    {/each}
  </ul>
  {#if settings.locked.length + settings.banned.length === 0}
    <p class="muted small">
      None. Select a pairing in {project.hasSchedule ? 'the timeline' : 'the model'} to lock it into the plan or
      ban it.
    </p>
  {/if}
</div>

<style>
  h3 {
    margin-bottom: var(--space-1);
    font-weight: 540;
  }
  .all {
    margin: var(--space-1) 0;
  }
</style>
