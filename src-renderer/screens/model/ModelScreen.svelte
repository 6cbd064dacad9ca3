<script lang="ts">
  import Check from '@lucide/svelte/icons/check';
  import Download from '@lucide/svelte/icons/download';
  import FileUp from '@lucide/svelte/icons/file-up';
  import Grid from '@lucide/svelte/icons/grid-3x3';
  import Plus from '@lucide/svelte/icons/plus';
  import X from '@lucide/svelte/icons/x';
  import { tick } from 'svelte';
  import { MODEL_FORMATS } from '../../../src-shared/api/transfer.ts';
  import type { Failure } from '../../../src-shared/failure.ts';
  import { findColumn, pairingAt } from '../../../src-shared/model/model.ts';
  import type { Pin } from '../../../src-shared/plan/pins.ts';
  import type { Pairing } from '../../../src-shared/plan/plan.ts';
  import { exportModel } from '../../actions/project-file.ts';
  import { togglePin } from '../../actions/pins.ts';
  import Badge from '../../components/Badge.svelte';
  import Button from '../../components/Button.svelte';
  import Callout from '../../components/Callout.svelte';
  import EmptyState from '../../components/EmptyState.svelte';
  import Menu from '../../components/Menu.svelte';
  import NameDialog from '../../components/NameDialog.svelte';
  import Panel from '../../components/Panel.svelte';
  import Screen from '../../components/Screen.svelte';
  import SearchBox from '../../components/SearchBox.svelte';
  import { formatCount, plural } from '../../format.ts';
  import { runCommand } from '../../state/commands.ts';
  import { shown } from '../../state/plan.svelte.ts';
  import { project } from '../../state/project.svelte.ts';
  import { scenarios } from '../../state/scenarios.svelte.ts';
  import { deleteFlight, deletePairing, toggleCell } from './edits.ts';
  import { columnsHolding, columnsOf, countHolders, freshId, search, type Cell } from './lookup.ts';
  import ModelGrid from './ModelGrid.svelte';
  import PairingDialog from './PairingDialog.svelte';
  import SelectionBar from './SelectionBar.svelte';
  import SideRowsDialog from './SideRowsDialog.svelte';
  import { viewOf } from './view.svelte.ts';

  const exports = MODEL_FORMATS.map((format) => ({
    label: `Model as ${format.toUpperCase()}`,
    run: () => exportModel(format),
  }));
  const view = viewOf(project.id);
  let grid = $state<ModelGrid>();
  let showsSideRows = $state(false);
  let query = $state('');
  let naming = $state.raw<{ initial: string; replaces: string | null } | null>(null);
  let editing = $state.raw<{ pairing: Pairing; isNew: boolean } | null>(null);

  const model = $derived(project.model);
  const columnCount = $derived(model.matrix.costs.length);
  const holders = $derived(countHolders(model));
  const bareRows = $derived([...holders.keys()].filter((row) => holders[row] === 0));
  const planColumns = $derived(columnsOf(model, shown.plan?.pairings ?? []));
  const planned = $derived(new Set(planColumns));
  const locked = $derived(new Set(columnsOf(model, scenarios.settings.locked)));
  const banned = $derived(new Set(columnsOf(model, scenarios.settings.banned)));
  const planOnly = $derived(view.filter === 'plan');
  const filterRow = $derived(
    view.filter && view.filter !== 'plan' ? model.rowIds.indexOf(view.filter.flight) : -1,
  );
  const only = $derived.by(() => {
    if (filterRow >= 0) return columnsHolding(model, filterRow);
    return planOnly && planColumns.length > 0 ? planColumns : null;
  });
  const isHidden = (column: number): boolean => only !== null && !only.includes(column);
  const cursor = $derived({
    row: Math.min(view.pointed.row, model.rowIds.length - 1),
    column: isHidden(view.pointed.column) ? -1 : Math.min(view.pointed.column, columnCount - 1),
  });
  const flight = $derived(cursor.row < 0 ? null : model.rowIds[cursor.row]);
  const pairing = $derived(cursor.column < 0 ? null : pairingAt(model, cursor.column));
  const matches = $derived(search(model, query));
  const matchAt = $derived(
    matches.findIndex(({ row, column }) => row === cursor.row && column === cursor.column),
  );
  const found = $derived.by(() => {
    if (query.trim() === '') return '';
    if (matches.length === 0) return 'No match';
    return matchAt < 0 ? 'Enter to jump' : `Match ${formatCount(matchAt + 1)}`;
  });
  const size = $derived(
    [plural(model.rowIds.length, project.rowNoun), plural(columnCount, 'pairing')]
      .concat(model.generated ? 'built by a run' : [])
      .join(' · '),
  );

  async function jump(cell: Cell | undefined): Promise<void> {
    if (!cell) return;
    if (cell.column >= 0 && isHidden(cell.column)) view.filter = null;
    view.pointed = cell;
    await tick();
    grid?.reveal(cell);
  }

  function addFlight(): void {
    naming = {
      initial: freshId('F', model.rowIds.length, (id) => model.rowIds.includes(id)),
      replaces: null,
    };
  }

  function addPairing(): void {
    const id = freshId('P', columnCount, (other) => findColumn(model, other) >= 0);
    editing = { pairing: { id, cost: 0, base: null, legs: [] }, isNew: true };
  }

  function renameFlight(): void {
    if (flight !== null) naming = { initial: flight, replaces: flight };
  }

  async function saveFlight(id: string): Promise<Failure | null> {
    const failure = await project.edit({ kind: 'put-flight', id, replaces: naming?.replaces ?? null });
    if (!failure) await jump({ row: model.rowIds.indexOf(id), column: -1 });
    return failure;
  }

  function act(action: 'open' | 'toggle' | 'delete' | Pin): void {
    if (action === 'open') {
      if (pairing) editing = { pairing, isNew: false };
      else renameFlight();
    } else if (action === 'toggle') {
      if (pairing && flight !== null) void toggleCell(flight, pairing.id);
    } else if (action === 'delete') {
      // Only from a header, where it is plain what would go.
      if (pairing && flight === null) void deletePairing(pairing.id);
      if (!pairing && flight !== null) void deleteFlight(flight);
    } else if (pairing) void togglePin(action, pairing);
  }
