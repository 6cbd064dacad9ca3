<!-- @component A view of the plan with the inspector beside it. The keys for edits, locks and bans work in both. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { Run } from '../../../src-shared/run.ts';
  import Panel from '../../components/Panel.svelte';
  import { runKey } from './edit-commands.svelte.ts';
  import Inspector from './Inspector.svelte';

  let { run, children }: { run: Run; children: Snippet } = $props();

  function onkeydown(event: KeyboardEvent): void {
    const isTyping = event.target instanceof Element && event.target.matches('input, select');
    if (isTyping || event.ctrlKey || event.metaKey || event.altKey || event.repeat) return;
    if (runKey(event.key)) event.preventDefault();
  }
</script>

<!-- svelte-ignore a11y_no_static_element_interactions (it only hears keys from the controls within) -->
<div class="grow" {onkeydown}>
  <Panel grow>{@render children()}</Panel>
  <Inspector {run} />
</div>

<style>
  div {
    display: flex;
    gap: var(--space-3);
    min-height: 240px;
  }
</style>
