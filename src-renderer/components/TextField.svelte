<script lang="ts">
  import type { HTMLInputAttributes } from 'svelte/elements';
  import Field from './Field.svelte';

  interface Props extends HTMLInputAttributes {
    label: string;
    value: string;
    hint?: string;
    error?: string | null;
  }
  let { label, value = $bindable(), hint, error, ...rest }: Props = $props();
</script>

<Field {label} {hint} {error}>
  {#snippet children(control)}
    <input autocomplete="off" spellcheck="false" {...control} {...rest} bind:value />
  {/snippet}
</Field>
