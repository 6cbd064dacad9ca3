import { expect, test } from 'vitest';
import { listExamples, readExample } from '../../src-main/app/examples.ts';
import { importFiles } from '../../src-main/import/import-files.ts';
import { createChecker } from '../../src-shared/rules/checker.ts';
import { PRESETS } from '../../src-shared/rules/presets.ts';

const { schedule, bases, crew, warnings } = await importFiles(readExample(listExamples()[0].id).files);

test('the first example is a whole airline, and reads without a warning', () => {
  expect([schedule.legs.length, bases.length, crew.length, warnings]).toEqual([308, 3, 178, []]);
});

test.each(['default', 'faa-117', 'easa'])('each of its legs is in a legal pairing under %s', (name) => {
  const { check } = createChecker(schedule, PRESETS[name], bases);
  const unflown = new Set(schedule.legs.map(({ id }) => id));
  // Following one aircraft for a few legs is enough to find them.
  for (const tail of new Set(schedule.legs.map((leg) => leg.tail))) {
    const rotation = schedule.legs
      .filter((leg) => leg.tail === tail)
      .map(({ id }) => ({ id, deadhead: false }));
    for (const first of rotation.keys()) {
      for (let length = 2; length <= 6; length++) {
        const legs = rotation.slice(first, first + length);
        if (check({ base: null, legs }).violations.length === 0)
          for (const { id } of legs) unflown.delete(id);
      }
    }
  }
  expect([...unflown]).toEqual([]);
});
