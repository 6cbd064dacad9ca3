<!-- @component The input or the list of choices for one value of the rule book. -->
<script lang="ts">
  import UnitInput from '../../components/UnitInput.svelte';
  import type { RuleEditor } from './editor.svelte.ts';
  import { valueAt, type ChoiceField, type ValueField } from './form.ts';

  interface Props {
    field: ValueField | ChoiceField;
    path: string;
    editor: RuleEditor;
    id?: string;
    'aria-label'?: string;
    'aria-describedby'?: string;
  }
  let { field, path, editor, ...rest }: Props = $props();
  const saved = $derived(valueAt(editor.rules, path));
</script>

{#if field.kind === 'value'}
  <UnitInput {...rest} unit={field.unit} {saved} onsave={(typed) => editor.set(path, () => typed)} />
{:else}
  <select {...rest} bind:value={() => saved, (chosen) => editor.attempt(path, () => chosen)}>
    {#each field.options as [option, label] (option)}<option value={option}>{label}</option>{/each}
  </select>
{/if}

<style>
  select {
    width: 100%;
  }
</style>
