<!-- @component A choice among edits, the legal and the cheap first, each with what it would do. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import { legOf, type PlanEdit } from '../../../src-shared/plan/edit.ts';
  import Badge from '../../components/Badge.svelte';
  import Dialog from '../../components/Dialog.svelte';
  import type { Column } from '../../components/types.ts';
  import VirtualTable from '../../components/VirtualTable.svelte';
  import { formatChange, plural } from '../../format.ts';
  import { clockReader, legName, legWhen } from './clocks.ts';
  import type { Choice } from './edit-commands.svelte.ts';
  import { editing, judge, type Verdict } from './editing.svelte.ts';
  import { review } from './review.svelte.ts';
  import { routeText } from './route-text.ts';

  interface Option extends Verdict {
    readonly edit: PlanEdit;
    readonly name: string;
    readonly detail: string;
    readonly broken: readonly string[];
  }
  let { choice, onclose }: { choice: Choice; onclose: () => void } = $props();
  let query = $state('');
  let picked = $state.raw<Option | null>(null);
  let list: HTMLElement;

  function optionOf(edit: PlanEdit): Option {
    const verdict = judge(edit);
    const [gainer] = verdict.change.after;
    const option = { ...verdict, edit, broken: verdict.faults.flat() };
    const read = clockReader(review.clock, review.zones, review.baseOf(gainer));
    if (edit.kind === 'deadhead') {
      const leg = legOf(review, edit.leg);
      return { ...option, name: legName(leg), detail: legWhen(leg, read) };
    }
    if (edit.kind === 'start') {
      const flights = edit.legs.map(
        ({ id, deadhead }) => `${deadhead ? 'DH ' : ''}${legOf(review, id).flight}`,
      );
      return { ...option, name: `From ${edit.base}`, detail: flights.join(' › ') };
    }
    if (edit.kind === 'swap') {
      const leg = legOf(review, edit.otherLeg);
      return { ...option, name: edit.other, detail: `From ${legName(leg)}, ${legWhen(leg, read)}` };
    }
    const other = verdict.change.before[edit.kind === 'join' ? 1 : 0];
    return { ...option, name: other.id, detail: routeText(other, review.legs, read) };
  }

  const options = untrack(() =>
    choice.edits
      .map(optionOf)
      .sort((a, b) => a.broken.length - b.broken.length || a.costChange - b.costChange),
  );
  const wanted = $derived(query.trim().toLowerCase());
  const rows = $derived(
    options.filter(({ name, detail }) => `${name} ${detail}`.toLowerCase().includes(wanted)),
  );
  const chosen = $derived(picked && rows.includes(picked) ? picked : rows.at(0));
  const legality = ({ broken }: Option): string =>
    broken.length === 0 ? 'Legal' : plural(broken.length, 'breach', 'breaches');
  const columns: Column<Option>[] = [
    { title: 'Choice', width: 'minmax(80px, 0.25fr)', text: ({ name }) => name },
    { title: 'Flies', text: ({ detail }) => detail },
    { title: 'Result', width: '110px', text: legality, cell: result },
    {
      title: 'Cost',
      width: '84px',
      numeric: true,
      text: ({ costChange }) => formatChange(costChange),
      sortBy: ({ costChange }) => costChange,
    },
  ];

  async function submit(): Promise<null | 'invalid'> {
    if (!chosen) return 'invalid';
    void editing.apply(chosen.edit);
    return null;
  }

  /** The filter hands the arrow keys on to the list. */
  function onkeydown(event: KeyboardEvent): void {
    if (event.key !== 'ArrowDown') return;
    event.preventDefault();
    list.querySelector<HTMLElement>('[role=grid]')?.focus();
    picked = rows.at(1) ?? null;
  }
</script>

{#snippet result(option: Option)}
  <Badge tone={option.broken.length === 0 ? 'good' : 'bad'} label={legality(option)} />
{/snippet}

<Dialog title={choice.title} width={860} submitLabel={choice.submitLabel} onsubmit={submit} {onclose}>
  <input bind:value={query} aria-label="Filter the choices" placeholder="Filter the choices" {onkeydown} />
  <div class="list" bind:this={list}>
    <VirtualTable
      label="Choices"
      {rows}
      {columns}
      empty={options.length === 0 ? choice.empty : 'Nothing matches.'}
      isSelected={(option) => option === chosen}
      onselect={(option) => (picked = option)}
      onopen={() => list.closest('form')?.requestSubmit()}
    />
  </div>
  <ul class="small" aria-live="polite">
    {#each chosen?.broken.slice(0, 3) ?? [] as fault}<li class="truncate" title={fault}>{fault}</li>{/each}
    {#if chosen?.broken.length === 0}<li>Every pairing that this touches is then legal.</li>{/if}
  </ul>
</Dialog>

<style>
  .list {
    display: flex;
    height: 290px;
    overflow: hidden;
    border: 1px solid var(--line);
    border-radius: var(--radius);
  }
  ul {
    height: 54px;
  }
</style>
