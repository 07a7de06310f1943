/** Languages that write Latin digits in every region. A tag with an extension may ask for others. */
const latinDigits =
  /^(bg|ca|cs|da|de|el|en|es|fi|fr|he|hr|hu|id|it|ja|ko|nb|nl|no|pl|pt|ro|ru|sk|sv|th|tr|uk|vi|zh)(-[a-z]{4})?(-[a-z]{2}|-\d{3})?$/i;

/** Whether `String(value)` is what `Intl.NumberFormat` would write, which is dear to start. */
export function needsNoIntl(value: number, locale: string): boolean {
  return Number.isInteger(value) && value >= 0 && value < 1000 && latinDigits.test(locale);
}
