<!-- @component A different shape for each tone, so that status never rests on colour alone. -->
<script lang="ts">
  import CircleCheck from '@lucide/svelte/icons/circle-check';
  import CircleDot from '@lucide/svelte/icons/circle-dot';
  import CircleX from '@lucide/svelte/icons/circle-x';
  import Info from '@lucide/svelte/icons/info';
  import TriangleAlert from '@lucide/svelte/icons/triangle-alert';
  import type { Tone } from '../status.ts';

  const ICONS = { neutral: Info, accent: CircleDot, good: CircleCheck, warn: TriangleAlert, bad: CircleX };
  let { tone, size = 16 }: { tone: Tone; size?: number } = $props();
  const Glyph = $derived(ICONS[tone]);
</script>

<Glyph {size} color="var(--{tone === 'neutral' ? 'text-muted' : tone})" />
