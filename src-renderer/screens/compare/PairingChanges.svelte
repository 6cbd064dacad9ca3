<!-- @component The pairings that only one of two plans holds, grouped by the legs that they trade. -->
<script lang="ts">
  import type { RunDetail } from '../../../src-shared/api/run.ts';
  import type { PlanComparison } from '../../../src-shared/plan/compare.ts';
  import type { Pairing } from '../../../src-shared/plan/plan.ts';
  import { toLocal } from '../../../src-shared/schedule/clock.ts';
  import type { Column } from '../../components/types.ts';
  import VirtualTable from '../../components/VirtualTable.svelte';
  import { formatChange, formatCost, formatDay } from '../../format.ts';
  import { routeReader } from '../../routes.ts';

  interface Row {
    readonly exchange: number;
    /** Only on the first row of an exchange. */
    readonly costChange: number | null;
    readonly side: number;
    readonly pairing: Pairing;
  }
  let { sides, comparison }: { sides: readonly RunDetail[]; comparison: PlanComparison } = $props();

  const rows = $derived(
    comparison.exchanges.flatMap(({ before, after, costChange }, index) =>
      [...before, ...after].map((pairing, at): Row => ({
        exchange: index + 1,
        costChange: at === 0 ? costChange : null,
        side: at < before.length ? 0 : 1,
        pairing,
      })),
    ),
  );
  const routes = $derived(sides.map(({ schedule }) => routeReader(schedule)));
  const legsById = $derived(sides.map(({ schedule }) => new Map(schedule.legs.map((leg) => [leg.id, leg]))));

  function startOf({ side, pairing }: Row): number | null {
    const first = legsById[side].get(pairing.legs[0]?.id);
    const zone = sides[side].schedule.stations.find(({ code }) => code === first?.from)?.zone;
    return first && zone ? toLocal(zone, first.departure) : null;
  }

  function startText(row: Row): string {
    const start = startOf(row);
    return start === null ? '' : formatDay(start);
  }

  const columns = $derived<Column<Row>[]>([
    { title: 'Exchange', width: '60px', text: ({ exchange }) => String(exchange) },
    { title: 'Only in', width: '64px', text: ({ side }) => `Run ${sides[side].run.number}` },
    { title: 'Pairing', width: '72px', text: ({ pairing }) => pairing.id },
    ...(legsById.some(({ size }) => size > 0)
      ? [{ title: 'Starts', width: '116px', text: startText, sortBy: (row: Row) => startOf(row) ?? 0 }]
      : []),
    { title: 'Route', text: ({ side, pairing }) => routes[side](pairing) },
    { title: 'Cost', width: '88px', numeric: true, text: ({ pairing }) => formatCost(pairing.cost) },
    {
      title: 'Net change',
      width: '88px',
      numeric: true,
      text: ({ costChange }) => (costChange === null ? '' : formatChange(costChange)),
    },
  ]);
</script>

<VirtualTable label="Pairings that differ" {rows} {columns} empty="The two plans hold the same pairings." />
