<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import X from '@lucide/svelte/icons/x';
  import { untrack } from 'svelte';
  import type { Failure } from '../../../src-shared/failure.ts';
  import { LIMITS } from '../../../src-shared/limits.ts';
  import type { Pairing } from '../../../src-shared/plan/plan.ts';
  import { movePins } from '../../actions/pins.ts';
  import Button from '../../components/Button.svelte';
  import Dialog from '../../components/Dialog.svelte';
  import Field from '../../components/Field.svelte';
  import TextField from '../../components/TextField.svelte';
  import { formatCost, parseNumber } from '../../format.ts';
  import { project } from '../../state/project.svelte.ts';

  interface Props {
    pairing: Pairing;
    isNew: boolean;
    onsaved: (id: string) => void;
    onclose: () => void;
  }
  let { pairing, isNew, onsaved, onclose }: Props = $props();

  const MOST_SUGGESTIONS = 50;
  const listId = $props.id();
  const initial = untrack(() => pairing);
  let name = $state(initial.id);
  let costText = $state(untrack(() => isNew) ? '' : String(initial.cost));
  let legs = $state.raw(initial.legs);
  let typed = $state('');
  let tried = $state(false);
  let flightError = $state<string | null>(null);

  const cost = $derived(parseNumber(costText));
  const nameError = $derived(name.trim() === '' ? 'Enter a name.' : null);
  const costError = $derived.by(() => {
    if (cost === null) return 'Enter a number, such as 1250.50.';
    return Math.abs(cost) > LIMITS.cost ? `A cost can be at most ${formatCost(LIMITS.cost)}.` : null;
  });
  const suggestions = $derived.by(() => {
    const wanted = typed.trim().toLowerCase();
    const taken = new Set(legs.map(({ id }) => id));
    return project.model.rowIds
      .filter((id) => !taken.has(id) && id.toLowerCase().includes(wanted))
      .slice(0, MOST_SUGGESTIONS);
  });

  /** Takes one flight's name, which may hold spaces, or a list of names. */
  function addTyped(): void {
    const known = new Set(project.model.rowIds);
    const ids = known.has(typed.trim()) ? [typed.trim()] : typed.split(/[\s,;]+/).filter(Boolean);
    const unknown = ids.find((id) => !known.has(id));
    flightError = unknown === undefined ? null : `There is no ${project.rowNoun} ${unknown}. Add it first.`;
    if (flightError) return;
    const added = [...new Set(ids)].filter((id) => !legs.some((leg) => leg.id === id));
    legs = [...legs, ...added.map((id) => ({ id, deadhead: false }))];
    typed = '';
  }

  function onkeydown(event: KeyboardEvent): void {
    if (event.key !== 'Enter' || typed.trim() === '') return;
    event.preventDefault();
    addTyped();
  }

  async function save(): Promise<Failure | 'invalid' | null> {
    tried = true;
    addTyped();
    if (nameError || costError || flightError || cost === null) return 'invalid';
    const saved = { ...initial, id: name === initial.id ? name : name.trim(), cost, legs };
    const failure = await project.edit({
      kind: 'put-pairing',
      pairing: saved,
      replaces: isNew ? null : initial.id,
    });
    if (failure) return failure;
    if (!isNew) await movePins(initial, saved);
    onsaved(saved.id);
    return null;
  }
</script>

<Dialog
  title={isNew ? 'Add a pairing' : `Edit pairing ${initial.id}`}
  width={480}
  submitLabel={isNew ? 'Add' : 'Save'}
  onsubmit={save}
  {onclose}
>
  <div class="pair">
    <TextField label="Name" maxlength={LIMITS.idLength} error={tried ? nameError : null} bind:value={name} />
    <TextField
      label="Cost"
      inputmode="decimal"
      data-initial
      error={tried ? costError : null}
      bind:value={costText}
    />
  </div>
  <Field
    label={project.rowsTitle}
    hint="In flying order. Type one name, or several with spaces between."
    error={flightError}
  >
    {#snippet children(control)}
      <div class="cluster">
        <input {...control} class="grow" list={listId} autocomplete="off" bind:value={typed} {onkeydown} />
        <Button icon={Plus} label="Add to the pairing" onclick={addTyped} />
      </div>
    {/snippet}
  </Field>
  <datalist id={listId}>
    {#each suggestions as id (id)}<option value={id}></option>{/each}
  </datalist>
  <ul>
    {#each legs as leg (leg.id)}
      <li class="cluster">
        <span class="truncate">{leg.id}{leg.deadhead ? ' (deadhead)' : ''}</span>
        <Button
          variant="quiet"
          icon={X}
          label="Remove {leg.id}"
          onclick={() => (legs = legs.filter((other) => other !== leg))}
        />
      </li>
    {/each}
  </ul>
</Dialog>

<style>
  ul {
    --control: 24px;
    display: flex;
    flex-wrap: wrap;
    gap: var(--space-1);
    max-height: 160px;
    overflow: auto;
  }
  li {
    gap: 0;
    padding-left: var(--space-2);
    border-radius: var(--radius);
    background: var(--surface-sunken);
  }
</style>
