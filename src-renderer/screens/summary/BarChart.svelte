<!-- @component A bar chart that is also the table of its figures. -->
<script lang="ts">
  import Panel from '../../components/Panel.svelte';
  import type { Chart } from './figures.ts';

  let { title, rows, caption }: Chart = $props();
  const most = $derived(Math.max(Number.MIN_VALUE, ...rows.map(({ value }) => value)));
</script>

<Panel {title}>
  <div>
    <table aria-label={title}>
      <tbody>
        {#each rows as { label, value, text, note, open }}
          <tr>
            <th scope="row">
              {#if open}<button type="button" onclick={open}>{label}</button>{:else}{label}{/if}
            </th>
            <td class="track"><span style:width="{(100 * Math.max(0, value)) / most}%"></span></td>
            <td class="numeric">{text}</td>
            {#if note !== undefined}<td class="numeric muted">{note}</td>{/if}
          </tr>
        {/each}
      </tbody>
    </table>
    {#if caption}<p class="small muted">{caption}</p>{/if}
  </div>
</Panel>

<style>
  div {
    padding: var(--space-2) var(--space-4) var(--space-3);
  }
  table {
    width: 100%;
    border-collapse: collapse;
  }
  th,
  td {
    height: 25px;
    padding: 0 0 0 var(--space-3);
    text-align: right;
    white-space: nowrap;
  }
  th {
    padding: 0;
    font-weight: inherit;
    text-align: left;
  }
  button {
    color: var(--accent);
  }
  button:hover {
    text-decoration: underline;
  }
  .track {
    width: 100%;
  }
  span {
    display: block;
    height: 11px;
    border-radius: 0 2px 2px 0;
    background: var(--accent);
  }
  p {
    margin-top: var(--space-2);
  }
</style>
