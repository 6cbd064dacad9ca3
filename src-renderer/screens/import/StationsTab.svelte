<!-- @component The airport and zone that each station was taken for. A zone typed here overrides it. -->
<script lang="ts">
  import type { StationView } from '../../../src-shared/import/preview.ts';
  import SearchBox from '../../components/SearchBox.svelte';
  import { formatCount } from '../../format.ts';
  import type { Intake } from './intake.svelte.ts';
  import PlainTable from './PlainTable.svelte';

  let { intake, stations }: { intake: Intake; stations: readonly StationView[] } = $props();

  const MOST_SHOWN = 200;
  const id = $props.id();
  let query = $state('');
  const given = $derived(new Map(intake.choices.zones));
  /** Those that need the user come first, and stay there once answered. */
  const needsUser = ({ code, zone }: StationView): number => Number(zone === null || given.has(code));
  const found = $derived(
    stations
      .filter(({ code, name }) => `${code} ${name ?? ''}`.toLowerCase().includes(query.toLowerCase()))
      .sort((one, other) => needsUser(other) - needsUser(one) || one.code.localeCompare(other.code)),
  );

  function setZone(code: string, zone: string): void {
    const others = [...given].filter(([station]) => station !== code);
    intake.choose({ zones: zone === '' ? others : [...others, [code, zone]] });
  }
</script>

<div class="cluster">
  <p class="muted grow">Give a zone such as Europe/Oslo, or a fixed offset such as +05:30.</p>
  <SearchBox label="Find a station" bind:value={query} />
</div>
<datalist {id}>
  {#each Intl.supportedValuesOf('timeZone') as zone}<option value={zone}></option>{/each}
</datalist>
<PlainTable label="Stations" headers={['Station', 'Airport', 'Time zone']}>
  {#each found.slice(0, MOST_SHOWN) as { code, name, zone } (code)}
    <tr>
      <td>{code}</td>
      <td class={{ muted: name === null }}>{name ?? 'Not taken for an airport'}</td>
      <td>
        <input
          aria-label="Time zone of {code}"
          aria-invalid={zone === null}
          list={id}
          placeholder="Unknown"
          value={given.get(code) ?? zone ?? ''}
          onchange={(event) => setZone(code, event.currentTarget.value.trim())}
        />
      </td>
    </tr>
  {/each}
</PlainTable>
{#if found.length > MOST_SHOWN}<p class="muted">
    Search to find the other {formatCount(found.length - MOST_SHOWN)}.
  </p>{/if}

<style>
  input {
    width: 240px;
  }
</style>
