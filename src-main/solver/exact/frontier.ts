import type { Node } from './relaxation.ts';

const BYTES_ALLOWED = 2 ** 28;

const precedes = (one: Node, other: Node): boolean =>
  one.estimate < other.estimate || (one.estimate === other.estimate && one.depth > other.depth);

/** The open nodes: a heap, best estimate first, and a stack for those that come once memory is used up. */
export class Frontier {
  readonly #heap: Node[] = [];
  readonly #stack: Node[] = [];

  get size(): number {
    return this.#heap.length + this.#stack.length;
  }

  /** Infinity without nodes. */
  bound(): number {
    const least = (bound: number, node: Node): number => Math.min(bound, node.bound);
    return this.#stack.reduce(least, this.#heap.reduce(least, Infinity));
  }

  /** Takes the children of one node. */
  add(nodes: readonly Node[]): void {
    const heap = this.#heap;
    for (const node of nodes.toSorted((one, other) => other.estimate - one.estimate)) {
      const bytes = node.states.length + 12 * (node.basis?.variables.length ?? 0) + 600;
      if (this.#stack.length > 0 || heap.length * bytes > BYTES_ALLOWED) {
        this.#stack.push(node);
        continue;
      }
      let at = heap.length;
      for (; at > 0 && precedes(node, heap[(at - 1) >> 1]); at = (at - 1) >> 1)
        heap[at] = heap[(at - 1) >> 1];
      heap[at] = node;
    }
  }

  take(): Node | undefined {
    if (this.#stack.length > 0) return this.#stack.pop();
    const heap = this.#heap;
    const [first] = heap;
    const last = heap.pop();
    if (last === undefined || heap.length === 0) return last;
    let at = 0;
    for (let child = 1; child < heap.length; at = child, child = 2 * child + 1) {
      if (child + 1 < heap.length && precedes(heap[child + 1], heap[child])) child++;
      if (!precedes(heap[child], last)) break;
      heap[at] = heap[child];
    }
    heap[at] = last;
    return first;
  }
}
