<script lang="ts" generics="Value">
  import Field from './Field.svelte';

  interface Props {
    label: string;
    hint?: string;
    options: readonly (readonly [value: Value, label: string])[];
    value: Value;
    onchange: (value: Value) => unknown;
  }
  let { label, hint, options, value, onchange }: Props = $props();
</script>

<Field {label} {hint}>
  {#snippet children(control)}
    <select {...control} bind:value={() => value, onchange}>
      {#each options as [option, text] (option)}<option value={option}>{text}</option>{/each}
    </select>
  {/snippet}
</Field>
