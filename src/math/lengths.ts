const amount = String.raw`(?:(\d*[.,]?\d+)\s*`;
const units = [
  'w(?:eeks?)?',
  'd(?:ays?)?',
  'h(?:ours?|rs?)?',
  'min(?:ute)?s?',
  's(?:ec(?:ond)?s?)?',
];
const inWords = new RegExp(
  `^${[...units, 'ms'].map((unit) => `${amount}${unit}\\s*)?`).join('')}$`,
);
const inIso = new RegExp(`^p${amount}w)?${amount}d)?(?:t${amount}h)?${amount}m)?${amount}s)?)?$`);
const milliseconds = [604_800_000, 86_400_000, 3_600_000, 60_000, 1000, 1];

/**
 * Parses `15min`, `1h 30min` or `PT15M` to milliseconds, and anything else to NaN. Months and years
 * vary in length, and `m` alone could mean months, so these are rejected.
 */
export function parseLength(text: string): number {
  const lower = text.trim().toLowerCase();
  const counts = (inWords.exec(lower) ?? inIso.exec(lower))?.slice(1) ?? [];
  if (!counts.some(Boolean)) return NaN;
  const parts = counts.map((count = '0', unit) => +count.replace(',', '.') * milliseconds[unit]!);
  return Math.round(parts.reduce((sum, part) => sum + part));
}
