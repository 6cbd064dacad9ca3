let last: Promise<unknown> = Promise.resolve();
let waiting = $state(0);

/** Runs work after all that was queued before it, so that a run never starts ahead of an edit. Do not nest. */
export function inTurn<Value>(work: () => Promise<Value>): Promise<Value> {
  waiting++;
  const result = last.then(work).finally(() => waiting--);
  last = result.catch(() => null);
  return result;
}

export function isSaving(): boolean {
  return waiting > 0;
}
