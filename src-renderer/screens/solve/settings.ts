// The words and units of a scenario's solver settings.
import type { AllIntegerSettings } from '../../../src-shared/scenario.ts';
import { countOf, numberOf, optional } from '../../units.ts';

export const TIME_LIMIT = optional(numberOf('s', { least: 0.01, most: 1_000_000 }));
export const WORK_LIMIT = optional(countOf('', 1, 1e12));
export const SEED = countOf('', 0, 2 ** 31 - 1);

export const FORM_LABELS: Record<AllIntegerSettings['form'], string> = {
  robust: 'Robust',
  textbook: 'Textbook',
};
export const TRANSFORMATION_LABELS: Record<AllIntegerSettings['transformation'], string> = {
  iwamura: 'Iwamura',
  'salkin-koncal': 'Salkin and Koncal',
};
export const coverLabel = (cover: boolean): string => (cover ? 'At least once' : 'Exactly once');
