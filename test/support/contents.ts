/** All that the app can tell of a project, as plain JSON, without what depends on when or where it was opened. */
export async function contentsOf(ask, projectId) {
  const { name, data, scenarios, runs } = await ask('project.open', { projectId });
  const details = [];
  for (const { id: runId } of runs) {
    const { run, plan, flightIds } = await ask('run.detail', { runId });
    const { number, kind, state, scenarioName, settings, outOfDate } = run;
    const history = await ask('run.history', { runId });
    details.push({ number, kind, state, scenarioName, settings, outOfDate, plan, flightIds, history });
  }
  const contents = {
    name,
    data,
    scenarios: scenarios.map(({ name, settings }) => ({ name, settings })),
    runs: details,
    checkpoints: await ask('project.checkpoints', { projectId }),
    bin: (await ask('bin.list', { projectId })).map(({ kind, name }) => ({ kind, name })),
  };
  const plain = (_, value) => {
    if (value instanceof Map || ArrayBuffer.isView(value)) return [...value];
    return value === Infinity || value === -Infinity ? String(value) : value;
  };
  return JSON.parse(JSON.stringify(contents, plain));
}
