// Whether a text that the page wrote shows a slider's value, in any format.

const numbersIn = (text: string): string[] => text.match(/\d+(?:[.,'’]\d+|\s\d{3}\b)*/g) ?? [];

/** Whether `number` is `value`, rounded. The locale is unknown, so `1,234` is both 1234 and 1.234. */
function isRounded(number: string, value: number): boolean {
  const digits = Number(number.replace(/\D/g, ''));
  const decimals = /[.,](\d+)$/.exec(number)?.[1]!.length ?? 0;
  return [0, decimals].some((places) => Math.abs(Math.abs(value) * 10 ** places - digits) <= 0.5);
}

/** Returns true if `text` has one of the values, or the name or a number that `ourText` gives them. */
export function showsValue(text: string, values: number[], ourText: string): boolean {
  // We cannot read digits such as ٢٥, so they may be the value. A literal would be slow to parse at load.
  if (new RegExp(String.raw`[^\P{Nd}\d]`, 'u').test(text)) return true;
  const ourNumbers = numbersIn(ourText);
  const isName = ourText !== '' && ourNumbers.length === 0;
  if (isName && text.toLowerCase().includes(ourText.toLowerCase())) return true;

  const factors = [1];
  if (text.includes('%')) factors.push(100);
  if (/\d\s?[km]\b/i.test(text)) factors.push(1e-3, 1e-6);
  const scaled = values.flatMap((value) => factors.map((factor) => value * factor));
  return numbersIn(text).some(
    (number) => ourNumbers.includes(number) || scaled.some((value) => isRounded(number, value)),
  );
}
