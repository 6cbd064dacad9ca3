<script lang="ts">
  import {
    FORMS,
    METHODS,
    TRANSFORMATIONS,
    type AllIntegerSettings,
    type Method,
    type ScenarioSettings,
  } from '../../../src-shared/scenario.ts';
  import { chooseKind, chosenKind } from '../../actions/solve.ts';
  import Panel from '../../components/Panel.svelte';
  import SelectField from '../../components/SelectField.svelte';
  import UnitField from '../../components/UnitField.svelte';
  import { bases } from '../../state/bases.svelte.ts';
  import { navigation } from '../../state/navigation.svelte.ts';
  import { project } from '../../state/project.svelte.ts';
  import { kindsFor, type StartKind } from '../../state/run-kinds.ts';
  import { scenarios } from '../../state/scenarios.svelte.ts';
  import { METHOD_LABELS } from '../../status.ts';
  import { rulesLabel } from '../rules/origin.ts';
  import Pins from './Pins.svelte';
  import {
    coverLabel,
    FORM_LABELS,
    SEED,
    TIME_LIMIT,
    TRANSFORMATION_LABELS,
    WORK_LIMIT,
  } from './settings.ts';

  const KINDS: Record<StartKind, { label: string; hint: string }> = {
    pairing: { label: 'Build pairings', hint: 'From the schedule, under the rules.' },
    roster: {
      label: 'Build pairings and roster',
      hint: 'Pairings that the crew can staff, each with its names.',
    },
    model: { label: 'Solve the model', hint: 'Choose among the model’s pairings, at their own costs.' },
  };
  const GENERATED_HINT =
    'Choose among the pairings that the last run kept, at its costs. This proves nothing about other legal pairings.';
  const METHOD_HINTS: Record<Method, string> = {
    auto: 'The fastest way to a proved optimum. Use it for real models.',
    'all-integer': 'Dual all-integer cutting planes, in exact arithmetic. Best up to a few hundred flights.',
  };

  const settings = $derived(scenarios.settings);
  const kinds = $derived(kindsFor(project.data));
  const kind = $derived(chosenKind());
  const set = (change: Partial<ScenarioSettings>): Promise<void> => scenarios.update(() => change);
  const setAllInteger = (change: Partial<AllIntegerSettings>): Promise<void> =>
    scenarios.update(({ allInteger }) => ({ allInteger: { ...allInteger, ...change } }));
</script>

{#snippet link(label: string, screen: string, text: string)}
  <div class="cluster">
    <dt>{label}</dt>
    <dd class="grow">
      <button type="button" onclick={() => (navigation.screen = screen)}>
        {text}
      </button>
    </dd>
  </div>
{/snippet}

<Panel title="Settings" grow padded>
  {#if kinds.length > 1}
    <SelectField
      label="Task"
      hint={kind === 'model' && project.model.generated ? GENERATED_HINT : KINDS[kind].hint}
      options={kinds.map((each) => [each, KINDS[each].label])}
      value={kind}
      onchange={chooseKind}
    />
  {/if}
  {#if kind === 'model'}
    <SelectField
      label="Method"
      hint={METHOD_HINTS[settings.method]}
      options={METHODS.map((method) => [method, METHOD_LABELS[method]])}
      value={settings.method}
      onchange={(method) => set({ method })}
    />
    {#if settings.method === 'all-integer'}
      <SelectField
        label="Form"
        options={FORMS.map((form) => [form, FORM_LABELS[form]])}
        value={settings.allInteger.form}
        onchange={(form) => setAllInteger({ form })}
      />
      <SelectField
        label="Transformation"
        options={TRANSFORMATIONS.map((each) => [each, TRANSFORMATION_LABELS[each]])}
        value={settings.allInteger.transformation}
        onchange={(transformation) => setAllInteger({ transformation })}
      />
    {/if}
    <SelectField
      label="Cover each {project.rowNoun}"
      hint={settings.cover
        ? `Chosen pairings may share a ${project.rowNoun}. All but one ride it as a deadhead.`
        : `No two chosen pairings share a ${project.rowNoun}.`}
      options={[false, true].map((cover) => [cover, coverLabel(cover)])}
      value={settings.cover}
      onchange={(cover) => set({ cover })}
    />
  {:else}
    {@const stations = bases.inUse.map(({ station }) => station).join(', ')}
    <dl>
      {@render link('Rules', 'rules', rulesLabel(settings.rules))}
      {@render link('Bases', 'bases', stations + (bases.areSuggested ? ' (suggested)' : ''))}
    </dl>
  {/if}
  <UnitField
    label="Time limit in seconds"
    hint="The best plan so far is kept when time runs out, or when you stop."
    unit={TIME_LIMIT}
    saved={settings.timeLimit}
    onsave={(timeLimit) => set({ timeLimit })}
  />
  {#if kind !== 'model'}
    <div>
      <div class="pair">
        <UnitField label="Seed" unit={SEED} saved={settings.seed} onsave={(seed) => set({ seed })} />
        <UnitField
          label="Work limit"
          unit={WORK_LIMIT}
          saved={settings.workLimit}
          onsave={(workLimit) => set({ workLimit })}
        />
      </div>
      <p class="small muted">The same seed and work limit give the same plan, unless time runs out first.</p>
    </div>
  {/if}
  <Pins />
</Panel>

<style>
  .pair {
    margin-bottom: var(--space-1);
  }
  dl .cluster {
    align-items: baseline;
  }
  dt {
    width: 44px;
    font-weight: 540;
  }
  button {
    display: block;
    max-width: 100%;
    min-height: 24px;
    overflow-wrap: anywhere;
    color: var(--accent);
  }
  button:hover {
    text-decoration: underline;
  }
</style>
