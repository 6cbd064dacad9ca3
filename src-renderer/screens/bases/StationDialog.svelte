<script lang="ts">
  import { untrack } from 'svelte';
  import type { Failure } from '../../../src-shared/failure.ts';
  import { LIMITS } from '../../../src-shared/limits.ts';
  import type { Station } from '../../../src-shared/schedule/schedule.ts';
  import Dialog from '../../components/Dialog.svelte';
  import TextField from '../../components/TextField.svelte';
  import ZoneField, { readZone } from '../../components/ZoneField.svelte';
  import { project } from '../../state/project.svelte.ts';
  import { numberOf, optional, read } from '../../units.ts';

  const LATITUDE = optional(numberOf('°', { least: -90, most: 90 }));
  const LONGITUDE = optional(numberOf('°', { least: -180, most: 180 }));
  let { station, onclose }: { station: Station; onclose: () => void } = $props();
  const before = untrack(() => station);
  const form = $state({
    zone: before.zone,
    name: before.name ?? '',
    latitude: LATITUDE.format(before.latitude),
    longitude: LONGITUDE.format(before.longitude),
  });
  let tried = $state(false);
  const latitude = $derived(read(LATITUDE, form.latitude));
  const longitude = $derived(read(LONGITUDE, form.longitude));

  async function save(): Promise<Failure | 'invalid' | null> {
    tried = true;
    const zone = readZone(form.zone);
    if (!zone || latitude.error || longitude.error) return 'invalid';
    const changed = {
      ...before,
      zone,
      name: form.name.trim() || null,
      latitude: latitude.value,
      longitude: longitude.value,
    };
    // Saving nothing new would still put every plan out of date.
    if (JSON.stringify(changed) === JSON.stringify(before)) return null;
    const failure = await project.edit({ kind: 'put-station', station: changed });
    if (!failure) project.offerInverse(`Changed ${before.code}.`, { kind: 'put-station', station: before });
    return failure;
  }
</script>

<Dialog title="Station {before.code}" onsubmit={save} {onclose}>
  <ZoneField
    label="Time zone"
    hint="Legs keep their UTC times, so their local times here will move."
    checked={tried}
    bind:value={form.zone}
  />
  <TextField label="Name" maxlength={LIMITS.idLength} bind:value={form.name} />
  <div class="pair">
    <TextField
      label="Latitude"
      hint="Degrees north"
      error={tried ? latitude.error : null}
      bind:value={form.latitude}
    />
    <TextField
      label="Longitude"
      hint="Degrees east"
      error={tried ? longitude.error : null}
      bind:value={form.longitude}
    />
  </div>
</Dialog>
