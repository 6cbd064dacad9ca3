import { writeFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { scratchFolder } from '../../support/app.ts';
import { cli } from '../../support/cli.ts';

const TRIANGLE = ['AB,2,A B', 'BC,2,B C', 'AC,2,A C'];

function pairingsFile(lines) {
  const file = path.join(scratchFolder(), 'pairings.csv');
  writeFileSync(file, ['pairing,cost,flights', ...lines].join('\n'));
  return file;
}

test('trace prints each tableau with its source row, pivot and cut', async () => {
  const { code, stdout } = await cli('trace', pairingsFile([...TRIANGLE, 'C,3,C']));
  expect(code).toBe(0);
  expect(stdout).toMatch(/^x5 +-1 +\[-1\] +0 +-1 +0 +< source$/m);
  expect(stdout).toMatch(/^s1 .*\[-1\].*< cut$/m);
  expect(stdout).toContain('Procedure d drops its column');
  expect(stdout).toContain('The plan is AB, C, at a cost of 5.');
});

test('trace exits with 3 when it proves that there is no partition', async () => {
  const { code, json } = await cli('trace', pairingsFile(TRIANGLE), '--json');
  expect([code, json().status, json().cost]).toEqual([3, 'infeasible', null]);
});

test('compare gives both transformations side by side', async () => {
  const { code, stdout } = await cli('compare', pairingsFile(TRIANGLE), '--cover');
  expect(code).toBe(0);
  expect(stdout).toMatch(/Iwamura +Salkin–Koncal[^]*^Cost +4 +4$/m);
  expect(stdout).toContain('the two take the same path');
});
