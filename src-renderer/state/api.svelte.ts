// The renderer's only way to main.
import type { AppEvent, Outcome, ReplyOf, RequestName, RequestOf } from '../../src-shared/api.ts';
import { toFailure } from '../../src-shared/failure.ts';
import { connect } from '../transport/connect.ts';
import { messages } from './messages.svelte.ts';

const bridge = connect();

/** Never rejects. Hold a big reply in `$state.raw`. */
export async function request<Name extends RequestName>(
  name: Name,
  input: RequestOf<Name>,
): Promise<Outcome<ReplyOf<Name>>> {
  try {
    // Electron's bridge refuses state proxies.
    return await bridge.request(name, $state.snapshot(input as unknown) as RequestOf<Name>);
  } catch (error) {
    return { ok: false, failure: toFailure(error) };
  }
}

/** A request whose failure is shown to the user, and then gives `undefined`. */
export async function attempt<Name extends RequestName>(
  name: Name,
  input: RequestOf<Name>,
): Promise<ReplyOf<Name> | undefined> {
  const outcome = await request(name, input);
  if (outcome.ok) return outcome.value;
  messages.fail(outcome.failure);
  return undefined;
}

type EventOf<Type> = Extract<AppEvent, { type: Type }>;

/** Returns the function that ends the subscription. */
export function onEvent<Type extends AppEvent['type']>(
  type: Type,
  listener: (event: EventOf<Type>) => void,
): () => void {
  return bridge.subscribe((event) => {
    if (event.type === type) listener(event as EventOf<Type>);
  });
}
