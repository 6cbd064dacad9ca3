<!-- @component Asks for one name. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import type { Failure } from '../../src-shared/failure.ts';
  import { LIMITS } from '../../src-shared/limits.ts';
  import Dialog from './Dialog.svelte';
  import TextField from './TextField.svelte';

  interface Props {
    title: string;
    label?: string;
    initial?: string;
    submitLabel?: string;
    onsubmit: (name: string) => Promise<Failure | null>;
    onclose: () => void;
  }
  let { label = 'Name', initial = '', onsubmit, ...rest }: Props = $props();
  let name = $state(untrack(() => initial));
  let error = $state<string | null>(null);

  async function submit(): Promise<Failure | 'invalid' | null> {
    error = name.trim() === '' ? 'Enter a name.' : null;
    return error ? 'invalid' : onsubmit(name.trim());
  }
</script>

<Dialog {...rest} onsubmit={submit}>
  <TextField {label} {error} maxlength={LIMITS.idLength} bind:value={name} />
</Dialog>
