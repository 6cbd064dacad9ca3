import { gunzipSync, gzipSync } from 'node:zlib';
import Sqlite from 'better-sqlite3';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { migrationsFolder } from '../../../src-main/app/paths.ts';
import { PROJECT_TABLES } from '../../../src-main/store/copy-project.ts';
import { migrate, readMigrations } from '../../../src-main/store/migrate.ts';
import { packProject, unpackProject } from '../../../src-main/store/project-file.ts';
import { createProject, listProjects } from '../../../src-main/store/projects.ts';
import { LIMITS } from '../../../src-shared/limits.ts';
import { startApp } from '../../support/app.ts';
import { casePath, fileAt } from '../../support/data.ts';

const migrations = readMigrations(migrationsFolder);

function emptyDatabase(steps = migrations) {
  const database = new Sqlite(':memory:');
  migrate(database, steps);
  return database;
}

function smallFile(change = '') {
  const source = emptyDatabase();
  const packed = new Sqlite(gunzipSync(packProject(source, createProject(source, 'Small'), migrations)));
  return { name: 'small.tripwright', bytes: gzipSync(packed.exec(change).serialize()) };
}

it('carries a project, with its scenarios, runs, plans and checkpoints, to a machine that has others', async () => {
  const [here, there] = [startApp(), startApp()];
  const other = await there.open(fileAt(casePath('paper-list.csv')));
  await there.solve(other.scenarios[0].id);
  const { id: projectId, revision, scenarios } = await here.open(fileAt(casePath('hostile-text.csv')));
  const solved = await here.solve(scenarios[0].id);
  const edit = { kind: 'delete-pairings', ids: [solved.plan.pairings[0].id] };
  await here.ask('project.edit', { projectId, revision, edit });
  await here.ask('scenario.create', {
    projectId,
    name: 'Cover',
    settings: { ...scenarios[0].settings, cover: true },
  });

  const { file } = await here.ask('project.save-file', { projectId });
  expect(file.name).toBe('hostile-text.tripwright');
  const opened = await there.ask('project.open-file', { file });
  const [original, copy] = [
    await here.ask('project.open', { projectId }),
    await there.ask('project.open', opened),
  ];
  expect([copy.name, copy.data]).toEqual([original.name, original.data]);
  const unnumbered = ({ name, settings }) => ({ name, settings });
  expect(copy.scenarios.map(unnumbered)).toEqual(original.scenarios.map(unnumbered));
  expect(copy.runs).toMatchObject([{ number: 1, outOfDate: true, scenarioId: copy.scenarios[0].id }]);
  expect((await there.ask('run.detail', { runId: copy.runs[0].id })).plan).toEqual(solved.plan);
  expect(await there.ask('project.checkpoints', opened)).toEqual(
    await here.ask('project.checkpoints', { projectId }),
  );
  expect((await there.ask('project.open', { projectId: other.id })).data).toEqual(other.data);
});

it('knows every table that holds part of a project', () => {
  const sql =
    "SELECT name FROM sqlite_schema WHERE type = 'table' AND name NOT IN ('preferences', 'sqlite_sequence')";
  expect(emptyDatabase().prepare(sql).pluck().all().sort()).toEqual(
    PROJECT_TABLES.map(([table]) => table).sort(),
  );
});

it('migrates a file of an older format', () => {
  const later = [...migrations, "UPDATE projects SET name = name || ', migrated';"];
  const database = emptyDatabase(later);
  unpackProject(database, smallFile(), later);
  expect(listProjects(database)).toMatchObject([{ name: 'Small, migrated' }]);
});

it.for([
  ['of a newer format', `PRAGMA user_version = ${migrations.length + 1}`, /newer Tripwright/],
  [
    'with a trigger',
    'CREATE TRIGGER extra AFTER UPDATE ON runs BEGIN SELECT 1; END',
    /not a Tripwright project/,
  ],
  ['without a project', 'DELETE FROM projects', /not a Tripwright project/],
  ['with settings that are not JSON', "UPDATE scenarios SET settings = '{'", /not a Tripwright project/],
])('refuses a file %s', ([, change, message]) => {
  const database = emptyDatabase();
  expect(() => unpackProject(database, smallFile(change), migrations)).toThrow(message);
  expect(listProjects(database)).toEqual([]);
});

it('refuses a file that unpacks past the limit', () => {
  const member = gzipSync(Buffer.alloc(2 ** 24));
  const bytes = Buffer.concat(Array(Math.ceil(LIMITS.unpackedBytes / 2 ** 24) + 1).fill(member));
  expect(() => unpackProject(emptyDatabase(), { name: 'huge', bytes }, migrations)).toThrow(
    /huge: .*limit of/,
  );
});

it('gives a project or a message that names the file, whatever happens to the bytes', () => {
  const image = gunzipSync(smallFile().bytes);
  const seen = { opened: 0, refused: 0 };
  const damage = fc.array(fc.tuple(fc.nat(image.length - 1), fc.nat(255)), { maxLength: 40 });
  const attempt = (changes, isPacked) => {
    const bytes = isPacked ? gzipSync(image) : Buffer.from(image);
    for (const [at, value] of changes) bytes[at % bytes.length] = value;
    const database = emptyDatabase();
    try {
      unpackProject(
        database,
        { name: 'p.tripwright', bytes: isPacked ? bytes : gzipSync(bytes) },
        migrations,
      );
      seen.opened++;
    } catch (error) {
      expect([error.name, error.message]).toEqual(['InputError', expect.stringMatching(/^p\.tripwright/)]);
      expect(listProjects(database)).toEqual([]);
      seen.refused++;
    }
  };
  fc.assert(fc.property(damage, fc.boolean(), attempt), { seed: 1, numRuns: 200 });
  expect(Math.min(seen.opened, seen.refused)).toBeGreaterThan(20);
});
