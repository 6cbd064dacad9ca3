/** The largest inputs accepted. Each is well above real use; docs/file-formats.md states them. */
export const LIMITS = {
  fileBytes: 256 * 2 ** 20,
  unpackedBytes: 500 * 2 ** 20,
  legs: 1_000_000,
  columns: 5_000_000,
  nonZeros: 100_000_000,
  crew: 100_000,
  periodDays: 800,
  idLength: 200,
  /** Keeps the sum of any plan's costs exact to the cent in a double. */
  cost: 1e12,
} as const;
