// The files that wait in the preview, with what the user has chosen about them.
import type { Failure } from '../../../src-shared/failure.ts';
import type { ImportChoices, SourceChoices } from '../../../src-shared/import/choices.ts';
import type { Preview, SourceView } from '../../../src-shared/import/preview.ts';
import { request } from '../../state/api.svelte.ts';

export interface ReadFile {
  readonly name: string;
  readonly bytes: Uint8Array;
}

export class Intake {
  readonly files: readonly ReadFile[];
  readonly projectId: number | null;
  choices = $state.raw<ImportChoices>({});
  preview = $state.raw<Preview | null>(null);
  failure = $state.raw<Failure | null>(null);
  isReading = $state(false);
  remembers = $state(true);
  readonly isReady = $derived(
    !this.isReading && this.preview?.errors.length === 0 && this.preview.questions.length === 0,
  );

  constructor(files: readonly ReadFile[], projectId: number | null) {
    this.files = files;
    this.projectId = projectId;
    void this.#read();
  }

  choose(change: ImportChoices): void {
    this.choices = { ...this.choices, ...change };
    void this.#read();
  }

  choicesOf(source: string): SourceChoices | undefined {
    return this.choices.sources?.find((each) => each.source === source);
  }

  /** Day files have the same headers, and what is said of one file's columns holds for them all. */
  chooseFor(view: SourceView, change: Omit<SourceChoices, 'source'>): void {
    const headers = ({ columns, kind }: SourceView): string =>
      JSON.stringify([kind, columns.map(({ header }) => header)]);
    const alike =
      'kind' in change
        ? [view]
        : (this.preview?.sources.filter((other) => headers(other) === headers(view)) ?? []);
    const others =
      this.choices.sources?.filter(({ source }) => !alike.some(({ name }) => name === source)) ?? [];
    const changed = alike.map(({ name, isRemembered, kind }) => ({
      ...(isRemembered && kind !== null && kind !== 'model' && { kind }),
      ...this.choicesOf(name),
      source: name,
      ...change,
    }));
    this.choose({ sources: [...others, ...changed] });
  }

  /** One reading at a time: choices made meanwhile are read next, and a stale reply is never shown. */
  async #read(): Promise<void> {
    if (this.isReading) return;
    this.isReading = true;
    const { files, projectId, choices } = this;
    const outcome = await request('import.preview', { projectId, files: [...files], choices });
    this.isReading = false;
    if (choices !== this.choices) return this.#read();
    this.preview = outcome.ok ? outcome.value : null;
    this.failure = outcome.ok ? null : outcome.failure;
  }
}

export const waiting = $state<{ intake: Intake | null }>({ intake: null });
