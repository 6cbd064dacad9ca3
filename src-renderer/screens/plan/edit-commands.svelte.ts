// The edits on offer for what is selected, for the menu and the keyboard alike.
import {
  deadheadOptions,
  joinOptions,
  moveOptions,
  startOptions,
  swapOptions,
} from '../../../src-shared/plan/edit-options.ts';
import type { EditedPlan, PlanEdit } from '../../../src-shared/plan/edit.ts';
import { editing } from './editing.svelte.ts';
import { review } from './review.svelte.ts';

export interface Choice {
  /** The edits make sense only for as long as this is the plan on show. */
  readonly plan: EditedPlan;
  readonly title: string;
  readonly submitLabel: string;
  readonly edits: readonly PlanEdit[];
  readonly empty: string;
}

export interface EditCommand {
  /** As `KeyboardEvent.key`, with letters in upper case. */
  readonly key: string;
  readonly label: string;
  /** Absent where the selection does not suit the command. */
  readonly run?: () => void;
}

/** The edits that the user is being asked to choose among. */
export const asking = new (class {
  choice = $state.raw<Choice | null>(null);
})();

export function editCommands(): EditCommand[] {
  const { edited: plan } = review;
  const { pairing, leg } = editing.isAllowed ? review : { pairing: undefined, leg: undefined };
  const flight = leg && review.legs.get(leg.id)?.flight;
  const apply = (edit: PlanEdit) => (): void => void editing.apply(edit);
  const ask = (title: string, submitLabel: string, empty: string, list: () => PlanEdit[]) => (): void => {
    asking.choice = { plan, title, submitLabel, empty, edits: list() };
  };
  const NOBODY = 'No other pairing flies within two days of it.';
  return [
    {
      key: 'M',
      label: 'Move the leg to a pairing…',
      run: leg && ask(`Move ${flight} to`, 'Move', NOBODY, () => moveOptions(plan, leg, pairing?.id ?? null)),
    },
    {
      key: 'X',
      label: 'Swap from the leg on…',
      run:
        pairing &&
        leg &&
        ask(
          `Swap ${flight} and the legs after it with`,
          'Swap',
          'No other crew leaves that station within a day.',
          () => swapOptions(plan, pairing, leg.id),
        ),
    },
    {
      key: 'N',
      label: 'Start a pairing from the leg…',
      run:
        leg && !leg.deadhead
          ? ask(`Start a pairing for ${flight}`, 'Start', 'There is no base.', () =>
              startOptions(plan, leg.id, new Set(review.uncovered.keys())),
            )
          : undefined,
    },
    {
      key: 'S',
      label: 'Split before the leg',
      run:
        pairing && leg && leg !== pairing.legs[0]
          ? apply({ kind: 'split', pairing: pairing.id, before: leg.id })
          : undefined,
    },
    {
      key: 'J',
      label: 'Join with a pairing…',
      run: pairing && ask(`Join ${pairing.id} with`, 'Join', NOBODY, () => joinOptions(plan, pairing)),
    },
    {
      key: 'D',
      label: 'Add a deadhead…',
      run:
        pairing &&
        ask(
          `Add a deadhead to ${pairing.id}`,
          'Add',
          'No leg fits before, after or within this pairing.',
          () => deadheadOptions(plan, pairing),
        ),
    },
    {
      key: 'Delete',
      label: leg ? 'Take the leg out' : 'Dissolve the pairing',
      run:
        pairing &&
        apply(
          leg
            ? { kind: 'remove', pairing: pairing.id, leg: leg.id }
            : { kind: 'dissolve', pairing: pairing.id },
        ),
    },
  ];
}

/** Runs the command for a key, and says whether there was one. */
export function runKey(pressed: string): boolean {
  const key = pressed === 'Backspace' ? 'Delete' : pressed.length === 1 ? pressed.toUpperCase() : pressed;
  const pin = ({ L: 'locked', B: 'banned' } as const)[key];
  if (pin && review.pairing) review.togglePin(review.pairing, pin);
  const run = editCommands().find((command) => command.key === key)?.run;
  run?.();
  return pin !== undefined || run !== undefined;
}
