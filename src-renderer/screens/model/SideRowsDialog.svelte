<!-- @component The limits that a model sets beside covering its flights, which the grid does not show. -->
<script lang="ts">
  import type { SideRow } from '../../../src-shared/model/model.ts';
  import Dialog from '../../components/Dialog.svelte';
  import ScrollingTable from '../../components/ScrollingTable.svelte';
  import { formatCost, formatCount } from '../../format.ts';

  interface Props {
    rows: readonly SideRow[];
    /** The columns of the plan on show. */
    planned: ReadonlySet<number>;
    onclose: () => void;
  }
  let { rows, planned, onclose }: Props = $props();

  const sumOf = ({ columns, values }: SideRow): number =>
    values.reduce((sum, value, at) => (planned.has(columns[at]) ? sum + value : sum), 0);
</script>

<Dialog title="Side rows" width={620} {onclose}>
  <p class="muted">Each keeps a weighted sum over the chosen pairings within its limits.</p>
  <ScrollingTable label="Side rows" lead="28%">
    <thead>
      <tr>
        <th>Name</th>
        {#each ['Pairings', 'Least', 'Most', 'In the plan'] as title (title)}<th class="numeric">
            {title}
          </th>{/each}
      </tr>
    </thead>
    <tbody>
      {#each rows as row}
        <tr>
          <th scope="row" class="truncate">{row.name}</th>
          <td class="numeric">{formatCount(row.columns.length)}</td>
          <td class="numeric">{formatCost(row.lower)}</td>
          <td class="numeric">{formatCost(row.upper)}</td>
          <td class="numeric">{formatCost(planned.size > 0 ? sumOf(row) : null)}</td>
        </tr>
      {/each}
    </tbody>
  </ScrollingTable>
</Dialog>
