<script lang="ts">
  import Panel from '../../components/Panel.svelte';
  import Screen from '../../components/Screen.svelte';
  import Tabs from '../../components/Tabs.svelte';
  import { project } from '../../state/project.svelte.ts';
  import { scenarios } from '../../state/scenarios.svelte.ts';
  import TraceViewer from './TraceViewer.svelte';
  import TransformationComparison from './TransformationComparison.svelte';

  const TABS = [
    { id: 'trace', label: 'Pivot by pivot' },
    { id: 'compare', label: 'Two transformations' },
  ] as const;

  let tab = $state<'trace' | 'compare'>('trace');
  let isExample = $state(project.model.matrix.costs.length === 0);
  const cover = $derived(!isExample && scenarios.settings.cover);
  const projectId = $derived(isExample ? null : project.id);
  // A new revision makes a new subject, so that no answer outlives the model that it was for.
  const subject = $derived({ projectId, cover, revision: isExample ? 0 : project.revision });
  const hasPins = $derived(scenarios.settings.locked.length + scenarios.settings.banned.length > 0);
  const subtitle = $derived(
    `The all-integer method, with each flight covered ${cover ? 'at least' : 'exactly'} once` +
      (hasPins && !isExample ? '. Locks and bans do not apply here.' : ''),
  );
</script>

<Screen title="Tableau" {subtitle}>
  {#snippet actions()}
    <select aria-label="Model to show" bind:value={isExample}>
      <option value={false}>This project’s model</option>
      <option value={true}>The paper’s example</option>
    </select>
  {/snippet}
  <Panel grow>
    <Tabs label="Views of the method" tabs={TABS} bind:selected={tab}>
      <div class="grow view" hidden={tab !== 'trace'}>
        <TraceViewer {subject} onexample={() => (isExample = true)} oncompare={() => (tab = 'compare')} />
      </div>
      <div class="grow view" hidden={tab !== 'compare'}><TransformationComparison {subject} /></div>
    </Tabs>
  </Panel>
</Screen>

<style>
  .view:not([hidden]) {
    display: flex;
    flex-direction: column;
  }
</style>
