<script lang="ts">
  import { untrack } from 'svelte';
  import type { Failure } from '../../../src-shared/failure.ts';
  import { LIMITS } from '../../../src-shared/limits.ts';
  import { lengthText, toUtc } from '../../../src-shared/schedule/clock.ts';
  import type { Leg, Station } from '../../../src-shared/schedule/schedule.ts';
  import Dialog from '../../components/Dialog.svelte';
  import TextField from '../../components/TextField.svelte';
  import ZoneField, { readZone } from '../../components/ZoneField.svelte';
  import { project } from '../../state/project.svelte.ts';
  import { DATE, read, TIME, WORD } from '../../units.ts';
  import { saveLeg } from './edits.ts';
  import { arrivalAfter, dayMark, freshLegId, legTimes, zonesFor } from './legs.ts';

  interface Props {
    /** The leg to change, or the one whose date and fleet a new leg starts from. */
    leg: Leg | undefined;
    isNew: boolean;
    clock: string;
    clockLabel: string;
    onsaved: (id: string) => void;
    onclose: () => void;
  }
  let { leg, isNew, clock, clockLabel, onsaved, onclose }: Props = $props();

  const list = $props.id();
  const { stations } = project.schedule;
  const near = untrack(() => leg);
  const before = untrack(() => (isNew ? null : (near ?? null)));
  const times = untrack(() => near && legTimes(near, zonesFor(clock, stations)));
  const initial = {
    flight: before?.flight ?? '',
    from: before?.from ?? '',
    to: before?.to ?? '',
    date: times?.date ?? '',
    departs: (before && times?.departs) ?? '',
    arrives: (before && times?.arrives) ?? '',
    fleet: near?.fleet ?? '',
    tail: before?.tail ?? '',
  };
  const form = $state({ ...initial });
  const zones = $state({ from: '', to: '' });
  let tried = $state(false);
  let arrivalIsTyped = false;

  const codeOf = (text: string): string =>
    stations.find(({ code }) => code.toLowerCase() === text.trim().toLowerCase())?.code ??
    text.trim().toUpperCase();
  const ends = $derived({ from: codeOf(form.from), to: codeOf(form.to) });
  const unknownEnds = $derived(
    (['from', 'to'] as const).filter(
      (end) => ends[end].length > 2 && !stations.some(({ code }) => code === ends[end]),
    ),
  );
  const newStations = $derived(
    unknownEnds.flatMap((end): Station[] => {
      const zone = readZone(zones[end]);
      return zone ? [{ code: ends[end], zone, name: null, latitude: null, longitude: null }] : [];
    }),
  );
  const zoneAt = $derived(zonesFor(clock, [...stations, ...newStations]));
  const fields = $derived({
    flight: read(WORD, form.flight),
    from: read(WORD, form.from),
    to: read(WORD, form.to),
    date: read(DATE, form.date),
    departs: read(TIME, form.departs),
    arrives: read(TIME, form.arrives),
  });
  const isAsBefore = (...keys: (keyof typeof form)[]): boolean =>
    keys.every((key) => form[key] === initial[key]);

  // A time that was not touched is kept as it is: read back, it could fall in the other of a repeated hour.
  const departure = $derived.by(() => {
    if (before && isAsBefore('from', 'date', 'departs')) return before.departure;
    const [date, time] = [fields.date.value, fields.departs.value];
    return date === null || time === null ? null : toUtc(zoneAt(ends.from), date + time);
  });
  const arrival = $derived.by(() => {
    if (before && departure === before.departure && isAsBefore('to', 'arrives')) return before.arrival;
    const time = fields.arrives.value;
    return departure === null || time === null ? null : arrivalAfter(departure, zoneAt(ends.to), time);
  });
  const draft = $derived<Leg | null>(
    departure === null || arrival === null
      ? null
      : {
          ...(before ?? { id: '', onward: null, complement: null }),
          ...ends,
          flight: form.flight.trim(),
          departure,
          arrival,
          fleet: form.fleet.trim() || null,
          tail: form.tail.trim() || null,
        },
  );
  const block = $derived.by(() => {
    if (!draft) return undefined;
    const mark = dayMark(legTimes(draft, zoneAt).daysLater);
    return `Block ${lengthText(draft.arrival - draft.departure)}${mark && `, day ${mark}`}`;
  });
  const errorOf = (key: keyof typeof fields): string | null => (tried ? fields[key].error : null);

  /** A retimed leg keeps its block time, unless the user has said otherwise. */
  function moveArrival(): void {
    if (!before || arrivalIsTyped || departure === null) return;
    const moved = { ...before, ...ends, departure, arrival: departure + before.arrival - before.departure };
    form.arrives = legTimes(moved, zoneAt).arrives;
  }

  async function save(): Promise<Failure | 'invalid' | null> {
    tried = true;
    const isIncomplete =
      Object.values(fields).some(({ error }) => error) || newStations.length < unknownEnds.length;
    if (!draft || isIncomplete) return 'invalid';
    if (before && isAsBefore(...(Object.keys(initial) as (keyof typeof form)[]))) return null;
    const id = before?.id ?? freshLegId(draft.flight, form.date, project.model.rowIds);
    const failure = await saveLeg({ ...draft, id }, before, newStations);
    if (!failure) onsaved(id);
    return failure;
  }
</script>

<Dialog
  title={before ? `Change ${before.flight}` : 'Add a leg'}
  submitLabel={before ? 'Save' : 'Add'}
  width={520}
  onsubmit={save}
  {onclose}
>
  <div class="fields">
    <TextField
      label="Flight"
      maxlength={LIMITS.idLength / 2}
      error={errorOf('flight')}
      bind:value={form.flight}
    />
    <TextField label="From" {list} error={errorOf('from')} bind:value={form.from} />
    <TextField label="To" {list} error={errorOf('to')} bind:value={form.to} />
    <TextField label="Date" placeholder="yyyy-mm-dd" error={errorOf('date')} bind:value={form.date} />
    <TextField
      label="Departs"
      placeholder="hh:mm"
      data-initial={before ? '' : undefined}
      hint={clockLabel}
      error={errorOf('departs')}
      bind:value={() => form.departs, (text) => ((form.departs = text), moveArrival())}
    />
    <TextField
      label="Arrives"
      placeholder="hh:mm"
      hint={block}
      error={errorOf('arrives')}
      oninput={() => (arrivalIsTyped = true)}
      bind:value={form.arrives}
    />
    <TextField label="Fleet" placeholder="Optional" maxlength={LIMITS.idLength} bind:value={form.fleet} />
    <TextField label="Tail" placeholder="Optional" maxlength={LIMITS.idLength} bind:value={form.tail} />
  </div>
  {#each unknownEnds as end (end)}
    <ZoneField
      label="Time zone of {ends[end]}"
      hint="This station is new to the schedule."
      checked={tried}
      bind:value={zones[end]}
    />
  {/each}
  <datalist id={list}>
    {#each stations as { code, name } (code)}<option value={code}>{name}</option>{/each}
  </datalist>
</Dialog>

<style>
  .fields {
    display: grid;
    grid-template-columns: repeat(3, 1fr);
    gap: var(--space-3);
  }
</style>
