<!-- @component The way on from a run that failed on locks which the schedule or the rules no longer allow. -->
<script lang="ts">
  import LockOpen from '@lucide/svelte/icons/lock-open';
  import type { Pairing } from '../../../src-shared/plan/plan.ts';
  import { createChecker } from '../../../src-shared/rules/checker.ts';
  import type { Run } from '../../../src-shared/run.ts';
  import { liftScenarioPins } from '../../actions/pins.ts';
  import { startRun } from '../../actions/solve.ts';
  import Button from '../../components/Button.svelte';
  import { plural } from '../../format.ts';
  import { bases } from '../../state/bases.svelte.ts';
  import { project } from '../../state/project.svelte.ts';
  import { scenarios } from '../../state/scenarios.svelte.ts';

  let { run }: { run: Run } = $props();

  const broken = $derived.by((): Pairing[] => {
    if (run.scenarioId !== scenarios.current?.id || bases.problem !== null) return [];
    const { locked, rules } = scenarios.settings;
    const known = new Set(project.schedule.legs.map(({ id }) => id));
    const { check } = createChecker(project.schedule, rules, bases.inUse);
    return locked.filter(
      (pairing) => !pairing.legs.every(({ id }) => known.has(id)) || check(pairing).violations.length > 0,
    );
  });

  async function retry(): Promise<void> {
    const { kind, basedOn } = run;
    await liftScenarioPins('locked', broken);
    if (kind !== 'manual' && kind !== 'imported') await startRun(kind, basedOn ?? undefined);
  }
</script>

{#if broken.length > 0}
  <Button icon={LockOpen} onclick={retry}>Lift {plural(broken.length, 'lock')} and try again</Button>
{/if}
