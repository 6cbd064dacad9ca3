// Each folder of test/fixtures/formats holds what a released version stored, and in contents.json what it
// read back. Every later version must read at least that. The files are never written again.
import { copyFileSync, readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { describe, expect, it } from 'vitest';
import { migrationsFolder } from '../../../src-main/app/paths.ts';
import { readMigrations } from '../../../src-main/store/migrate.ts';
import { parseRuleFile } from '../../../src-shared/rules/rule-file.ts';
import { scratchFolder, startApp } from '../../support/app.ts';
import { contentsOf } from '../../support/contents.ts';
import { fileAt, root } from '../../support/data.ts';

const formats = path.join(root, 'test/fixtures/formats');

it('has fixtures for every format version', () => {
  const versions = readMigrations(migrationsFolder).map((_, at) => String(at + 1));
  expect(new Set(readdirSync(formats))).toEqual(new Set(versions));
});

describe.for(readdirSync(formats))('format %s', (version) => {
  const fixture = (name) => path.join(formats, version, name);
  const stored = JSON.parse(readFileSync(fixture('contents.json'), 'utf8'));

  it('opens its database whole, and solves from it to the same cost', async () => {
    const folder = scratchFolder();
    copyFileSync(fixture('tripwright.db'), path.join(folder, 'tripwright.db'));
    const { ask, solve } = startApp(folder);
    expect(Object.fromEntries(await ask('preference.list'))).toEqual(stored.preferences);
    const ids = (await ask('project.list')).map(({ id }) => id).sort();
    expect(ids).toHaveLength(stored.projects.length);
    for (const [at, projectId] of ids.entries()) {
      expect(await contentsOf(ask, projectId)).toMatchObject(stored.projects[at]);
      const { scenarioId, kind, plan } = (await ask('run.list', { projectId })).at(-1);
      expect((await solve(scenarioId, kind)).plan.cost).toBe(plan.cost);
    }
  });

  it('opens its project file whole', async () => {
    const { ask } = startApp();
    const { projectId } = await ask('project.open-file', { file: fileAt(fixture('shuttle.tripwright')) });
    expect(await contentsOf(ask, projectId)).toMatchObject(stored.projects[0]);
  });

  it('opens its rule file whole', () => {
    expect(parseRuleFile('rules.json', readFileSync(fixture('rules.json'), 'utf8'))).toMatchObject(
      stored.rules,
    );
  });
});
