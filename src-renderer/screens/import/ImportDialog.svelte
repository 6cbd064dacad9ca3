<!-- @component The preview: what the files were taken to hold, before anything is stored. -->
<script lang="ts">
  import { onMount } from 'svelte';
  import type { Failure } from '../../../src-shared/failure.ts';
  import { commitImport, subjectOf } from '../../actions/files.ts';
  import Badge from '../../components/Badge.svelte';
  import Button from '../../components/Button.svelte';
  import Callout from '../../components/Callout.svelte';
  import NoticeList from '../../components/NoticeList.svelte';
  import Tabs from '../../components/Tabs.svelte';
  import { plural } from '../../format.ts';
  import { project } from '../../state/project.svelte.ts';
  import { tasks } from '../../state/tasks.svelte.ts';
  import ColumnsTab from './ColumnsTab.svelte';
  import type { Intake } from './intake.svelte.ts';
  import ReadingChoices from './ReadingChoices.svelte';
  import RevisionTab from './RevisionTab.svelte';
  import SamplesTab from './SamplesTab.svelte';
  import SourceList from './SourceList.svelte';
  import StationsTab from './StationsTab.svelte';

  let { intake, onclose }: { intake: Intake; onclose: () => void } = $props();

  type Tab = 'rows' | 'changes' | 'columns' | 'stations' | 'problems';
  const id = $props.id();
  let dialog: HTMLDialogElement;
  let picked = $state<Tab | null>(null);
  let isSaving = $state(false);
  let refusal = $state.raw<Failure | null>(null);

  const preview = $derived(intake.preview);
  const failure = $derived(refusal ?? intake.failure);
  const task = $derived([...tasks.values()].at(-1));
  const tabs = $derived.by(() => {
    if (preview === null) return [];
    const { revision, stations, sources, errors, warnings } = preview;
    const changes = revision && revision.added.count + revision.retimed.count + revision.cancelled.count;
    const all: ({ id: Tab; label: string; count?: number } | false)[] = [
      { id: 'rows', label: 'As understood' },
      changes !== null && { id: 'changes', label: 'Changes', count: changes },
      sources.some(({ columns }) => columns.length > 0) && { id: 'columns', label: 'Columns' },
      stations.length > 0 && { id: 'stations', label: 'Stations', count: stations.length },
      { id: 'problems', label: 'Problems', count: errors.length + warnings.length },
    ];
    return all.filter((tab) => tab !== false);
  });
  /** Until the user picks a tab, the one that needs them most is shown. */
  const shown = $derived.by((): Tab => {
    const asks = (topic: string): boolean =>
      preview?.questions.some((question) => question.topic === topic) ?? false;
    const wanted = [
      picked,
      asks('columns') && 'columns',
      asks('zones') && 'stations',
      preview?.errors.length && 'problems',
      'changes',
    ];
    return wanted.flatMap((each) => tabs.find((tab) => tab.id === each) ?? [])[0]?.id ?? 'rows';
  });

  onMount(() => dialog.showModal());

  // The dialog opens with only Cancel to focus. Enter should then import, not cancel.
  $effect(() => {
    const [cancel, confirm] = dialog.querySelectorAll<HTMLButtonElement>('footer button');
    if (intake.isReady && document.activeElement === cancel) confirm.focus();
  });

  async function submit(): Promise<void> {
    isSaving = true;
    refusal = await commitImport(intake, () => dialog.close());
    isSaving = false;
  }
</script>

<dialog
  bind:this={dialog}
  aria-labelledby={id}
  {onclose}
  oncancel={(event) => isSaving && event.preventDefault()}
