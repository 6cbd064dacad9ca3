<script lang="ts">
  import Button from '../../components/Button.svelte';
  import SearchBox from '../../components/SearchBox.svelte';
  import { preferences } from '../../state/preferences.svelte.ts';
  import { CLOCKS } from './clocks.ts';
  import { NO_FILTERS, type Filters } from './filters.ts';
  import { review } from './review.svelte.ts';

  interface Props {
    filters: Filters;
    /** How much of the plan passes. */
    count: string;
    onnext: () => void;
  }
  let { filters = $bindable(), count, onnext }: Props = $props();

  const sorted = (names: readonly (string | null)[]): string[] =>
    [...new Set(names)].filter((name) => name !== null).sort();
  const lists = $derived([
    { key: 'base', label: 'Base', names: sorted(review.pairings.map((pairing) => review.baseOf(pairing))) },
    { key: 'fleet', label: 'Fleet', names: sorted(review.schedule.legs.map(({ fleet }) => fleet)) },
    { key: 'station', label: 'Station', names: sorted([...review.zones.keys()]) },
  ] as const);
</script>

<div class="cluster bar">
  <SearchBox label="Find a flight or pairing" bind:value={filters.query} onenter={onnext} />
  {#each lists as { key, label, names } (key)}
    {#if names.length > 1 || filters[key] !== ''}
      <select aria-label={label} bind:value={filters[key]}>
        <option value="">All {key}s</option>
        {#each names as name (name)}<option>{name}</option>{/each}
      </select>
    {/if}
  {/each}
  <select aria-label="Show" bind:value={filters.only}>
    <option value="">All pairings</option>
    <option value="deadheads">With deadheads</option>
    <option value="pinned">Locked or banned</option>
    <option value="illegal">Breaking rules</option>
    <option value="changed" disabled={!review.changed}>Changed</option>
  </select>
  {#if Object.values(filters).some(Boolean)}
    <Button variant="quiet" onclick={() => (filters = { ...NO_FILTERS })}>Clear</Button>
  {/if}
  <p class="grow small muted truncate numeric" role="status">{count}</p>
  <select aria-label="Clock" bind:value={() => review.clock, (clock) => preferences.set('clock', clock)}>
    {#each Object.entries(CLOCKS) as [value, name] (value)}<option {value}>{name}</option>{/each}
  </select>
</div>

<style>
  .bar {
    flex: none;
  }
  select {
    max-width: 150px;
  }
</style>
