<!-- @component A time zone, with the system's zones as suggestions. -->
<script lang="ts" module>
  import { stationSchema } from '../../src-shared/api/schemas.ts';

  const ZONES = ['UTC', ...Intl.supportedValuesOf('timeZone')];

  /** The zone as it is properly spelt, or null if there is none such. */
  export function readZone(text: string): string | null {
    const typed = text.trim();
    const zone = ZONES.find((known) => known.toLowerCase() === typed.toLowerCase()) ?? typed;
    const station = { code: '-', zone, name: null, latitude: null, longitude: null };
    return stationSchema.safeParse(station).success ? zone : null;
  }
</script>

<script lang="ts">
  import TextField from './TextField.svelte';

  let {
    label,
    value = $bindable(),
    hint,
    checked,
  }: { label: string; value: string; hint?: string; checked: boolean } = $props();
  const list = $props.id();
  const error = $derived(
    checked && !readZone(value) ? 'Enter a zone such as Europe/Oslo, or an offset such as +05:30.' : null,
  );
</script>

<TextField {label} {hint} {error} {list} placeholder="Europe/Oslo" bind:value />
<datalist id={list}>
  {#each ZONES as zone}<option value={zone}></option>{/each}
</datalist>
