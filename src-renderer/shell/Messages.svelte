<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import Button from '../components/Button.svelte';
  import Dialog from '../components/Dialog.svelte';
  import NoticeList from '../components/NoticeList.svelte';
  import ToneIcon from '../components/ToneIcon.svelte';
  import { messages } from '../state/messages.svelte.ts';
</script>

<section class="stack" aria-label="Notifications" aria-live="polite">
  {#each messages.toasts as toast (toast)}
    <div class="cluster toast">
      <ToneIcon tone={toast.tone} />
      <p class="grow">{toast.text}</p>
      {#if toast.action}<Button onclick={() => messages.act(toast)}>{toast.action.label}</Button>{/if}
      <Button variant="quiet" icon={X} label="Dismiss" onclick={() => messages.dismiss(toast)} />
    </div>
  {/each}
</section>

{#if messages.report}
  {@const { title, summary, tone, notices } = messages.report}
  <Dialog {title} width={580} onclose={() => (messages.report = null)}>
    <p class="muted">{summary}</p>
    <NoticeList {notices} {tone} />
  </Dialog>
{/if}

<style>
  section {
    position: fixed;
    bottom: var(--space-3);
    left: calc(50% - 150px);
    z-index: 10;
    gap: var(--space-2);
    width: 420px;
  }
  .toast {
    padding: 6px 6px 6px var(--space-3);
    border: 1px solid var(--line-strong);
    border-radius: var(--radius-large);
    background: var(--surface);
    box-shadow: var(--shadow);
    overflow-wrap: anywhere;
  }
</style>
