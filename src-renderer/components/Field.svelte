<!-- @component A label, hint and error around any control, which spreads the attributes that it is given. -->
<script lang="ts">
  import type { Snippet } from 'svelte';

  interface Props {
    label: string;
    hint?: string;
    error?: string | null;
    children: Snippet<[{ id: string; 'aria-describedby': string | undefined; 'aria-invalid': boolean }]>;
  }
  let { label, hint, error = null, children }: Props = $props();
  const id = $props.id();
</script>

<div class="field">
  <label for={id}>{label}</label>
  {@render children({
    id,
    'aria-describedby': error || hint ? `${id}-note` : undefined,
    'aria-invalid': !!error,
  })}
  {#if error}
    <p id="{id}-note" class="small error" role="alert">{error}</p>
  {:else if hint}
    <p id="{id}-note" class="small muted">{hint}</p>
  {/if}
</div>

<style>
  .field {
    display: flex;
    flex-direction: column;
    gap: var(--space-1);
    min-width: 0;
  }
  label {
    font-weight: 540;
  }
  .error {
    color: var(--bad);
  }
</style>
