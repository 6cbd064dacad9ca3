import { formatCost } from '../../format.ts';

/** To the cent, which is as fine as a share or a difference of costs means anything. */
export const money = (amount: number): string => formatCost(Math.round(amount * 100) / 100);

export function signedMoney(amount: number): string {
  const size = money(Math.abs(amount));
  return size === '0' ? '±0' : `${amount < 0 ? '−' : '+'}${size}`;
}
