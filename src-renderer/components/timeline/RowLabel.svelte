<!-- @component The name of a timeline's row, which also stands for the row to assistive technology. -->
<script lang="ts">
  import type { TimelineRow } from './rows.ts';
  import { ROW } from './viewport.svelte.ts';

  interface Props {
    id: string;
    row: TimelineRow;
    index: number;
    count: number;
    y: number;
    width: number;
    isSelected: boolean;
  }
  let { id, row, index, count, y, width, isSelected }: Props = $props();
</script>

<div
  {id}
  class="cluster small"
  role="option"
  aria-selected={isSelected}
  aria-posinset={index + 1}
  aria-setsize={count}
  aria-label={[row.label, row.note, ...row.marks.map(({ label }) => label)].filter(Boolean).join(', ')}
  style:translate="0 {y}px"
  style:width="{width}px"
  style:height="{ROW}px"
>
  <strong class="grow truncate" title={row.label}>{row.label}</strong>
  {#each row.marks as { icon: Glyph, tone, label } (label)}
    <span class="cluster" title={label} style:color="var(--{tone === 'neutral' ? 'text-muted' : tone})">
      <Glyph size={13} />
    </span>
  {/each}
  <span class="muted truncate note">{row.note}</span>
</div>

<style>
  div {
    position: absolute;
    top: 0;
    gap: var(--space-1);
    padding: 0 var(--space-2) 0 var(--space-3);
    border-right: 1px solid var(--line-strong);
    border-bottom: 1px solid var(--line);
    background: var(--surface);
    cursor: pointer;
  }
  [aria-selected='true'] {
    background: var(--accent-soft);
    box-shadow: inset 3px 0 var(--accent);
  }
  .note {
    max-width: 50%;
  }
</style>
