<script lang="ts" module>
  import { SettingHistory } from '../../state/setting-history.svelte.ts';

  const history = new SettingHistory('bases');
</script>

<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import { InputError } from '../../../src-shared/failure.ts';
  import { baseAt } from '../../../src-shared/schedule/bases.ts';
  import type { Base } from '../../../src-shared/schedule/schedule.ts';
  import Badge from '../../components/Badge.svelte';
  import Button from '../../components/Button.svelte';
  import Callout from '../../components/Callout.svelte';
  import Panel from '../../components/Panel.svelte';
  import UndoButtons from '../../components/UndoButtons.svelte';
  import UnitInput from '../../components/UnitInput.svelte';
  import { plural } from '../../format.ts';
  import { bases } from '../../state/bases.svelte.ts';
  import { project } from '../../state/project.svelte.ts';
  import { PERCENT } from '../../units.ts';

  const SHARES = [
    ['minShare', 'Least share'],
    ['maxShare', 'Most share'],
  ] as const;
  let { departures }: { departures: ReadonlyMap<string, number> } = $props();
  const others = $derived(
    [...departures]
      .filter(([code]) => !bases.inUse.some(({ station }) => station === code))
      .sort((one, other) => other[1] - one[1]),
  );

  /** The first change makes the suggested bases the scenario's own. */
  const change = (edit: (list: readonly Base[]) => readonly Base[]): Promise<void> =>
    history.change((given) => edit(given.length > 0 ? given : bases.suggested));

  function setShare(station: string, key: 'minShare' | 'maxShare', share: number): Promise<void> {
    return change((list) =>
      list.map((base) => {
        const changed = base.station === station ? { ...base, [key]: share } : base;
        if (changed.minShare > changed.maxShare) throw new InputError('The least is above the most.');
        return changed;
      }),
    );
  }

  function add({ currentTarget: select }: { currentTarget: HTMLSelectElement }): void {
    const station = select.value;
    select.value = '';
    void change((list) => [...list, baseAt(station)]);
  }
</script>

<Panel title="Bases" grow padded>
  {#snippet actions()}
    {#if bases.areSuggested}<Badge tone="accent" label="Suggested" />{/if}
    <UndoButtons {history} />
  {/snippet}
  <p class="muted">
    {#if bases.areSuggested}
      This scenario names no bases, so these are suggested from
      {project.data.crew.length > 0 ? 'where the crew live' : 'the traffic'}. Check them: every pairing starts
      and ends at one.
    {:else}
      Every pairing starts and ends at one base.
    {/if}
    A share is the base’s part of the plan’s block time.
  </p>
  <table class="form-table" aria-label="Bases">
    <thead>
      <tr>
        <th>Base</th>
        {#each SHARES as [key, label] (key)}<th>{label}</th>{/each}
        <td></td>
      </tr>
    </thead>
    <tbody>
      {#each bases.inUse as base (base.station)}
        <tr>
          <th scope="row"><strong>{base.station}</strong></th>
          {#each SHARES as [key, label] (key)}
            <td class="share">
              <UnitInput
                aria-label="{label} of {base.station}"
                unit={PERCENT}
                saved={base[key]}
                onsave={(share) => setShare(base.station, key, share)}
              />
            </td>
          {/each}
          <td class="remove">
            <Button
              variant="quiet"
              icon={X}
              label="Remove the base {base.station}"
              disabled={bases.inUse.length === 1}
              onclick={() => change((list) => list.filter(({ station }) => station !== base.station))}
            />
          </td>
        </tr>
      {/each}
    </tbody>
  </table>
  {#if bases.problem}<Callout tone="bad">{bases.problem} Put this right before you solve.</Callout>{/if}
  <div class="cluster">
    <select class="grow" aria-label="Add a base" disabled={others.length === 0} onchange={add}>
      <option value="" disabled selected>Add a base…</option>
      {#each others as [code, count] (code)}<option value={code}>
          {code} · {plural(count, 'departure')}
        </option>{/each}
    </select>
    {#if bases.areSuggested}
      <Button onclick={() => change((list) => list)}>Keep these</Button>
    {:else}
      <Button onclick={() => history.change(() => [])}>Use suggested</Button>
    {/if}
  </div>
</Panel>

<style>
  table {
    align-self: stretch;
  }
  .share {
    width: 96px;
  }
  .remove {
    width: var(--control);
  }
</style>
