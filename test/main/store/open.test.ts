import { cpSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import Sqlite from 'better-sqlite3';
import { expect, it } from 'vitest';
import { migrationsFolder } from '../../../src-main/app/paths.ts';
import { NewerFormatError, readMigrations } from '../../../src-main/store/migrate.ts';
import { openStore } from '../../../src-main/store/open.ts';
import { createProject, listProjects } from '../../../src-main/store/projects.ts';
import { scratchFolder } from '../../support/app.ts';

const NEWEST = readMigrations(migrationsFolder).length;

function folderWithProjects() {
  const folder = scratchFolder();
  const { database, close } = openStore(folder, migrationsFolder);
  database.transaction(() => {
    for (let count = 0; count < 40; count++) createProject(database, `Project ${count}`);
  })();
  close();
  return { folder, file: path.join(folder, 'tripwright.db') };
}

function using(file, work) {
  const database = new Sqlite(file);
  try {
    return work(database);
  } finally {
    database.close();
  }
}

/** The real migrations, and one more. */
function laterMigrations(sql) {
  const folder = scratchFolder();
  cpSync(migrationsFolder, folder, { recursive: true });
  writeFileSync(path.join(folder, `${String(NEWEST + 1).padStart(3, '0')}-later.sql`), sql);
  return folder;
}

function expectRefused({ folder, file }, message) {
  const before = readFileSync(file);
  expect(() => openStore(folder, migrationsFolder)).toThrow(message);
  expect(readFileSync(file).equals(before)).toBe(true);
}

it('refuses a database from a newer version, and leaves it as it was', () => {
  const home = folderWithProjects();
  openStore(home.folder, laterMigrations('CREATE TABLE later (id INTEGER);')).close();
  expectRefused(home, NewerFormatError);
  expectRefused(home, /newer Tripwright.*Update/);
});

it.for([
  ['overwritten at its start', (bytes) => bytes.fill(7, 0, 200)],
  ['overwritten in the middle', (bytes) => bytes.fill(7, bytes.length / 2, bytes.length / 2 + 16_384)],
  ['cut short', (bytes) => bytes.subarray(0, bytes.length / 2)],
])('refuses a database that is %s, and leaves it as it was', ([, damage]) => {
  const home = folderWithProjects();
  writeFileSync(home.file, damage(readFileSync(home.file)));
  expectRefused(home, /tripwright\.db cannot be opened: the database is damaged/);
});

it("refuses another program's database, and leaves it as it was", () => {
  const folder = scratchFolder();
  const file = path.join(folder, 'tripwright.db');
  using(file, (database) => database.exec('CREATE TABLE recipes (name)'));
  expectRefused({ folder, file }, /not written by Tripwright/);
});

it('refuses a second instance, and the first carries on', () => {
  const { folder } = folderWithProjects();
  const first = openStore(folder, migrationsFolder);
  expect(() => openStore(folder, migrationsFolder)).toThrow(/Another Tripwright is already using/);
  createProject(first.database, 'One more');
  first.close();
  const second = openStore(folder, migrationsFolder);
  expect(listProjects(second.database)).toHaveLength(41);
  second.close();
});

it('backs up before it migrates, and only then', () => {
  const { folder, file } = folderWithProjects();
  const backups = () => readdirSync(folder).filter((name) => name.includes('backup'));
  openStore(folder, migrationsFolder).close();
  expect(backups()).toEqual([]);

  openStore(folder, laterMigrations("UPDATE projects SET name = 'Migrated';")).close();
  expect(backups()).toEqual([`tripwright.format-${NEWEST}.backup.db`]);
  const state = (database) => [
    database.pragma('user_version', { simple: true }),
    listProjects(database)[0].name,
  ];
  expect(using(file, state)).toEqual([NEWEST + 1, 'Migrated']);
  expect(using(path.join(folder, backups()[0]), state)).toEqual([NEWEST, 'Project 39']);
});

it('keeps the old format whole when a migration fails half way', () => {
  const { folder } = folderWithProjects();
  expect(() => openStore(folder, laterMigrations('DELETE FROM projects; NONSENSE;'))).toThrow(
    /cannot be opened/,
  );
  const { database, close } = openStore(folder, migrationsFolder);
  expect(listProjects(database)).toHaveLength(40);
  close();
});
