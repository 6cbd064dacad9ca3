import { importFiles } from '../../../src-main/import/import-files.ts';
import { describeNotice, InputError } from '../../../src-shared/failure.ts';
import { pairingAt } from '../../../src-shared/model/model.ts';
import { clockText, dateText, lengthText } from '../../../src-shared/schedule/clock.ts';
import { textFile } from '../../support/data.ts';

/** Texts and bytes become the files a.csv, b.csv and so on. */
const filesOf = (contents) =>
  contents.map((content, at) => {
    const name = `${'abc'[at]}.csv`;
    return typeof content === 'string' ? textFile(name, content) : { name, bytes: content };
  });

/** Each pairing as "id@base cost leg+(deadhead)". */
export async function read(...contents) {
  const { model, flightIds, warnings } = await importFiles(filesOf(contents));
  const pairings = Array.from(model?.matrix.costs ?? [], (_, column) => {
    const { id, cost, base, legs } = pairingAt(model, column);
    const route = legs.map((leg) => (leg.deadhead ? `(${leg.id})` : leg.id)).join('+');
    return `${id}${base === null ? '' : `@${base}`} ${cost} ${route}`;
  });
  return { model, flightIds, pairings, warnings: warnings.map(describeNotice) };
}

export const refusal = (...contents) => refusalWith({}, ...contents);

export async function refusalWith(choices, ...contents) {
  const error = await readWith(choices, ...contents).catch((thrown) => thrown);
  if (!(error instanceof InputError))
    throw new Error('The files were not refused as bad input.', { cause: error });
  return error.notices.map(describeNotice);
}

/** Thursday 1 January 2026. */
export const TODAY = 20454;

export async function readWith(choices, ...contents) {
  const imported = await importFiles(filesOf(contents), choices, undefined, { today: TODAY });
  return {
    ...imported,
    warnings: imported.warnings.map(describeNotice),
    decisions: imported.decisions.map(describeNotice),
  };
}

/** The route, the departure in UTC and the block time. */
export const describeLeg = ({ from, to, departure, arrival }) =>
  `${from}-${to} ${dateText(departure)} ${clockText(departure)} ${lengthText(arrival - departure)}`;

export const legsOf = async (content, choices = {}) =>
  (await readWith(choices, content)).schedule.legs.map(describeLeg);

export const daysOf = async (text, choices) => (await legsOf(text, choices)).map((leg) => leg.split(' ')[1]);
