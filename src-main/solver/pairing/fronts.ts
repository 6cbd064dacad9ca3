// Labels for partial pairings, and sets of them in which none beats another.
//
// Credit is the greatest of three sums: over the duties, by the trip rig and by the average guarantee.
// So a label carries a reduced cost for each, and two halves of a pairing join at the greatest of the
// three totals. Its duties, deadheads and furthest day are packed into one integer, with a guard bit
// above each field, so that one subtraction compares all three.

export const ONE_DUTY = 1;
export const ONE_RIDE = 1 << 7;
export const ONE_DAY = 1 << 15;
export const MOST_DUTIES = 31;
export const MOST_RIDES = 63;
const GUARDS = (1 << 6) | (1 << 14) | (1 << 30);

/** Whether each field of `used` is at most that of `allowed`. */
export const within = (used: number, allowed: number): boolean =>
  (((allowed | GUARDS) - used) & GUARDS) === GUARDS;

/**
 * Label i has its three costs from `costs[3 * i]`, and from `links[3 * i]` its packed use, its last duty
 * and the label that it extends. The front being built is from `open` up to `size`.
 */
export class Fronts {
  costs = new Float64Array(3 << 12);
  links = new Int32Array(3 << 12);
  size = 0;
  open = 0;
  work = 0;
  /** A mask of the fields that count when labels are compared. */
  compared = -1;
  /** A newcomer must be cheaper by more than this in some way to count as better. */
  blur = 0;

  begin(): number {
    return (this.open = this.size);
  }

  offer(
    byDuties: number,
    byRig: number,
    byAverage: number,
    used: number,
    duty: number,
    parent: number,
  ): void {
    if (3 * this.size === this.links.length) this.grow();
    const { costs, links, compared, blur } = this;
    const use = used & compared;
    const first = 3 * this.open;
    let end = 3 * this.size;
    this.work += 2 + this.size - this.open;
    const one = byDuties + blur;
    const two = byRig + blur;
    const three = byAverage + blur;
    for (let at = end - 3; at >= first; at -= 3)
      if (
        costs[at] <= one &&
        costs[at + 1] <= two &&
        costs[at + 2] <= three &&
        within(links[at] & compared, use)
      )
        return;
    for (let at = end - 3; at >= first; at -= 3) {
      if (byDuties > costs[at] || byRig > costs[at + 1] || byAverage > costs[at + 2]) continue;
      if (!within(use, links[at] & compared)) continue;
      end -= 3;
      for (let field = 0; field < 3; field++) {
        costs[at + field] = costs[end + field];
        links[at + field] = links[end + field];
      }
    }
    costs[end] = byDuties;
    costs[end + 1] = byRig;
    costs[end + 2] = byAverage;
    links[end] = used;
    links[end + 1] = duty;
    links[end + 2] = parent;
    this.size = end / 3 + 1;
  }

  /** Offers each label of an earlier front, at an added cost, if its use is within `allowed`. */
  merge(first: number, end: number, added: number, allowed: number): void {
    while (3 * (this.size + end - first) >= this.links.length) this.grow();
    const { costs, links } = this;
    const isCopy = this.size === this.open;
    for (let at = 3 * first; at < 3 * end; at += 3) {
      if (!within(links[at], allowed)) continue;
      if (isCopy) {
        const to = 3 * this.size++;
        for (let field = 0; field < 3; field++) {
          costs[to + field] = costs[at + field] + added;
          links[to + field] = links[at + field];
        }
      } else
        this.offer(
          costs[at] + added,
          costs[at + 1] + added,
          costs[at + 2] + added,
          links[at],
          links[at + 1],
          links[at + 2],
        );
    }
  }

  /** The duties of a label, from the one added last. */
  duties(label: number): number[] {
    const duties: number[] = [];
    for (let at = label; this.links[3 * at + 1] >= 0; at = this.links[3 * at + 2])
      duties.push(this.links[3 * at + 1]);
    return duties;
  }

  private grow(): void {
    const { costs, links } = this;
    (this.costs = new Float64Array(2 * costs.length)).set(costs);
    (this.links = new Int32Array(2 * links.length)).set(links);
  }
}
