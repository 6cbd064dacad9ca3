<!-- @component How close a duty or a pairing comes to each of its limits. -->
<script lang="ts">
  import type { Margin } from '../../../src-shared/rules/checker.ts';
  import { lengthText } from '../../../src-shared/schedule/clock.ts';
  import ToneIcon from '../../components/ToneIcon.svelte';

  let { label, margins }: { label: string; margins: readonly Margin[] } = $props();
  const text = ({ unit }: Margin, value: number): string =>
    unit === 'minutes' ? lengthText(value) : String(value);
</script>

<table class="small numeric" aria-label={label}>
  <tbody>
    {#each margins as margin}
      {@const { value, limit, kind, spare } = margin}
      {@const used = spare <= 0 ? 1 : kind === 'max' ? value / limit : limit / value}
      <tr class:broken={spare < 0}>
        <th scope="row">{margin.label}</th>
        <td>
          {text(margin, value)} <span class="muted">{kind === 'max' ? 'of' : '≥'} {text(margin, limit)}</span>
        </td>
        <td class="meter"><div><div style:width="{100 * used}%"></div></div></td>
        <td class="spare">
          <span class="cluster">
            {#if spare < 0}<ToneIcon tone="bad" size={12} />{/if}
            {#if spare === 0}at limit{:else}{text(margin, Math.abs(spare))}
              {spare > 0 ? 'spare' : kind === 'max' ? 'over' : 'short'}{/if}
          </span>
        </td>
      </tr>
    {/each}
  </tbody>
</table>

<style>
  table {
    border-collapse: collapse;
  }
  th {
    width: 100%;
    padding: 1px 0;
    font-weight: inherit;
    text-align: left;
  }
  td {
    padding: 1px 0 1px 5px;
    text-align: right;
    white-space: nowrap;
  }
  .meter > div {
    width: 28px;
    background: var(--line);
  }
  .meter div {
    height: 4px;
    border-radius: 2px;
  }
  .meter div div {
    background: var(--accent);
  }
  .spare span {
    justify-content: end;
    gap: 3px;
    min-width: 62px;
  }
  .broken {
    color: var(--bad);
    font-weight: 600;
  }
  .broken .meter div div {
    background: var(--bad);
  }
</style>
