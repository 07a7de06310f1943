// The number patterns of `st.slider`: printf with Streamlit's `,` flag, `accounting` and `bytes`.
const conversion = /%(?:1\$)?([-+0 ,_#]*)(\d*)(?:\.(\d+))?([%difegsuxXob])/g;

const grouped = (text: string, separator: string) =>
  text.replace(/^\d+/, (whole) => whole.replace(/\B(?=(\d{3})+$)/g, separator));

function digitsOf(size: number, kind: string, precision?: number): string {
  const radix = { x: 16, X: 16, o: 8, b: 2, d: 10, i: 10, u: 10 }[kind];
  if (radix) {
    const digits = Math.trunc(size).toString(radix);
    return kind === 'X' ? digits.toUpperCase() : digits;
  }
  if (kind === 'e') return size.toExponential(precision);
  if (precision === undefined || kind === 's') return String(size);
  return kind === 'f' ? size.toFixed(precision) : String(Number(size.toPrecision(precision || 1)));
}

export function printf(pattern: string, value: number): string {
  return pattern.replace(conversion, (...match: string[]) => {
    const [, flags = '', width, precision, kind = ''] = match;
    if (kind === '%') return '%';
    const digits = digitsOf(Math.abs(value), kind, precision ? Number(precision) : undefined);
    const body = grouped(digits, /[,_]/.exec(flags)?.[0] ?? '');
    // A value that rounds to zero gets no minus sign.
    const isNegative = value < 0 && /[1-9a-f]/i.test(digits);
    const plus = flags.includes('+') ? '+' : '';
    const sign = isNegative ? '-' : plus;
    if (flags.includes('-')) return (sign + body).padEnd(Number(width));
    if (flags.includes('0')) return sign + body.padStart(Number(width) - sign.length, '0');
    return (sign + body).padStart(Number(width));
  });
}

export function formatNumber(pattern: string, value: number, step: number): string {
  if (pattern === 'accounting') {
    const amount = printf(Number.isInteger(step) ? '%,d' : '%,.2f', Math.abs(value));
    return value < 0 ? `(${amount})` : amount;
  }
  if (pattern !== 'bytes') return printf(pattern, value);
  const power = Math.min(5, Math.floor(Math.log10(Math.max(1, Math.abs(value))) / 3));
  return `${Number((value / 1000 ** power).toFixed(1))}${['', ...'KMGTP'][power]}B`;
}

/** The text before and after a pattern's number, and the most decimals that it shows. */
export interface Layout {
  words: string[];
  decimals: number;
}

/**
 * Returns `undefined` unless the pattern prints exactly one decimal number that a user could edit.
 */
export function layoutOf(pattern: string): Layout | undefined {
  if (pattern === 'accounting') return { words: ['(', ')'], decimals: 2 };
  const [number, ...more] = [...pattern.matchAll(conversion)].filter((found) => found[4] !== '%');
  if (!number || more.length) return undefined;
  const [text, flags = '', , precision, kind = ''] = number;
  if (/[xXob_]/.test(kind + flags)) return undefined;
  const words = [pattern.slice(0, number.index), pattern.slice(number.index + text.length)];
  const floatDecimals = kind === 'f' && precision ? Number(precision) : 20;
  const decimals = 'diu'.includes(kind) ? 0 : floatDecimals;
  return { words: words.map((word) => printf(word, 0)), decimals: Math.min(decimals, 20) };
}
