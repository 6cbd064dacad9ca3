import { DAY, lengthText } from '../schedule/clock.ts';

/** `1 duty`, `2 duties` */
export const counted = (count: number, one: string, many = `${one}s`): string =>
  `${count} ${count === 1 ? one : many}`;

/** `7 days` or `36:00` */
export const windowText = (minutes: number): string =>
  minutes > DAY && minutes % DAY === 0 ? `${minutes / DAY} days` : lengthText(minutes);
