import { formatCost } from '../../format.ts';

/** To the cent, which is as fine as a share or a difference of costs means anything. */
export const money = (amount: number): string => formatCost(Math.round(amount * 100) / 100);

const twoPlaces = new Intl.NumberFormat('en-GB', { minimumFractionDigits: 2, maximumFractionDigits: 2 });

/** For a column of figures, whose decimal points should line up. */
export const cents = (amount: number | undefined): string =>
  amount === undefined ? '–' : twoPlaces.format(amount);