</script>

<Screen title="Model" subtitle={size}>
  {#snippet actions()}
    {#if model.rowIds.length > 0}
      <span class="muted small" role="status">{found}</span>
      <SearchBox
        label="Find a flight or pairing"
        bind:value={query}
        onenter={() => jump(matches[(matchAt + 1) % matches.length])}
      />
      <!-- A leg needs stations and times, which the Schedule screen asks for. -->
      {#if !project.hasSchedule}<Button icon={Plus} onclick={addFlight}>Add flight</Button>{/if}
      <Button icon={Plus} onclick={addPairing}>Add pairing</Button>
      <Button icon={FileUp} onclick={() => runCommand('import')}>Import…</Button>
      {#if columnCount > 0}<Menu label="Export" icon={Download} items={exports} />{/if}
    {/if}
  {/snippet}

  <Panel grow>
    {#if model.rowIds.length === 0}
      <EmptyState
        icon={Grid}
        title="This model is empty"
        text="Flights are its rows and candidate pairings its columns. Add the flights first, or import a file."
      >
        <Button variant="primary" icon={Plus} onclick={addFlight}>Add flight</Button>
        <Button icon={FileUp} onclick={() => runCommand('import')}>Import…</Button>
      </EmptyState>
    {:else}
      <SelectionBar
        {flight}
        {pairing}
        onrename={renameFlight}
        onfilter={(id) => (view.filter = { flight: id })}
        onedit={() => act('open')}
      />
      {#key view.filter}
        <ModelGrid
          bind:this={grid}
          {model}
          {only}
          {holders}
          {planned}
          {locked}
          {banned}
          {cursor}
          onmove={(cell) => (view.pointed = cell)}
          onact={act}
        />
      {/key}
      <div class="cluster small foot">
        <p id="grid-keys" class="grow truncate muted">
          <kbd>Space</kbd> or double-click toggles a cell · <kbd>Enter</kbd> edits · <kbd>L</kbd> locks ·
          <kbd>B</kbd> bans
        </p>
        {#if model.sideRows.length > 0}
          <Button onclick={() => (showsSideRows = true)}>{plural(model.sideRows.length, 'side row')}</Button>
        {/if}
        {#if filterRow >= 0}
          <Button
            icon={X}
            aria-pressed="true"
            title="Show every pairing"
            onclick={() => (view.filter = null)}
          >
            <span class="truncate filter">
              Only the {plural(holders[filterRow], 'pairing')} with {project.rowNoun}
              {model.rowIds[filterRow]}
            </span>
          </Button>
        {/if}
        {#if planColumns.length > 0}
          {#if shown.run?.outOfDate}<Badge tone="warn" label="Plan out of date" />{/if}
          <Button
            icon={Check}
            aria-pressed={planOnly}
            onclick={() => (view.filter = planOnly ? null : 'plan')}
          >
            Only the plan’s {plural(planColumns.length, 'pairing')}
          </Button>
        {/if}
      </div>
    {/if}
  </Panel>
  <!-- Below the grid, so that cells stay under the pointer when an edit brings it or clears it. -->
  {#if bareRows.length > 0}
    <Callout
      tone="warn"
      title="{plural(bareRows.length, project.rowNoun)} {bareRows.length === 1 ? 'is' : 'are'} in no pairing"
    >
      {bareRows.length === 1 ? 'It' : 'They'} will be left uncovered unless you add a pairing.
      {#snippet actions()}
        <Button
          onclick={() => jump({ row: bareRows.find((row) => row > cursor.row) ?? bareRows[0], column: -1 })}
        >
          Show next
        </Button>
      {/snippet}
    </Callout>
  {/if}
</Screen>

{#if naming}
  {@const isNew = naming.replaces === null}
  <NameDialog
    title={isNew ? 'Add a flight' : `Rename the ${project.rowNoun}`}
    submitLabel={isNew ? 'Add' : 'Save'}
    initial={naming.initial}
    onsubmit={saveFlight}
    onclose={() => (naming = null)}
  />
{/if}
{#if showsSideRows}
  <SideRowsDialog rows={model.sideRows} {planned} onclose={() => (showsSideRows = false)} />
{/if}
{#if editing}
  <PairingDialog
    pairing={editing.pairing}
    isNew={editing.isNew}
    onsaved={(id) => jump({ row: cursor.row, column: findColumn(model, id) })}
    onclose={() => (editing = null)}
  />
{/if}

<style>
  .foot {
    --control: 26px;
    flex: none;
    height: 38px;
    padding: 0 var(--space-2) 0 var(--space-4);
    border-top: 1px solid var(--line);
  }
  .filter {
    max-width: 300px;
  }
</style>
