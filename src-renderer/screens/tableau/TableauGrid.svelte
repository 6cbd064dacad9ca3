<!-- @component One tableau, with its source row, pivot, cut and dropped column marked. -->
<script lang="ts">
  import { rowsWithCut, type Trace, type TraceStep } from '../../../src-shared/tableau/trace.ts';

  let { step, meanings }: { step: TraceStep; meanings: Trace['meanings'] } = $props();
  const { columns, pivot } = $derived(step);
  const pivotAt = $derived(pivot ? columns.indexOf(pivot.entering) + 1 : -1);
  let frame = $state<HTMLElement>();

  $effect(() => {
    if (pivot) frame?.querySelector('.pivot')?.scrollIntoView({ block: 'nearest', inline: 'nearest' });
    else frame?.scrollTo(0, 0);
  });

  const signed = (entry: string): string => entry.replace('-', '−');
</script>

<!-- svelte-ignore a11y_no_noninteractive_tabindex (the keyboard must be able to scroll it) -->
<div class="grow frame" role="region" aria-label="Tableau entries" tabindex="0" bind:this={frame}>
  <table class="numeric" aria-label="Tableau">
    <thead>
      <tr>
        <th scope="col" class="name">Variable</th>
        <th scope="col" class="value">Value</th>
        {#each columns as name, at (at)}
          <th scope="col" title={meanings[name]} class:entering={at + 1 === pivotAt}>
            −{name}
            {#if pivot && at + 1 === pivotAt}
              {#if pivot.dropped}<span class="mark dropped">{pivot.leaving} dropped</span>
              {:else}<span class="mark">{pivot.leaving} moves in</span>{/if}
            {/if}
          </th>
        {/each}
      </tr>
    </thead>
    <tbody>
      {#each rowsWithCut(step) as { name, entries }, row (row)}
        {@const isSource = name === pivot?.source}
        {@const isLeaving = name === pivot?.leaving}
        <tr class:source={isSource} class:cut={isLeaving && !isSource} class:objective={row === 0}>
          <th scope="row" class="name" title={meanings[name]}>
            <div class="cluster">
              <strong>{name}</strong>
              <span class="grow muted small truncate">{meanings[name]}</span>
              {#if isSource || isLeaving}<span class="mark">{isSource ? 'source' : 'cut'}</span>{/if}
            </div>
          </th>
          {#each entries as entry, at (at)}
            <td
              class={{
                value: at === 0,
                zero: entry === '0',
                entering: at === pivotAt,
                pivot: isLeaving && at === pivotAt,
              }}
            >
              {signed(entry)}
            </td>
          {/each}
        </tr>
      {/each}
    </tbody>
  </table>
</div>

<style>
  .frame {
    --name-width: 250px;
    overflow: auto;
    scroll-padding: 76px 80px var(--space-2) calc(var(--name-width) + 160px);
  }
  table {
    border-spacing: 0;
  }
  tr {
    --fill: var(--surface);
  }
  .source {
    --fill: var(--accent-soft);
  }
  .cut {
    --fill: var(--warn-soft);
  }
  th,
  td {
    min-width: 64px;
    height: 28px;
    padding: 0 var(--space-3);
    border-bottom: 1px solid var(--line);
    background: var(--fill);
    font-weight: inherit;
    text-align: right;
    white-space: nowrap;
  }
  thead th {
    --fill: var(--surface-sunken);
    position: sticky;
    z-index: 1;
    top: 0;
    height: 44px;
    font-weight: 600;
  }
  .objective > * {
    position: sticky;
    z-index: 1;
    top: 44px;
    border-bottom-color: var(--line-strong);
  }
  .name,
  .value {
    position: sticky;
  }
  :is(thead, .objective) :is(.name, .value) {
    z-index: 2;
  }
  .name {
    left: 0;
    min-width: var(--name-width);
    max-width: var(--name-width);
    padding-left: var(--space-4);
    text-align: left;
  }
  .name strong {
    min-width: 36px;
  }
  .value {
    left: var(--name-width);
    border-right: 1px solid var(--line-strong);
    font-weight: 600;
  }
  .zero {
    color: var(--text-muted);
  }
  .entering {
    box-shadow:
      inset 1px 0 var(--accent),
      inset -1px 0 var(--accent);
  }
  .pivot {
    background: var(--accent);
    color: var(--on-accent);
    font-weight: 700;
  }
  .mark {
    display: block;
    font-size: var(--text-small);
    font-weight: 540;
  }
  .dropped {
    color: var(--bad);
  }
</style>
