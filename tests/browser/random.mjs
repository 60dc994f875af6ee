// Every chance in the browser tests comes from one seed, so that a failure can be run again. SEED takes another.

/** The generator's first numbers would be tiny for a small seed. */
export const SEED = Number(process.env.SEED ?? 1) + 1_000;

/** Numbers from 0 to 1, by Lehmer's generator. It stands alone, so that it can run in the page too. */
export function seeded(seed) {
  let state = seed;
  return () => (state = (state * 48_271) % 2_147_483_647) / 2_147_483_647;
}
