// A network of duties. Its nodes are the ways to start a duty (a first step) and to end one (a last
// step, and how soon the crew may report again). Duties lead from starts to ends and are stored; rests
// lead from ends to starts at the same station and are worked out from the nodes' times.
import type { Step } from './flights.ts';

/** Bases and legs that can share one set of duties: the same clock, fleets and prices. */
export interface Lane {
  readonly bases: readonly number[];
  readonly family: Uint8Array;
}

export interface DutyNode {
  readonly step: Step;
  readonly station: number;
  /** Of report, or of release. */
  readonly time: number;
  /** At an end: the earliest next report, beyond the least rest, and the earliest next departure. */
  readonly ready: number;
  readonly readyToLeave: number;
}

/** Starts or ends, in order of station and then of time. */
export interface Side {
  readonly nodes: readonly DutyNode[];
  readonly time: Int32Array;
  /** Where each station's nodes begin. */
  readonly stationStarts: Int32Array;
  /** By duty. */
  readonly nodeOf: Int32Array;
  /** The duties at node i are `duties[dutyStarts[i]]` onwards. */
  readonly dutyStarts: Int32Array;
  readonly duties: Int32Array;
  readonly byTime: Int32Array;
}

export interface Network {
  readonly lane: Lane;
  /** Whether pricing over it gives a bound: see `Breadth`. */
  readonly exact: boolean;
  readonly count: number;
  readonly starts: Side;
  readonly ends: Side;
  /** Duty i's steps are `steps[stepStarts[i]]` onwards. */
  readonly stepStarts: Int32Array;
  readonly steps: Int32Array;
  /** All of a duty's cost but its credit and per diem. */
  readonly fixed: Float64Array;
  /** What its credit costs, where the sum of the duties' credits is what is paid. */
  readonly pay: Float64Array;
}

/** A network being written. `from` and `to` index `starts` and `ends`. */
export class Draft {
  readonly starts: DutyNode[] = [];
  readonly ends: DutyNode[] = [];
  private readonly from: number[] = [];
  private readonly to: number[] = [];
  private readonly fixed: number[] = [];
  private readonly pay: number[] = [];
  private readonly stepStarts = [0];
  private steps = new Int32Array(1024);

  get count(): number {
    return this.from.length;
  }

  /** The duty's steps are `source[first]` up to but not including `source[last]`. */
  add(
    from: number,
    to: number,
    fixed: number,
    pay: number,
    source: Int32Array,
    first: number,
    last: number,
  ): void {
    let size = this.stepStarts[this.from.length];
    if (size + last - first > this.steps.length) {
      const larger = new Int32Array(2 * (size + last - first));
      larger.set(this.steps);
      this.steps = larger;
    }
    for (let at = first; at < last; at++) this.steps[size++] = source[at];
    this.stepStarts.push(size);
    this.from.push(from);
    this.to.push(to);
    this.fixed.push(fixed);
    this.pay.push(pay);
  }

  finish(lane: Lane, stationCount: number, exact: boolean): Network {
    return {
      lane,
      exact,
      count: this.count,
      starts: sideOf(this.starts, this.from, stationCount),
      ends: sideOf(this.ends, this.to, stationCount),
      stepStarts: new Int32Array(this.stepStarts),
      steps: this.steps,
      fixed: new Float64Array(this.fixed),
      pay: new Float64Array(this.pay),
    };
  }
}

/** Leaves out the nodes that no duty uses. */
function sideOf(all: readonly DutyNode[], ofDuty: readonly number[], stationCount: number): Side {
  const uses = new Int32Array(all.length);
  for (const node of ofDuty) uses[node]++;
  const order: number[] = [];
  for (let node = 0; node < all.length; node++) if (uses[node] > 0) order.push(node);
  order.sort((one, other) => all[one].station - all[other].station || all[one].time - all[other].time);

  const place = new Int32Array(all.length);
  const time = new Int32Array(order.length);
  const dutyStarts = new Int32Array(order.length + 1);
  const stationStarts = new Int32Array(stationCount + 1);
  order.forEach((node, at) => {
    place[node] = at;
    time[at] = all[node].time;
    dutyStarts[at + 1] = dutyStarts[at] + uses[node];
    stationStarts[all[node].station + 1]++;
  });
  for (let station = 0; station < stationCount; station++)
    stationStarts[station + 1] += stationStarts[station];

  const nodeOf = new Int32Array(ofDuty.length);
  const duties = new Int32Array(ofDuty.length);
  const cursor = dutyStarts.slice();
  for (let duty = 0; duty < ofDuty.length; duty++) {
    nodeOf[duty] = place[ofDuty[duty]];
    duties[cursor[nodeOf[duty]]++] = duty;
  }
  const byTime = new Int32Array(order.map((_, at) => at).sort((one, other) => time[one] - time[other]));
  return { nodes: order.map((node) => all[node]), time, stationStarts, nodeOf, dutyStarts, duties, byTime };
}

/** The network, for one base, of the duties that `keeps` accepts. */
export function narrowed(network: Network, base: number, keeps: (duty: number) => boolean): Network {
  const { starts, ends, fixed, pay, steps, stepStarts } = network;
  const draft = new Draft();
  for (const node of starts.nodes) draft.starts.push(node);
  for (const node of ends.nodes) draft.ends.push(node);
  for (let duty = 0; duty < network.count; duty++) {
    if (!keeps(duty)) continue;
    const [first, last] = [stepStarts[duty], stepStarts[duty + 1]];
    draft.add(starts.nodeOf[duty], ends.nodeOf[duty], fixed[duty], pay[duty], steps, first, last);
  }
  return draft.finish({ ...network.lane, bases: [base] }, starts.stationStarts.length - 1, false);
}

export function stepsOf({ steps, stepStarts }: Network, duties: readonly number[]): Step[] {
  const route: Step[] = [];
  for (const duty of duties)
    for (let at = stepStarts[duty]; at < stepStarts[duty + 1]; at++) route.push(steps[at]);
  return route;
}
