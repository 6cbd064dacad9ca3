<!-- @component The scenario's locks and bans, each with a button that lifts it. -->
<script lang="ts">
  import Ban from '@lucide/svelte/icons/ban';
  import Lock from '@lucide/svelte/icons/lock';
  import X from '@lucide/svelte/icons/x';
  import { liftScenarioPins } from '../../actions/pins.ts';
  import Button from '../../components/Button.svelte';
  import { formatCount } from '../../format.ts';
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
            onclick={() => liftScenarioPins(pin, [pairing])}
          />
        </li>
      {/each}
      {#if settings[pin].length > 1}
        <li class="cluster all">
          <span class="grow muted small">{formatCount(settings[pin].length)} {pin}</span>
          <Button onclick={() => liftScenarioPins(pin, settings[pin])}>{all}</Button>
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
