import type { FormNode } from './form-node.js';

/** A binary heap that gives each node once, lowest rank first, so that a node is evaluated after its inputs. */
export class RankQueue {
  readonly #heap: FormNode[] = [];
  readonly #waiting = new Set<FormNode>();

  add(node: FormNode): void {
    if (this.#waiting.has(node)) return;
    this.#waiting.add(node);
    const heap = this.#heap;
    let index = heap.length;
    while (index > 0 && heap[(index - 1) >> 1]!.spec.rank > node.spec.rank) {
      heap[index] = heap[(index - 1) >> 1]!;
      index = (index - 1) >> 1;
    }
    heap[index] = node;
  }

  take(): FormNode | undefined {
    const heap = this.#heap;
    const first = heap[0];
    const last = heap.pop();
    if (!first || !last) return undefined;
    let index = 0;
    for (let child = 1; child < heap.length; child = index * 2 + 1) {
      if (child + 1 < heap.length && heap[child + 1]!.spec.rank < heap[child]!.spec.rank) child++;
      if (heap[child]!.spec.rank >= last.spec.rank) break;
      heap[index] = heap[child]!;
      index = child;
    }
    if (heap.length > 0) heap[index] = last;
    this.#waiting.delete(first);
    return first;
  }
}
