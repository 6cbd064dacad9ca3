<!-- @component A field that saves when it is left. What it cannot save stays in it, with the reason; Escape gives up. -->
<script lang="ts" generics="Value">
  import type { HTMLInputAttributes } from 'svelte/elements';
  import { toFailure } from '../../src-shared/failure.ts';
  import type { Unit } from '../units.ts';

  interface Props extends HTMLInputAttributes {
    unit: Unit<Value>;
    saved: Value;
    /** Throws or rejects to refuse the value. */
    onsave: (value: Value) => unknown;
    /** Leaves out the suffix, for a table whose heading gives it. */
    bare?: boolean;
    /** Hands the reason to the parent, which has more room for it. */
    onrefusal?: (reason: string | null) => void;
  }
  let { unit, saved, onsave, bare = false, onrefusal, ...rest }: Props = $props();
  const id = $props.id();
  const written = $derived(unit.format(saved));
  let text = $derived(written);
  let refused = $state.raw<{ over: string; reason: string } | null>(null);
  // A value that arrives from elsewhere replaces the refused text, and so its reason.
  const reason = $derived(refused?.over === written && text !== written ? refused.reason : null);
  const suffix = $derived(bare ? '' : unit.suffix);
  /** Words all get the same room, so that the figures of a form line up. */
  const room = $derived(suffix.length > 1 ? 48 : 11);

  $effect(() => {
    if (reason === null) return;
    onrefusal?.(reason);
    return () => onrefusal?.(null);
  });

  async function save(): Promise<void> {
    try {
      const value = unit.parse(text);
      if (unit.format(value) !== written) await onsave(value);
      refused = null;
      text = unit.format(value);
    } catch (error) {
      refused = { over: written, reason: `Not saved. ${toFailure(error).message}` };
    }
  }
</script>

<div class="box">
  <div class="entry">
    <input
      class={{ numeric: !unit.isText }}
      autocomplete="off"
      spellcheck="false"
      placeholder={unit.blank}
      {...rest}
      style:padding-right={suffix && text ? `${room + 14}px` : null}
      aria-invalid={reason !== null}
      aria-describedby={reason && !onrefusal ? id : rest['aria-describedby']}
      bind:value={text}
      onchange={save}
      onkeydown={({ key }) => key === 'Escape' && (text = written)}
    />
    {#if suffix && text}<span class="small muted" style:width="{room}px">{suffix}</span>{/if}
  </div>
  {#if reason && !onrefusal}<p {id} class="small" role="alert">{reason}</p>{/if}
</div>

<style>
  .box {
    min-width: 0;
  }
  .entry {
    position: relative;
    display: flex;
    align-items: center;
  }
  input {
    width: 100%;
    text-overflow: ellipsis;
  }
  .numeric {
    text-align: right;
  }
  span {
    position: absolute;
    right: var(--space-2);
    white-space: nowrap;
    pointer-events: none;
  }
  p {
    margin-top: var(--space-1);
    color: var(--bad);
  }
</style>
