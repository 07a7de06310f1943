/** Numbers from 0 to 1 that are the same for the same seed (the Park-Miller generator). */
export function seeded(seed) {
  let state = (seed * 7919 + 1) % 2_147_483_647;
  return () => (state = (state * 48_271) % 2_147_483_647) / 2_147_483_647;
}
