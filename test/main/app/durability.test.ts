import { spawnSync } from 'node:child_process';
import { chmodSync, cpSync, readdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { describe, expect, it, onTestFinished } from 'vitest';
import { migrationsFolder } from '../../../src-main/app/paths.ts';
import { toStoreFailure } from '../../../src-main/store/faults.ts';
import { openStore } from '../../../src-main/store/open.ts';
import { createProject, listProjects } from '../../../src-main/store/projects.ts';
import { scratchFolder } from '../../support/app.ts';
import { casePath, fileAt, root, textFile } from '../../support/data.ts';
import { seeded } from '../../support/models.ts';
import { connectTo } from '../../support/remote.ts';
import { serveBuilt } from '../../support/serve.ts';
import { soak } from '../../support/soak.ts';

it('says that the disk is full, and keeps what was there', () => {
  const { database, close } = openStore(scratchFolder(), migrationsFolder);
  onTestFinished(close);
  database.pragma(`max_page_count = ${database.pragma('page_count', { simple: true }) + 3}`);
  let made = 0;
  const fill = () => {
    for (; made < 1000; made++) createProject(database, 'More');
  };
  expect(fill).toThrow(expect.toSatisfy((error) => /disk is full/.test(toStoreFailure(error).message)));
  expect(listProjects(database)).toHaveLength(made);
});

describe.skipIf(process.platform === 'win32')('the built app', () => {
  it('loses nothing when it is killed during an import, an edit and a run', async () => {
    const met = await soak(scratchFolder(), 3, seeded(1));
    expect(Object.entries(met).filter(([, count]) => count === 0)).toEqual([]);
  });

  it('refuses an import that the disk has no room for, and carries on', async () => {
    const folder = scratchFolder();
    const cramped = path.join(folder, 'cramped-node');
    writeFileSync(cramped, `#!/bin/sh\nulimit -f 1500\nexec '${process.execPath}' "$@"\n`, { mode: 0o755 });
    const server = await serveBuilt(folder, cramped);
    onTestFinished(server.stop);
    const { ask, request } = connectTo(server.address);
    const { projectId } = await ask('import.commit', {
      projectId: null,
      files: [fileAt(casePath('paper-list.csv'))],
    });
    const before = await ask('project.open', { projectId });

    const lines = Array.from({ length: 40_000 }, (_, at) => `P${at},1,F${at % 97} G${at % 89}`);
    const files = [textFile('large.csv', ['pairing,cost,flights', ...lines].join('\n'))];
    expect((await request('import.commit', { projectId, files })).failure).toMatchObject({
      kind: 'input',
      message: expect.stringMatching(/Nothing was changed.*full/),
    });
    expect(await ask('project.open', { projectId })).toEqual(before);
  });

  it('says that its folder is read-only, and leaves it alone', () => {
    const scratch = scratchFolder();
    const [folder, migrations] = [path.join(scratch, 'data'), path.join(scratch, 'migrations')];
    cpSync(migrationsFolder, migrations, { recursive: true });
    openStore(folder, migrations).close();
    const before = readdirSync(folder);
    chmodSync(scratch, 0o755);
    chmodSync(folder, 0o555);
    // Root may write anywhere, so once its code is loaded the process becomes an ordinary user.
    const script = `
      const { openStore } = await import(${JSON.stringify(pathToFileURL(path.join(root, 'src-main/store/open.ts')))});
      if (process.getuid() === 0) process.setuid(65534);
      openStore(...process.argv.slice(1));`;
    const { stderr } = spawnSync(process.execPath, ['--input-type=module', '-e', script, folder, migrations]);
    chmodSync(folder, 0o755);
    expect(String(stderr)).toMatch(/InputError: .*tripwright\.db cannot be opened: the folder is read-only/);
    expect(readdirSync(folder)).toEqual(before);
  });
});
