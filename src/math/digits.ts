/** Languages that write Latin digits in every region. */
const latinDigits = new Set(
  'bg ca cs da de el en es fi fr he hr hu id it ja ko nb nl no pl pt ro ru sk sv th tr uk vi zh'.split(
    ' ',
  ),
);

function hasLatinDigits(locale: string): boolean {
  const tag = locale.toLowerCase();
  // A Unicode extension may ask for other digits.
  return latinDigits.has(tag.split('-')[0]!) && !tag.includes('-u-');
}

/**
 * True if `String(value)` equals what `Intl.NumberFormat` would write. Creating a formatter is
 * slow.
 */
export function needsNoIntl(value: number, locale: string): boolean {
  return Number.isInteger(value) && value >= 0 && value < 1000 && hasLatinDigits(locale);
}
