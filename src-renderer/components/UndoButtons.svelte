<!-- @component Undo and Redo for a screen: the buttons, and the commands while it is shown. -->
<script lang="ts">
  import Redo from '@lucide/svelte/icons/redo-2';
  import Undo from '@lucide/svelte/icons/undo-2';
  import { onMount } from 'svelte';
  import { onCommand } from '../state/commands.ts';
  import Button from './Button.svelte';

  type Way = 'undo' | 'redo';
  let { history }: { history: { can(way: Way): boolean; step(way: Way): unknown } } = $props();

  onMount(() => onCommand('undo', () => history.step('undo')));
  onMount(() => onCommand('redo', () => history.step('redo')));
</script>

<Button
  variant="quiet"
  icon={Undo}
  label="Undo"
  disabled={!history.can('undo')}
  onclick={() => history.step('undo')}
/>
<Button
  variant="quiet"
  icon={Redo}
  label="Redo"
  disabled={!history.can('redo')}
  onclick={() => history.step('redo')}
/>
