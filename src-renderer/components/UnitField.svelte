<script lang="ts" generics="Value">
  import type { Unit } from '../units.ts';
  import Field from './Field.svelte';
  import UnitInput from './UnitInput.svelte';

  interface Props {
    label: string;
    hint?: string;
    unit: Unit<Value>;
    saved: Value;
    onsave: (value: Value) => unknown;
  }
  let { label, hint, ...rest }: Props = $props();
</script>

<Field {label} {hint}>
  {#snippet children(control)}<UnitInput {...control} {...rest} />{/snippet}
</Field>
