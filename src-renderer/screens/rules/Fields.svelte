<!-- @component Fields of the rule book, in as many columns as fit. -->
<script lang="ts">
  import Control from './Control.svelte';
  import type { RuleEditor } from './editor.svelte.ts';
  import { fieldText, innerFields, valueAt, type Field } from './form.ts';
  import ListEditor from './ListEditor.svelte';
  import StartTableEditor from './StartTableEditor.svelte';

  let { fields, editor }: { fields: readonly Field[]; editor: RuleEditor } = $props();
  const prefix = $props.id();
</script>

{#snippet note(field: Field, id: string)}
  {@const preset = editor.presetText(field.path)}
  <p id="{id}-note" class="small muted">
    {field.hint}
    {#if preset !== undefined && preset !== fieldText(field, editor.rules)}
      <span class="changed">
        {field.kind === 'list' || field.kind === 'start-table'
          ? 'Differs from the preset.'
          : `Preset: ${preset}`}
      </span>
    {/if}
  </p>
{/snippet}

{#snippet grid(listed: readonly Field[])}
  <div class="fields">
    {#each listed as field (field.path)}
      {@const { path, label } = field}
      {@const id = `${prefix}-${path}`}
      {@const control = { id, 'aria-describedby': `${id}-note` }}
      {@const held = valueAt(editor.rules, path)}
      {#if field.kind === 'list' || field.kind === 'start-table'}
        <div class="stack wide" role="group" aria-labelledby={id}>
          <div><strong {id}>{label}</strong>{@render note(field, id)}</div>
          {#if field.kind === 'list'}
            <ListEditor {field} {editor} />
          {:else}
            <StartTableEditor {path} {label} {editor} />
          {/if}
        </div>
      {:else}
        {@const inner = innerFields(field, editor.rules)}
        <div
          class={[
            'field',
            { part: field.kind === 'variant', long: field.kind === 'value' && field.unit.isList },
          ]}
        >
          <div><label for={id}>{label}</label>{@render note(field, id)}</div>
          {#if field.kind === 'value' || field.kind === 'choice'}
            <Control {...control} {field} {path} {editor} />
          {:else if field.kind === 'variant'}
            <select
              {...control}
              bind:value={() => field.indexOf(held), (at) => editor.chooseVariant(field, at)}
            >
              {#each field.variants as variant, at (at)}<option value={at}>{variant.label}</option>{/each}
            </select>
          {:else}
            <input
              {...control}
              type="checkbox"
              bind:checked={() => held === true, (checked) => editor.attempt(path, () => checked)}
            />
          {/if}
        </div>
        {#if inner.length > 0}
          <div class="wide inner" role="group" aria-label="{label}: details">
            {@render grid(inner)}
          </div>
        {/if}
      {/if}
    {/each}
  </div>
{/snippet}

{@render grid(fields)}

<style>
  .fields {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(max(420px, 40%), 1fr));
    gap: var(--space-4) var(--space-6);
  }
  .field {
    display: grid;
    grid-template-columns: 1fr 170px;
    align-items: start;
    gap: var(--space-4);
  }
  .field > div:first-child {
    display: grid;
    align-content: center;
    min-height: var(--control);
  }
  .part {
    grid-column: 1;
  }
  /* Its input starts where those of the first column do. */
  .long {
    grid-column: 1 / -1;
    grid-template-columns: calc((100% - var(--space-6)) / 2 - 170px - var(--space-4)) 1fr;
  }
  .wide {
    grid-column: 1 / -1;
    gap: var(--space-2);
  }
  .inner {
    padding: var(--space-4);
    border-radius: var(--radius);
    background: var(--surface-sunken);
  }
  label,
  strong {
    font-weight: 540;
  }
  input {
    width: 16px;
    height: 16px;
    margin: 7px 0;
  }
  .changed {
    color: var(--accent);
    font-weight: 540;
  }
</style>
