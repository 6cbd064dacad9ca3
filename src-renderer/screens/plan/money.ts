import { formatCost } from '../../format.ts';

/** To the cent, which is as fine as a share or a difference of costs means anything. */
export const money = (amount: number): string => formatCost(Math.round(amount * 100) / 100);
