<!-- @component The choices that bear on these files. One that was never in doubt is not shown. -->
<script lang="ts">
  import type { Topic } from '../../../src-shared/import/choices.ts';
  import type { Preview } from '../../../src-shared/import/preview.ts';
  import Field from '../../components/Field.svelte';
  import type { Intake } from './intake.svelte.ts';

  let { intake, preview }: { intake: Intake; preview: Preview } = $props();

  const CHOICES = [
    {
      key: 'times',
      label: 'Times are',
      options: { local: 'Local at each station', utc: 'UTC', 'one-clock': 'On one clock, with no zones' },
    },
    {
      key: 'dateOrder',
      label: 'Dates are',
      options: { dmy: 'Day first', mdy: 'Month first', ymd: 'Year first' },
    },
    {
      key: 'durations',
      label: 'Block times are',
      options: { minutes: 'Minutes', hours: 'Decimal hours', hhmm: 'Hours and minutes (130 is 1:30)' },
    },
    {
      key: 'decimal',
      label: 'The decimal mark is',
      options: { point: 'A point (1,250.50)', comma: 'A comma (1.250,50)' },
    },
    {
      key: 'encoding',
      label: 'The text is',
      options: {
        'windows-1252': 'Western European',
        'windows-1250': 'Central European',
        'windows-1251': 'Cyrillic',
        'windows-1253': 'Greek',
        'windows-1254': 'Turkish',
        macintosh: 'Mac Roman',
        gb18030: 'Simplified Chinese',
        big5: 'Traditional Chinese',
        shift_jis: 'Japanese',
        'euc-kr': 'Korean',
      },
    },
  ] as const;

  const isAsked = (topic: Topic): boolean => preview.questions.some((question) => question.topic === topic);
  const hasSchedule = $derived(preview.sources.some(({ kind }) => kind === 'schedule'));
  const shown = $derived(
    CHOICES.filter(
      ({ key }) =>
        intake.choices[key] !== undefined || preview.topics.includes(key) || (key === 'times' && hasSchedule),
    ),
  );
  const ENDS = [
    ['from', 'First day'],
    ['to', 'Last day'],
  ] as const;

  function setDay(end: 'from' | 'to', { value }: HTMLInputElement): void {
    // While a year is being typed, it passes through 0002 and 0020.
    if (value === '' || value >= '1970') intake.choose({ [end]: value || undefined });
  }
</script>

{#if shown.length > 0}
  <section class="stack">
    {#each shown as { key, label, options } (key)}
      <Field {label} error={isAsked(key) ? 'Choose one to go on.' : null}>
        {#snippet children(attributes)}
          <select
            {...attributes}
            value={intake.choices[key] ?? ''}
            onchange={(event) => intake.choose({ [key]: event.currentTarget.value || undefined })}
          >
            <option value="">{isAsked(key) ? 'Choose…' : 'As the files show'}</option>
            {#each Object.entries(options) as [value, text]}<option {value}>{text}</option>{/each}
          </select>
        {/snippet}
      </Field>
    {/each}
    {#if hasSchedule}
      <div class="period">
        {#each ENDS as [end, label], at}
          <Field {label}>
            {#snippet children(attributes)}
              <input
                {...attributes}
                type="date"
                aria-invalid={isAsked('period')}
                value={intake.choices[end] ?? preview.period?.[at] ?? ''}
                onchange={(event) => setDay(end, event.currentTarget)}
              />
            {/snippet}
          </Field>
        {/each}
      </div>
    {/if}
  </section>
{/if}

<style>
  section {
    padding-top: var(--space-4);
    border-top: 1px solid var(--line);
  }
  .period {
    display: grid;
    grid-template-columns: 1fr 1fr;
    gap: var(--space-2);
  }
</style>
