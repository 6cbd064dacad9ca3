// Coasts and borders from Natural Earth at 1:50 million. Imported only when a map is drawn.
import { feature, mesh } from 'topojson-client';
import source from 'world-atlas/countries-50m.json?raw';

type Topology = Parameters<typeof feature>[0];
type Countries = Parameters<typeof mesh>[1] & object;

const world = JSON.parse(source) as Topology;

export const land = feature(world, world.objects.land);
export const borders = mesh(world, world.objects.countries as Countries, (one, other) => one !== other);
