<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import X from '@lucide/svelte/icons/x';
  import Button from '../../components/Button.svelte';
  import Control from './Control.svelte';
  import type { RuleEditor } from './editor.svelte.ts';
  import { valueAt, withAddedRow, type ListField } from './form.ts';

  let { field, editor }: { field: ListField; editor: RuleEditor } = $props();
  const rows = $derived(valueAt(editor.rules, field.path) as readonly unknown[]);
</script>

{#if rows.length > 0}
  <table class="form-table" aria-label={field.label}>
    <thead>
      <tr>
        {#each field.columns as { label } (label)}<th>{label}</th>{/each}
        <td></td>
      </tr>
    </thead>
    <tbody>
      {#each rows.keys() as row (row)}
        <tr>
          {#each field.columns as column (column.label)}
            <td style:width="{field.columns.length === 1 ? 320 : 150}px">
              <Control
                aria-label="{column.label}, row {row + 1}"
                field={column}
                path="{field.path}.{row}.{column.path}"
                {editor}
              />
            </td>
          {/each}
          <td>
            <Button
              variant="quiet"
              icon={X}
              label="Remove row {row + 1}"
              onclick={() => editor.attempt(field.path, (now: unknown[]) => now.toSpliced(row, 1))}
            />
          </td>
        </tr>
      {/each}
    </tbody>
  </table>
{/if}
<div>
  <Button
    icon={Plus}
    onclick={() => editor.attempt(field.path, (now: unknown[]) => withAddedRow(field, now))}
  >
    Add a row
  </Button>
</div>
