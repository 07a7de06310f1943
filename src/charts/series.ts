import type { Run } from '../math/sorted.js';
import { toNumber } from './data.js';
import type { Steps } from './steps.js';

export type Row = Readonly<Record<string, unknown>>;

/** A heading with subgroups or, at the deepest level, one series. */
export interface Group {
  children: Map<string, Group>;
  /** The step of each row that has data, in the order of the rows. */
  steps: number[];
  /** The tooltip field of the same rows. */
  notes: unknown[];
}

function cellText(cell: unknown): string {
  if (typeof cell === 'string') return cell;
  return cell instanceof Date ? cell.toJSON() : String((cell as number | null) ?? '');
}

const emptyGroup = (): Group => ({ children: new Map(), steps: [], notes: [] });

interface Fields {
  field: string;
  groupBy: readonly string[];
  tooltip?: string;
}

/**
 * Groups the rows in one pass, in order of first appearance. The loops use indexes because
 * iterators are slow until the engine has optimised the code.
 */
export function groupRows(
  rows: readonly Row[],
  { field, groupBy, tooltip }: Fields,
  steps: Steps,
  parse: (text: string) => number,
): Group {
  const root = emptyGroup();
  for (let index = 0; index < rows.length; index++) {
    const row = rows[index];
    if (!row) continue;
    let group = root;
    for (let depth = 0; depth < groupBy.length; depth++) {
      const key = cellText(row[groupBy[depth]!]);
      let child = group.children.get(key);
      if (!child) {
        child = emptyGroup();
        group.children.set(key, child);
      }
      group = child;
    }
    const value = toNumber(row[field], parse);
    const step = isNaN(value) ? -1 : steps.indexOf(value);
    if (step < 0 || step >= steps.count) continue;
    group.steps.push(step);
    if (tooltip) group.notes.push(row[tooltip]);
  }
  return root;
}

export function distinctSteps({ steps }: Group): Float64Array {
  const sorted = new Float64Array(steps).sort();
  let count = 0;
  for (let index = 0; index < sorted.length; index++) {
    if (sorted[index] !== sorted[count - 1]) sorted[count++] = sorted[index]!;
  }
  return sorted.subarray(0, count);
}

/** The distinct tooltip values of the rows in a run. */
export function notesIn({ steps, notes }: Group, [first, last]: Run): string[] {
  const inRun = notes.filter((_, index) => steps[index]! >= first && steps[index]! <= last);
  return [...new Set(inRun.map(cellText))].filter(Boolean);
}
