<script lang="ts" module>
  let selected = $state('Duty');
</script>

<script lang="ts">
  import BookOpen from '@lucide/svelte/icons/book-open';
  import FileText from '@lucide/svelte/icons/file-text';
  import { MOST_RULE_FILE_BYTES } from '../../../src-shared/api/rules.ts';
  import { PRESET_NAMES, PRESETS } from '../../../src-shared/rules/presets.ts';
  import { chooseFile } from '../../actions/choose-file.ts';
  import { deliver } from '../../actions/files.ts';
  import Menu from '../../components/Menu.svelte';
  import NameDialog from '../../components/NameDialog.svelte';
  import Panel from '../../components/Panel.svelte';
  import Screen from '../../components/Screen.svelte';
  import SearchBox from '../../components/SearchBox.svelte';
  import Tabs from '../../components/Tabs.svelte';
  import UndoButtons from '../../components/UndoButtons.svelte';
  import { attempt, request } from '../../state/api.svelte.ts';
  import { messages } from '../../state/messages.svelte.ts';
  import { project } from '../../state/project.svelte.ts';
  import { inTurn } from '../../state/saving.svelte.ts';
  import { scenarios } from '../../state/scenarios.svelte.ts';
  import { editor } from './editor.svelte.ts';
  import Fields from './Fields.svelte';
  import { searchForm } from './form.ts';
  import { namesIn } from './names.ts';
  import { PRESET_LABELS, rulesLabel } from './origin.ts';
  import { sectionsFor } from './sections.ts';

  let query = $state('');
  let naming = $state(false);
  const names = $derived(namesIn(project.schedule));
  const sections = $derived(sectionsFor(editor.rules, names));
  const isSearching = $derived(query.trim() !== '');
  const listed = $derived(
    isSearching ? searchForm(sections, query) : sections.filter(({ title }) => title === selected),
  );
  const presets = PRESET_NAMES.map((name) => ({
    label: PRESET_LABELS[name],
    run: () => editor.replace(PRESETS[name], `Rules and costs are now those of ${PRESET_LABELS[name]}.`),
  }));
  const fileItems = [
    { label: 'Open a rule file…', run: () => chooseFile('.json', open) },
    { label: 'Save as a rule file…', run: save },
    { label: 'Name these rules…', run: () => (naming = true) },
  ];

  async function open(file: File): Promise<void> {
    // One byte over the limit is enough to have it refused.
    const bytes = new Uint8Array(await file.slice(0, MOST_RULE_FILE_BYTES + 1).arrayBuffer());
    const outcome = await request('rules.read', { name: file.name, bytes });
    if (outcome.ok) return editor.replace(outcome.value, `Rules and costs are now those of ${file.name}.`);
    const { message, notices } = outcome.failure;
    messages.report = {
      title: 'The rule file was not opened',
      tone: 'bad',
      summary: 'Your rules are unchanged.',
      notices: notices.length > 0 ? notices : [{ file: file.name, line: null, message }],
    };
  }

  async function save(): Promise<void> {
    const rules = await inTurn(async () => editor.rules);
    deliver(await attempt('rules.save', { rules }));
  }
</script>

<Screen title="Rules" subtitle="{scenarios.current?.name} · {rulesLabel(editor.rules)}">
  {#snippet actions()}
    <UndoButtons history={editor.history} />
    <SearchBox label="Find a rule or cost" bind:value={query} />
    <Menu label="Presets" icon={BookOpen} items={presets} />
    <Menu label="Rule file" icon={FileText} items={fileItems} />
  {/snippet}
  <Panel grow>
    {#if isSearching}
      {@render form()}
    {:else}
      <Tabs
        label="Parts of the rules"
        tabs={sections.map(({ title }) => ({ id: title, label: title }))}
        bind:selected
      >
        {@render form()}
      </Tabs>
    {/if}
  </Panel>
</Screen>

{#snippet form()}
  {#key `${scenarios.current?.id} ${selected}`}
    <div class="grow scroller">
      {#each listed as { title, intro, fields } (title)}
        <div class="stack section">
          {#if isSearching}<h2>{title}</h2>{:else}<p class="muted">{intro}</p>{/if}
          <Fields {fields} {editor} />
        </div>
      {:else}
        <p class="muted">No rule or cost matches.</p>
      {/each}
    </div>
  {/key}
{/snippet}

{#if naming}
  <NameDialog
    title="Name these rules"
    initial={rulesLabel(editor.rules)}
    onsubmit={(name) => editor.set('name', () => name).then(() => null)}
    onclose={() => (naming = false)}
  />
{/if}

<style>
  .scroller {
    padding: var(--space-4) 20px;
    overflow: auto;
  }
  .section {
    gap: var(--space-4);
    max-width: 1200px;
  }
  .section + .section {
    margin-top: var(--space-5);
  }
  h2 {
    font-size: var(--text-large);
  }
</style>
