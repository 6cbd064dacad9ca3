import { writeFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { scratchFolder } from '../../support/app.ts';
import { cli } from '../../support/cli.ts';
import { casePath } from '../../support/data.ts';

test('an open question names its flag, and the flag settles it', { timeout: 60_000 }, async () => {
  const asked = await cli('inspect', casePath('local-times.csv'), '--json');
  expect([asked.code, asked.stdout, asked.stderr]).toEqual([
    2,
    '',
    expect.stringMatching(/line 2: .*--times local/),
  ]);
  const { legs } = (await cli('inspect', casePath('local-times.csv'), '--times', 'local', '--json')).json();
  expect(legs[1]).toMatchObject({
    id: 'XX2',
    from: 'AKL',
    departure: '2026-01-13T21:00:00Z',
    arrival: '2026-01-14T05:45:00Z',
  });
});

test(
  'an undated timetable lists its rows once, and its legs when given a period',
  { timeout: 60_000 },
  async () => {
    const file = path.join(scratchFolder(), 'week.csv');
    writeFileSync(file, 'flight,from,to,std,Xyz,days\nX1,ZRH,HUB1,07:00,09:20,135');
    const flags = ['--column', 'week.csv:arrival=Xyz', '--zone', 'HUB1=+02:00', '--times', 'local', '--json'];
    const rows = await cli('inspect', file, ...flags);
    expect(rows.json().legs).toMatchObject([{ id: 'X1', departure: '07:00', arrival: '09:20', minutes: 80 }]);
    expect(rows.stderr).toMatch(/^note: The timetable was unrolled/m);
    const { legs } = (
      await cli('inspect', file, ...flags, '--from', '2026-01-05', '--to', '2026-01-07')
    ).json();
    expect(legs.map(({ departure }) => departure)).toEqual(['2026-01-05T06:00:00Z', '2026-01-07T06:00:00Z']);
  },
);
