<!-- @component A person's leave and ground duties, as rows of a form. -->
<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import X from '@lucide/svelte/icons/x';
  import { tick } from 'svelte';
  import Button from '../../components/Button.svelte';
  import { ACTIVITY_NAMES, type ActivityForm, type Reading } from './person-form.ts';

  interface Props {
    activities: ActivityForm[];
    /** For each row; empty until they are to be shown. */
    errors: Reading['activityErrors'];
  }
  let { activities = $bindable(), errors }: Props = $props();
  const id = $props.id();
  const TEXTS = [
    ['label', 'Label'],
    ['from', 'From'],
    ['to', 'To'],
  ] as const;
  let list: HTMLElement;

  async function add(): Promise<void> {
    activities.push({ kind: 'leave', label: '', from: '', to: '' });
    await tick();
    [...list.querySelectorAll('select')].at(-1)?.focus();
  }

  function remove(at: number): void {
    activities.splice(at, 1);
    list.querySelector<HTMLElement>('.adder button')?.focus();
  }
</script>

<div bind:this={list} class="list">
  {#if activities.length > 0}
    <div class="row small muted" aria-hidden="true">
      <span>Kind</span>{#each TEXTS as [key, title] (key)}<span>{title}</span>{/each}
    </div>
  {/if}
  {#each activities as activity, at (activity)}
    {@const faulty = TEXTS.find(([key]) => errors.at(at)?.[key])}
    <div class="row">
      <select aria-label="Kind of activity {at + 1}" bind:value={activity.kind}>
        {#each Object.entries(ACTIVITY_NAMES) as [kind, name] (kind)}<option value={kind}>
            {name}
          </option>{/each}
      </select>
      {#each TEXTS as [key, title] (key)}
        <input
          autocomplete="off"
          spellcheck="false"
          aria-label="{title}, activity {at + 1}"
          aria-invalid={key === faulty?.[0]}
          aria-describedby={key === faulty?.[0] ? `${id}-${at}` : undefined}
          placeholder={{ label: ACTIVITY_NAMES[activity.kind], from: 'yyyy-mm-dd', to: 'The same day' }[key]}
          bind:value={activity[key]}
        />
      {/each}
      <Button variant="quiet" icon={X} label="Remove activity {at + 1}" onclick={() => remove(at)} />
    </div>
    {#if faulty}<p id="{id}-{at}" class="small error" role="alert">
        {faulty[1]}: {errors[at][faulty[0]]}
      </p>{/if}
  {/each}
  <div class="cluster adder">
    <Button icon={Plus} onclick={add}>Add leave or ground duty</Button>
    <span class="small muted">Whole days, both included, or with a time at base: 2027-03-14 09:00.</span>
  </div>
</div>

<style>
  .list {
    display: grid;
    gap: var(--space-1);
  }
  .row {
    display: grid;
    grid-template-columns: 130px repeat(3, minmax(0, 1fr)) var(--control);
    gap: var(--space-2);
  }
  .error {
    color: var(--bad);
  }
  .adder {
    margin-top: var(--space-1);
  }
</style>
