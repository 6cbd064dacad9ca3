// Commands come from the native menu, a shortcut or a button, and go to whoever registered last.
import type { Command } from '../../src-shared/api.ts';

const handlers: { readonly command: Command; readonly run: () => void }[] = [];

/** Returns the function that withdraws the handler, to suit `onMount`. */
export function onCommand(command: Command, run: () => void): () => void {
  const handler = { command, run };
  handlers.push(handler);
  return () => void handlers.splice(handlers.indexOf(handler), 1);
}

/** Returns whether anything handles the command at present. */
export function runCommand(command: Command): boolean {
  const handler = handlers.findLast((other) => other.command === command);
  handler?.run();
  return handler !== undefined;
}