>
  <header>
    <h2 {id} class="truncate">Import {subjectOf(intake.files)}</h2>
    <p class="muted truncate">
      {intake.projectId === null ? 'Into a new project' : `Into ${project.name}`}. Nothing is stored until you
      import.
    </p>
  </header>

  <div class="body" inert={isSaving}>
    {#if preview}
      <div class="stack side">
        <SourceList {intake} sources={preview.sources} />
        <ReadingChoices {intake} {preview} />
      </div>
      <div class="main">
        <div class="stack callouts">
          {#each preview.questions.slice(0, 3) as { file, line, message }}
            <Callout tone="warn" title="Your answer is needed">
              {message}
              {#if file !== null}<span class="muted">
                  ({file}{line === null ? '' : `, line ${line}`})
                </span>{/if}
            </Callout>
          {/each}
          {#if preview.replaces.length > 0}<Callout>{preview.replaces.join(' ')}</Callout>{/if}
          {#if failure}<Callout tone="bad">{failure.message}</Callout>{/if}
        </div>
        <Tabs label="Preview" {tabs} bind:selected={() => shown, (tab) => (picked = tab)}>
          <!-- svelte-ignore a11y_no_noninteractive_tabindex (it scrolls, so the keyboard must reach it) -->
          <div class="stack grow panel" tabindex="0" onchange={() => (picked = shown)}>
            {#if shown === 'rows'}
              <SamplesTab {preview} />
            {:else if shown === 'changes' && preview.revision}
              <RevisionTab revision={preview.revision} />
            {:else if shown === 'columns'}
              <ColumnsTab {intake} {preview} />
            {:else if shown === 'stations'}
              <StationsTab {intake} stations={preview.stations} />
            {:else}
              {#if preview.hasBadRows}
                <label class="cluster">
                  <input
                    type="checkbox"
                    checked={intake.choices.skipBadRows}
                    onchange={(event) => intake.choose({ skipBadRows: event.currentTarget.checked })}
                  />
                  Import without the rows that cannot be read
                </label>
              {/if}
              {#if preview.errors.length > 0}
                <h3>Errors</h3>
                <div><NoticeList notices={preview.errors} tone="bad" /></div>
              {/if}
              {#if preview.warnings.length > 0}
                <h3>Warnings</h3>
                <div><NoticeList notices={preview.warnings} tone="warn" /></div>
              {/if}
              {#if preview.errors.length + preview.warnings.length === 0}<p class="muted">
                  No problems were found.
                </p>{/if}
            {/if}
          </div>
        </Tabs>
      </div>
    {:else}
      <div class="stack blank">
        {#if failure}<Callout tone="bad">{failure.message}</Callout>{:else}<p class="muted">Reading…</p>{/if}
      </div>
    {/if}
  </div>

  <footer class="cluster">
    <div class="cluster grow" role="status">
      {#if intake.isReading || isSaving}
        {#if typeof task?.fraction === 'number'}<progress aria-label="Import" value={task.fraction}
          ></progress>{:else}<progress aria-label="Import"></progress>{/if}
        <span class="muted truncate">{task?.label ?? 'Reading'}</span>
      {:else if preview}
        {#if intake.isReady}<Badge tone="good" label="Ready" />{/if}
        {#if preview.questions.length > 0}<Badge
            tone="warn"
            label={plural(preview.questions.length, 'question')}
          />{/if}
        {#if preview.errors.length > 0}<Badge
            tone="bad"
            label={plural(preview.errors.length, 'error')}
          />{/if}
        {#if preview.warnings.length > 0}<Badge
            tone="warn"
            label={plural(preview.warnings.length, 'warning')}
          />{/if}
      {/if}
    </div>
    <Button disabled={isSaving} onclick={() => dialog.close()}>Cancel</Button>
    <Button variant="primary" disabled={!intake.isReady || isSaving} onclick={submit}>Import</Button>
  </footer>
</dialog>

<style>
  dialog[open] {
    display: flex;
    flex-direction: column;
    width: 1200px;
    height: 820px;
    padding: 0;
    border: 1px solid var(--line);
    border-radius: var(--radius-large);
    background: var(--surface);
    box-shadow: var(--shadow);
    color: inherit;
  }
  dialog::backdrop {
    background: var(--backdrop);
  }
  header,
  footer {
    padding: var(--space-3) var(--space-4);
  }
  h2 {
    font-size: var(--text-large);
  }
  .body {
    display: flex;
    flex: 1;
    min-height: 0;
    border-block: 1px solid var(--line);
  }
  .side {
    flex: 0 0 310px;
    gap: var(--space-4);
    padding: var(--space-4);
    overflow: auto;
    border-right: 1px solid var(--line);
    background: var(--canvas);
  }
  .main {
    display: flex;
    flex: 1;
    flex-direction: column;
    min-width: 0;
  }
  .callouts:has(:global(*)) {
    gap: var(--space-2);
    padding: var(--space-3) var(--space-4) 0;
  }
  .panel {
    position: relative;
    padding: var(--space-4);
    overflow: auto;
  }
  .blank {
    margin: auto;
  }
</style>
