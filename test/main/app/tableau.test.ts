import { expect, test } from 'vitest';
import { startApp } from '../../support/app.ts';
import { textFile } from '../../support/data.ts';
import { hardCoverCsv } from '../../support/models.ts';

test('traces in the solver process, refuses a large model, and cancels a comparison', async () => {
  const { ask, attempt, open, children } = startApp();
  const choices = { cover: false, transformation: 'iwamura' };
  const superseded = ask('tableau.trace', { projectId: null, ...choices });
  expect(await ask('tableau.trace', { projectId: null, ...choices })).toMatchObject({ cost: 17 });
  expect(await superseded).toBeNull();

  const { id } = await open(textFile('hard.csv', hardCoverCsv()));
  const { failure } = await attempt('tableau.trace', { projectId: id, ...choices });
  expect(failure).toMatchObject({ kind: 'input', message: expect.stringContaining('301 × 3,001') });

  const started = children.length;
  const comparing = ask('tableau.compare', {
    projectId: id,
    cover: true,
    form: 'robust',
    seconds: 3600,
  });
  await expect.poll(() => children.length, { timeout: 20_000 }).toBe(started + 1);
  await ask('tableau.cancel', { job: 'compare' });
  expect(await comparing).toBeNull();
  expect(children.at(-1).killed).toBe(true);
});
