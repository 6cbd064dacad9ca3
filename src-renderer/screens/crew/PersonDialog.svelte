<script lang="ts">
  import { untrack } from 'svelte';
  import { SvelteSet } from 'svelte/reactivity';
  import { newPerson, type CrewMember } from '../../../src-shared/crew/crew.ts';
  import { RANK_NAMES } from '../../../src-shared/crew/seats.ts';
  import type { Failure } from '../../../src-shared/failure.ts';
  import { RANKS } from '../../../src-shared/schedule/schedule.ts';
  import Dialog from '../../components/Dialog.svelte';
  import SelectField from '../../components/SelectField.svelte';
  import TextField from '../../components/TextField.svelte';
  import { bases } from '../../state/bases.svelte.ts';
  import { project } from '../../state/project.svelte.ts';
  import ActivityList from './ActivityList.svelte';
  import { savePerson } from './edits.ts';
  import { nameOf, RANK_TITLES } from './people.ts';
  import { formOf, readForm, type TypedField } from './person-form.ts';

  interface Props {
    /** Null to add someone. */
    person: CrewMember | null;
    onsaved: (id: string) => void;
    onclose: () => void;
  }
  let { person, onsaved, onclose }: Props = $props();

  const list = $props.id();
  const before = untrack(() => person);
  const start = before ?? newPerson(bases.inUse.at(0)?.station ?? '');
  const known = {
    ids: project.data.crew.map(({ id }) => id),
    stations: project.schedule.stations.map(({ code }) => code),
  };
  const form = $state(formOf(start));
  const reading = $derived(readForm(form, start, known));
  /** A field shows its error once it has been changed and left, or saving has been tried. */
  const left = new SvelteSet<TypedField>();
  let tried = $state(false);
  let isPressing = false;

  /** An error moves the controls, so it waits for the click that left the field to land. */
  function leave(key: TypedField): void {
    if (isPressing) addEventListener('pointerup', () => setTimeout(() => left.add(key)), { once: true });
    else left.add(key);
  }

  async function save(): Promise<Failure | 'invalid' | null> {
    tried = true;
    const { member } = reading;
    if (!member) return 'invalid';
    if (before && JSON.stringify(form) === JSON.stringify(formOf(before))) return null;
    const failure = await savePerson(member, before);
    if (!failure) onsaved(member.id);
    return failure;
  }
</script>

<svelte:window onpointerdown={() => (isPressing = true)} onpointerup={() => (isPressing = false)} />

{#snippet field(key: TypedField, label: string, placeholder?: string)}
  <TextField
    {label}
    {placeholder}
    list={key === 'base' ? list : undefined}
    error={tried || left.has(key) ? reading.errors[key] : null}
    onchange={() => leave(key)}
    bind:value={form.texts[key]}
  />
{/snippet}

<Dialog
  title={before ? `Change ${nameOf(before)}` : 'Add a person'}
  submitLabel={before ? 'Save' : 'Add'}
  width={760}
  onsubmit={save}
  {onclose}
>
  <div class="fields">
    {@render field('id', 'Id')}
    <div class="double">{@render field('name', 'Name', 'Optional')}</div>
    {@render field('base', 'Base')}
    <SelectField
      label="Rank"
      options={RANKS.map((rank) => [rank, RANK_TITLES[rank]] as const)}
      value={form.rank}
      onchange={(rank) => (form.rank = rank)}
    />
    {@render field('fleets', 'Fleets', 'Any')}
    {@render field('payRate', 'Pay for a duty hour', 'Optional')}
    {@render field('awayRate', 'Pay for an hour away', 'Optional')}
    <div class="cluster whole ticks">
      {#each RANKS.filter((rank) => rank !== form.rank) as rank (rank)}
        <label class="cluster">
          <input
            type="checkbox"
            bind:checked={
              () => form.otherRanks.includes(rank),
              (isOn) =>
                (form.otherRanks = [
                  ...form.otherRanks.filter((other) => other !== rank),
                  ...(isOn ? [rank] : []),
                ])
            }
          />
          Also flies as {RANK_NAMES[rank]}
        </label>
      {/each}
      <label class="cluster"><input type="checkbox" bind:checked={form.mayDeadhead} />May deadhead</label>
    </div>

    <h3 class="whole">Hours</h3>
    {@render field('share', 'Share of full time, %')}
    {@render field('flying', 'Flown, last 28 days', 'h:mm')}
    {@render field('duty', 'Duty, last 28 days', 'h:mm')}
    {@render field('flyingInYear', 'Flown in the year', 'h:mm')}

    <h3 class="whole">Availability</h3>
    {@render field('firstDay', 'First day', 'No limit')}
    {@render field('lastDay', 'Last day', 'No limit')}
    {@render field('maxFlying', 'Most flying in a month', 'No limit')}
    <div class="whole">
      {@render field(
        'requestedOff',
        'Requested days off',
        'Dates with commas between, such as 2027-03-14, 2027-03-15',
      )}
    </div>
  </div>
  <ActivityList bind:activities={form.activities} errors={tried ? reading.activityErrors : []} />
  <datalist id={list}>
    {#each bases.inUse as { station } (station)}<option value={station}></option>{/each}
  </datalist>
</Dialog>

<style>
  .fields {
    display: grid;
    grid-template-columns: repeat(4, minmax(0, 1fr));
    gap: var(--space-2) var(--space-3);
  }
  .double {
    grid-column: span 2;
  }
  .whole {
    grid-column: 1 / -1;
  }
  .ticks {
    gap: var(--space-4);
  }
  .ticks label {
    gap: var(--space-1);
  }
  h3 {
    margin-top: var(--space-1);
    padding-top: var(--space-2);
    border-top: 1px solid var(--line);
  }
</style>
