import { expect, test } from 'vitest';
import { startApp } from '../../support/app.ts';
import { textFile } from '../../support/data.ts';

const LEGS = [
  'X1,2026-03-02,ZRH,VIE,0700,0820',
  'X2,2026-03-02,VIE,ZRH,0920,1040',
  'X3,2026-03-02,ZRH,GVA,0800,0850',
  'X4,2026-03-02,GVA,ZRH,1000,1050',
  'X5,2026-03-03,ZRH,VIE,0700,0820',
  'X6,2026-03-03,VIE,ZRH,0920,1040',
];
const schedule = (legs = LEGS) => textFile('legs.csv', `flight,date,from,to,std,sta\n${legs.join('\n')}`);
const PLAN = textFile('plan.csv', 'pairing,legs\nA,X1 X2\nB,X3 X4\nC,X5 X6');

async function withPlan(...files) {
  const app = startApp();
  const { projectId, runId } = await app.ask('import.commit', { projectId: null, files });
  return { ...app, projectId, runId, detail: await app.ask('run.detail', { runId }) };
}

test('a preview stores nothing, and a commit stores legs, bases and crew', async () => {
  const { ask, open } = startApp();
  const files = [schedule(), textFile('b.csv', 'base\nVIE'), textFile('c.csv', 'id,base,rank\nC1,VIE,CPT')];
  const { sources, samples } = await ask('import.preview', { projectId: null, files });
  expect(sources.map(({ kind }) => kind)).toEqual(['schedule', 'bases', 'crew']);
  expect(samples.map(({ count }) => count)).toEqual([6, 1, 1]);
  expect(await ask('project.list', {})).toEqual([]);

  const { data, scenarios } = await open(...files);
  expect(data.model.rowIds).toEqual(data.schedule.legs.map(({ id }) => id));
  expect([data.crew[0].id, scenarios[0].settings.bases[0].station]).toEqual(['C1', 'VIE']);
});

test('a corrected mapping is used again for the same headers', async () => {
  const { ask } = startApp();
  const request = {
    projectId: null,
    files: [textFile('a.csv', 'date,from,to,std,Xyz\n2026-03-02,ZRH,VIE,07:00,01:20')],
  };
  const commit = (columns) =>
    ask('import.commit', {
      ...request,
      remember: ['a.csv'],
      choices: { sources: [{ source: 'a.csv', columns }] },
    });
  expect((await ask('import.preview', request)).questions).toMatchObject([{ topic: 'columns', line: 1 }]);
  await commit({ duration: 5 });
  expect(await ask('import.preview', request)).toMatchObject({
    questions: [],
    sources: [{ isRemembered: true }],
  });
  const afresh = await ask('import.preview', {
    ...request,
    choices: { sources: [{ source: 'a.csv', columns: {} }] },
  });
  expect(afresh.questions).toHaveLength(1);
});

test('an existing plan is costed, judged and stored as a run', async () => {
  const { detail, ask, projectId } = await withPlan(schedule(), PLAN);
  expect(detail.run).toMatchObject({ kind: 'imported', state: 'finished', outOfDate: false });
  expect(detail.plan).toMatchObject({ status: 'feasible', uncovered: [] });
  expect(detail.plan.cost).toBeGreaterThan(0);

  const { runId } = await ask('import.commit', {
    projectId,
    files: [textFile('p.csv', 'pairing,legs\nA,X1 X4')],
  });
  expect((await ask('run.detail', { runId })).plan.status).toBe('illegal');
});

test('a revised schedule shows its changes and the pairings that they break', async () => {
  const { ask, projectId } = await withPlan(schedule(), PLAN);
  const revised = [
    LEGS[0].replace('0700,0820', '0755,0915'),
    LEGS[1],
    LEGS[2],
    LEGS[4].replace('0700,0820', '0650,0810'),
    LEGS[5],
    'X7,2026-03-03,ZRH,GVA,0800,0850',
  ];
  const { revision } = await ask('import.preview', { projectId, files: [schedule(revised)] });
  expect(revision).toMatchObject({
    added: { first: [expect.stringMatching(/^X7/)] },
    retimed: {
      first: [expect.stringMatching(/^X1.*06:55–08:15, was .*06:00–07:20/), expect.stringMatching(/^X5/)],
    },
    cancelled: { first: [expect.stringMatching(/^X4/)] },
    unchanged: 3,
    broken: { first: [expect.stringMatching(/^A: .*0:05/), 'B: X4 is cancelled.'] },
  });
});

test.each(['pairings-csv', 'assignments-csv', 'xlsx', 'json'])(
  'a plan exported as %s imports to the same plan and cost',
  async (format) => {
    const withDeadhead = textFile('plan.csv', "pairing,legs\n'=A,X1 X2\nB,X3 X4\nC,DH:X5 X6");
    const { ask, projectId, runId, detail } = await withPlan(schedule(), withDeadhead);
    const { file } = await ask('export.plan', { runId, format });
    const again = await ask('import.commit', { projectId, files: [file] });
    expect((await ask('run.detail', { runId: again.runId })).plan).toEqual(detail.plan);
  },
);

test.each(['pairings-csv', 'assignments-csv', 'xlsx', 'json'])(
  "a model's plan exported as %s keeps its costs",
  async (format) => {
    const { ask, open, solve } = startApp();
    const { scenarios } = await open(
      textFile('m.csv', 'pairing,cost,flights\nA,1250.5,F1 F2\nB,3,F3\nC,9000,F1 F2 F3'),
    );
    const { run, plan } = await solve(scenarios[0].id);
    const { file } = await ask('export.plan', { runId: run.id, format });
    const again = await ask('import.commit', {
      projectId: run.projectId,
      files: [file],
    });
    expect((await ask('run.detail', { runId: again.runId })).plan).toMatchObject({
      cost: 1253.5,
      pairings: plan.pairings,
    });
    expect([...(await open(file)).data.model.matrix.costs]).toEqual([1250.5, 3]);
  },
);

test('an import stores what it is given, whatever was previewed before it', async () => {
  const { ask } = startApp();
  const previewed = { projectId: null, files: [schedule()] };
  async function firstDeparture(request) {
    await ask('import.preview', previewed);
    const { projectId } = await ask('import.commit', request);
    return (await ask('project.open', { projectId })).data.schedule.legs[0].departure % 1440;
  }
  expect(await firstDeparture(previewed)).toBe(360);
  expect(await firstDeparture({ ...previewed, choices: { times: 'utc' } })).toBe(420);
  const retimed = schedule(LEGS.with(0, LEGS[0].replace('0700', '0705')));
  expect(await firstDeparture({ ...previewed, files: [retimed] })).toBe(365);
});

test('a plan is read again if its schedule has changed since the preview', async () => {
  const { ask, attempt, open } = startApp();
  const { id: projectId, revision } = await open(schedule());
  const request = { projectId, files: [PLAN] };
  expect((await ask('import.preview', request)).errors).toEqual([]);
  await ask('project.edit', { projectId, revision, edit: { kind: 'delete-flights', ids: ['X5'] } });
  const { failure } = await attempt('import.commit', request);
  expect(failure.notices).toMatchObject([
    { file: 'plan.csv', line: 4, message: expect.stringMatching(/X5/) },
  ]);
});
