/** Numbers from 0 to 1 that are the same for the same seed (the Park-Miller generator). */
export function seeded(seed) {
  let state = (seed * 7919 + 1) % 2_147_483_647;
  return () => (state = (state * 48_271) % 2_147_483_647) / 2_147_483_647;
}

export function madeUpReadings() {
  const random = seeded(4);
  const rows = [];
  for (const region of ['Coast', 'Uplands', 'Delta']) {
    for (const measure of ['Rainfall', 'Wind speed', 'River level']) {
      let isRecording = random() < 0.5;
      for (let year = 1980; year <= 2025; year++) {
        if (random() < (isRecording ? 0.09 : 0.25)) isRecording = !isRecording;
        const method = year < 2002 ? 'manual' : 'automatic';
        if (isRecording) rows.push({ region, measure, year, method });
      }
    }
  }
  return rows;
}
