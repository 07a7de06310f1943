import { wrongCall } from '../core/feature.js';

const rowLimit = 1_000_000;

export function checkRows(name: string, rows: unknown): void {
  const isList = Array.isArray(rows) || ArrayBuffer.isView(rows);
  if (!isList) wrongCall(`${name} must be an array`);
  if ((rows as unknown[]).length > rowLimit) {
    throw new RangeError(`detent: ${name}: a chart takes at most 1,000,000 rows.`);
  }
}

/** Converts a number, string, bigint or Date to a number. Returns NaN for missing data. */
export function toNumber(cell: unknown, parse: (text: string) => number): number {
  if (typeof cell === 'number') return cell;
  if (typeof cell === 'string') return parse(cell);
  return typeof cell === 'bigint' || cell instanceof Date ? Number(cell) : NaN;
}
