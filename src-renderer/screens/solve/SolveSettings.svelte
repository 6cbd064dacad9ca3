<script lang="ts">
  import Ban from '@lucide/svelte/icons/ban';
  import Lock from '@lucide/svelte/icons/lock';
  import X from '@lucide/svelte/icons/x';
  import { METHODS, type Method } from '../../../src-shared/scenario.ts';
  import { togglePin } from '../../actions/pins.ts';
  import Button from '../../components/Button.svelte';
  import Field from '../../components/Field.svelte';
  import Panel from '../../components/Panel.svelte';
  import TextField from '../../components/TextField.svelte';
  import { formatCount, parseNumber } from '../../format.ts';
  import { scenarios } from '../../state/scenarios.svelte.ts';
  import { METHOD_LABELS } from '../../status.ts';

  const LONGEST_LIMIT = 1_000_000;
  const METHOD_HINTS: Record<Method, string> = {
    auto: 'The fastest way to a proved optimum. Use it for real models.',
    'all-integer': 'The dual all-integer cutting-plane method, in exact arithmetic. Best on small models.',
  };
  const PINS = [
    { pin: 'locked', icon: Lock, lift: 'Unlock' },
    { pin: 'banned', icon: Ban, lift: 'Lift the ban on' },
  ] as const;

  const settings = $derived(scenarios.settings);
  let limitText = $state(String(scenarios.settings.timeLimit ?? ''));
  let limitError = $state<string | null>(null);

  function saveLimit(): void {
    const timeLimit = parseNumber(limitText);
    const valid = timeLimit === null ? limitText.trim() === '' : timeLimit > 0 && timeLimit <= LONGEST_LIMIT;
    limitError = valid
      ? null
      : `Not saved. Enter a number above 0 and up to ${formatCount(LONGEST_LIMIT)}, or leave it empty.`;
    if (valid) void scenarios.update(() => ({ timeLimit }));
  }
</script>

<Panel title="Settings" grow padded>
  <Field label="Method" hint={METHOD_HINTS[settings.method]}>
    {#snippet children(control)}
      <select
        {...control}
        bind:value={() => settings.method, (method) => scenarios.update(() => ({ method }))}
      >
        {#each METHODS as method (method)}<option value={method}>{METHOD_LABELS[method]}</option>{/each}
      </select>
    {/snippet}
  </Field>
  <Field
    label="Cover each flight"
    hint={settings.cover
      ? 'Chosen pairings may share a flight. All but one ride it as a deadhead.'
      : 'No two chosen pairings share a flight.'}
  >
    {#snippet children(control)}
      <select {...control} bind:value={() => settings.cover, (cover) => scenarios.update(() => ({ cover }))}>
        <option value={false}>Exactly once</option>
        <option value={true}>At least once</option>
      </select>
    {/snippet}
  </Field>
  <TextField
    label="Time limit in seconds"
    placeholder="No limit"
    inputmode="decimal"
    hint="The best plan so far is kept when time runs out, or when you stop."
    error={limitError}
    bind:value={limitText}
    onchange={saveLimit}
  />
  <div>
    <h3>Locks and bans</h3>
    <ul>
      {#each PINS as { pin, icon: Glyph, lift } (pin)}
        {#each settings[pin] as pairing}
          <li class="cluster">
            <Glyph size={14} /><span class="grow truncate">{pairing.id}</span><span class="muted small">
              {pin}
            </span>
            <Button
              variant="quiet"
              icon={X}
              label="{lift} {pairing.id}"
              onclick={() => togglePin(pin, pairing)}
            />
          </li>
        {/each}
      {/each}
    </ul>
    {#if settings.locked.length + settings.banned.length === 0}
      <p class="muted small">None. Select a pairing in the model to lock it into the plan or ban it.</p>
    {/if}
  </div>
</Panel>

<style>
  h3 {
    margin-bottom: var(--space-1);
    font-weight: 540;
  }
</style>
