import { expect, it, onTestFinished } from 'vitest';
import { createOpenData } from '../../../src-main/app/open-data.ts';
import { migrationsFolder } from '../../../src-main/app/paths.ts';
import { openStore } from '../../../src-main/store/open.ts';
import { createProject } from '../../../src-main/store/projects.ts';
import { readData } from '../../../src-main/store/read-data.ts';
import { listCheckpoints, readSnapshot } from '../../../src-main/store/snapshots.ts';
import { InputError } from '../../../src-shared/failure.ts';
import { scratchFolder } from '../../support/app.ts';
import { seeded } from '../../support/models.ts';

function randomEdit(random) {
  const flight = () => ['F1', 'F2', '__proto__', `x'); --`, '"é"', 'F6'][random.int(0, 5)];
  const name = () => `P${random.int(1, 6)}`;
  const maybe = (make) => (random() < 0.5 ? make() : null);
  const legs = Array.from({ length: random.int(1, 2) }, () => ({ id: flight(), deadhead: random() < 0.2 }));
  const pairing = { id: name(), cost: random() * 100, base: maybe(() => 'HUB'), legs };
  const complement = maybe(() => ({ captain: 1, 'first-officer': 1, cabin: 3 }));
  const times = { flight: 'X1', from: 'HUB', to: 'HUB', departure: 5, arrival: random.int(6, 99) };
  const leg = { id: flight(), ...times, fleet: null, tail: 'T', onward: maybe(flight), complement };
  const station = { code: 'HUB', zone: 'UTC', name: maybe(name), latitude: 1.5, longitude: null };
  const edits = [
    { kind: 'put-pairing', pairing, replaces: maybe(name) },
    { kind: 'put-pairing', pairing, replaces: null },
    { kind: 'delete-pairings', ids: [name()] },
    { kind: 'put-flight', id: flight(), replaces: maybe(flight) },
    { kind: 'delete-flights', ids: [flight()] },
    { kind: 'put-leg', leg, replaces: maybe(flight) },
    { kind: 'put-station', station },
  ];
  return edits[random.int(0, edits.length - 1)];
}

it('holds after every edit exactly what is in memory, and can go back on each deletion', () => {
  const store = openStore(scratchFolder(), migrationsFolder);
  onTestFinished(store.close);
  const { database } = store;
  database.pragma('synchronous = OFF');
  const projectId = createProject(database, 'Edits');
  const data = createOpenData(database);
  const random = seeded(1);
  const applied = new Map();
  for (let step = 0; step < 1500; step++) {
    const before = data.read(projectId);
    const edit = randomEdit(random);
    try {
      data.edit(projectId, before.revision, edit);
    } catch (error) {
      expect(error).toBeInstanceOf(InputError);
      expect(readData(database, projectId)).toEqual(before.data);
      continue;
    }
    applied.set(edit.kind, (applied.get(edit.kind) ?? 0) + 1);
    expect(readData(database, projectId), `step ${step}`).toEqual(data.read(projectId).data);
    if (edit.kind.startsWith('delete')) {
      expect(readSnapshot(database, { projectId, revision: before.revision })).toEqual(before.data);
    }
  }
  expect(applied.size).toBe(6);
  expect(Math.min(...applied.values())).toBeGreaterThan(15);
  expect(listCheckpoints(database, projectId)).toHaveLength(30);
});
