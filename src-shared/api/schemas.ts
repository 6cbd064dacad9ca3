// Schemas of the domain's records, for whatever arrives from the renderer or from a file.
import { z } from 'zod';
import { LIMITS } from '../limits.ts';
import type { Pairing } from '../plan/plan.ts';
import { RANKS, type Leg, type Station } from '../schedule/schedule.ts';

// Zod would otherwise compile its parsers with `new Function`, which the page's CSP forbids.
z.config({ jitless: true });

export const key = z.int().positive();
export const text = z.string().min(1).max(LIMITS.idLength);
export const title = z.string().trim().min(1).max(LIMITS.idLength);
export const bytes = z.custom<Uint8Array>((value) => value instanceof Uint8Array, 'Expected bytes');
export const minute = z
  .int()
  .min(0)
  .max(Date.UTC(2200, 0) / 60_000);

export const routeSchema = z.array(z.object({ id: text, deadhead: z.boolean() })).max(LIMITS.legs);

export const pairingSchema: z.ZodType<Pairing> = z.object({
  id: text,
  cost: z.number().min(-LIMITS.cost).max(LIMITS.cost),
  base: text.nullable(),
  legs: routeSchema,
});

export const complementSchema = z.record(z.enum(RANKS), z.int().min(0).max(99));

export const legSchema: z.ZodType<Leg> = z.object({
  id: text,
  flight: text,
  from: text,
  to: text,
  departure: minute,
  arrival: minute,
  fleet: text.nullable(),
  tail: text.nullable(),
  onward: text.nullable(),
  complement: complementSchema.nullable(),
});

function isZone(zone: string): boolean {
  if (/^[+-](0\d|1[0-4]):[0-5]\d$/.test(zone)) return true;
  try {
    return new Intl.DateTimeFormat('en', { timeZone: zone }).resolvedOptions().timeZone !== '';
  } catch {
    return false;
  }
}

export const stationSchema: z.ZodType<Station> = z.object({
  code: text,
  zone: text.refine(isZone, 'Expected a time zone such as Europe/Oslo or +05:30'),
  name: text.nullable(),
  latitude: z.number().min(-90).max(90).nullable(),
  longitude: z.number().min(-180).max(180).nullable(),
});
