// 150,000 legs in local time, through the command line and through the built app in Chromium.
import { writeFileSync } from 'node:fs';
import path from 'node:path';
import { clockText, dateText, DAY, isoTime, toLocal } from '../../src-shared/schedule/clock.ts';
import { serveBuilt } from '../support/serve.ts';
import { openBarePage } from './bare-page.ts';
import { measureTripwright, scratch } from './measure.ts';
import { fail, fixed, startTable, type BenchOptions } from './report.ts';

const HUB = ['ORD', 'America/Chicago'] as const;
const SPOKES = [
  ['JFK', 'America/New_York', 135],
  ['DEN', 'America/Denver', 150],
  ['MSP', 'America/Chicago', 90],
  ['ATL', 'America/New_York', 120],
  ['PHX', 'America/Phoenix', 220],
] as const;
const FIRST_DAY = Date.UTC(2026, 1, 1) / 60_000;
const LEGS_A_DAY = 1000;

/** Round trips from one hub, across a clock change. The file states neither its clock nor its order of dates. */
function generate(count: number): { text: string; expected: string[] } {
  const lines = ['Flight,Date,From,To,STD,STA,Aircraft type,Tail'];
  const expected: string[] = [];
  for (let leg = 0; leg < count; leg++) {
    const trip = (leg % LEGS_A_DAY) >> 1;
    const [code, zone, block] = SPOKES[trip % SPOKES.length];
    const [from, to] = leg % 2 === 0 ? [HUB, [code, zone]] : [[code, zone], HUB];
    const departure = FIRST_DAY + Math.floor(leg / LEGS_A_DAY) * DAY + 720 + trip + (leg % 2) * (block + 45);
    const [start, end] = [toLocal(from[1], departure), toLocal(to[1], departure + block)];
    const date = dateText(start).split('-').reverse().join('/');
    lines.push(
      [
        `XX${leg % LEGS_A_DAY}`,
        date,
        from[0],
        to[0],
        clockText(start),
        clockText(end),
        'A320',
        `T${trip}`,
      ].join(),
    );
    expected.push(isoTime(departure) + isoTime(departure + block));
  }
  return { text: lines.join('\n'), expected };
}

/** Runs in the page: notes the longest time between two frames, and counts the changes to the progress shown. */
function watchWindow(): void {
  const watch = Object.assign(window, { stall: 0, steps: 0 });
  let [last, shown] = [performance.now(), ''];
  (function frame() {
    watch.stall = Math.max(watch.stall, performance.now() - last);
    last = performance.now();
    requestAnimationFrame(frame);
  })();
  new MutationObserver(() => {
    const bar = document.querySelector<HTMLProgressElement>('dialog progress');
    const now = bar ? `${bar.value} ${bar.parentElement?.textContent}` : '';
    if (now !== shown && now !== '') watch.steps++;
    shown = now;
  }).observe(document.body, { subtree: true, childList: true, attributes: true, characterData: true });
}

async function throughApp(file: string, count: number): Promise<(string | null)[]> {
  const server = await serveBuilt(path.join(scratch, `import-${count}`));
  const page = await openBarePage(server.address);
  const dialogText = `(document.querySelector('dialog')?.textContent ?? '')`;
  try {
    await page.until(`document.querySelector('h1')`);
    await page.run(`(${watchWindow})()`);
    const began = performance.now();
    await page.pickFile(file);
    await page.until(`${dialogText}.includes('Ready')`);
    const previewed = performance.now();
    if (!(await page.run(dialogText)).includes(`of ${fixed(count)}`))
      fail(`The preview does not show ${count} legs.`);
    await page.run(
      `[...document.querySelectorAll('dialog button')].find((each) => each.innerText === 'Import').click()`,
    );
    await page.until(`document.body.textContent.includes('Imported')`);
    await page.run('new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve)))');
    const ended = performance.now();
    if (!(await page.run('document.body.textContent')).includes(`${fixed(count)} legs`))
      fail(`The project does not show ${count} legs.`);
    const [stall, steps] = [await page.run('stall'), await page.run('steps')];
    if (steps === 0) fail('The import showed no progress.');
    return [
      fixed((previewed - began) / 1000, 2),
      fixed((ended - began) / 1000, 2),
      fixed(steps),
      fixed(stall),
    ];
  } finally {
    await page.close();
    await server.stop();
  }
}

export async function run({ wants }: BenchOptions): Promise<void> {
  const row = startTable('Import (target: 150,000 legs in under 10 s)', [
    'legs',
    'inspect --json, s',
    'MB',
    'app: to the preview, s',
    'app: to the open project, s',
    'progress steps shown',
    'longest frame, ms',
  ]);
  for (const [name, count] of [
    ['small', 15_000],
    ['large', 150_000],
  ] as const) {
    if (!wants(name)) continue;
    const { text, expected } = generate(count);
    const file = path.join(scratch, `${name}.csv`);
    writeFileSync(file, text);
    const { code, stdout, stderr, seconds, megabytes } = await measureTripwright(['inspect', file, '--json']);
    const legs: { departure: string; arrival: string }[] = code === 0 ? JSON.parse(stdout).legs : [];
    if (legs.map((leg) => leg.departure + leg.arrival).join() !== expected.join())
      fail(`${name}: the times read are not those written. ${stderr}`);
    row([fixed(count), fixed(seconds, 2), fixed(megabytes), ...(await throughApp(file, count))]);
  }
}
