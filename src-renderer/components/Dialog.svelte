<!-- @component A modal dialog, open for as long as it is mounted. With `onsubmit` it is a form. -->
<script lang="ts">
  import { onMount, type Snippet } from 'svelte';
  import type { Failure } from '../../src-shared/failure.ts';
  import Button from './Button.svelte';
  import Callout from './Callout.svelte';

  interface Props {
    title: string;
    width?: number;
    submitLabel?: string;
    closeLabel?: string;
    /** Null closes the dialog. A failure is shown and keeps it open, as does `invalid`, for fields that show their own. */
    onsubmit?: () => Promise<Failure | 'invalid' | null>;
    onclose: () => void;
    children: Snippet;
  }
  let { title, width = 440, submitLabel = 'Save', closeLabel, onsubmit, onclose, children }: Props = $props();
  const id = $props.id();
  let dialog: HTMLDialogElement;
  let failure = $state.raw<Failure | null>(null);
  let busy = false;

  onMount(() => {
    dialog.showModal();
    const first =
      dialog.querySelector<HTMLInputElement>('input[data-initial]') ?? dialog.querySelector('input');
    first?.focus();
    first?.select();
  });

  async function submit(event: SubmitEvent): Promise<void> {
    event.preventDefault();
    if (busy || !onsubmit) return;
    busy = true;
    const result = await onsubmit().finally(() => (busy = false));
    failure = result === 'invalid' ? null : result;
    if (result === null) dialog?.close();
    else dialog?.querySelector<HTMLElement>('[aria-invalid="true"]')?.focus();
  }
</script>

<dialog bind:this={dialog} aria-labelledby={id} style:width="{width}px" {onclose}>
  <form class="stack" novalidate onsubmit={submit}>
    <h2 {id}>{title}</h2>
    {@render children()}
    {#if failure}<Callout tone="bad">{failure.message}</Callout>{/if}
    <div class="cluster actions">
      <Button onclick={() => dialog.close()}>{closeLabel ?? (onsubmit ? 'Cancel' : 'Close')}</Button>
      {#if onsubmit}<Button type="submit" variant="primary">{submitLabel}</Button>{/if}
    </div>
  </form>
</dialog>

<style>
  dialog {
    padding: 20px;
    border: 1px solid var(--line);
    border-radius: var(--radius-large);
    background: var(--surface);
    box-shadow: var(--shadow);
    color: inherit;
  }
  dialog::backdrop {
    background: var(--backdrop);
  }
  h2 {
    font-size: var(--text-large);
    overflow-wrap: anywhere;
  }
  .actions {
    justify-content: flex-end;
    margin-top: var(--space-2);
  }
</style>
