import { toFailure } from '../../src-shared/failure.ts';
import { basesInUse } from '../../src-shared/schedule/bases.ts';
import { project } from './project.svelte.ts';
import { scenarios } from './scenarios.svelte.ts';

/** The chosen scenario's bases, as a run would take them. */
class Bases {
  readonly #crew = $derived(project.data.crew);
  readonly suggested = $derived(project.hasSchedule ? basesInUse(project.schedule, [], this.#crew) : []);
  readonly areSuggested = $derived(scenarios.settings.bases.length === 0);
  readonly inUse = $derived(this.areSuggested ? this.suggested : scenarios.settings.bases);
  /** Why a run would refuse them. */
  readonly problem = $derived.by(() => {
    try {
      if (!this.areSuggested) basesInUse(project.schedule, this.inUse);
      return null;
    } catch (error) {
      return toFailure(error).message;
    }
  });
}

export const bases = new Bases();
