// Keeps labels within the track and stops them overlapping. Datalist labels wrap before any is
// hidden.
import { type Axis, setStyle, type Work } from '../../core/feature.js';
import { fitLabels, spreadLabels } from '../../math/labels.js';
import { type Drawing, places } from './draw.js';

type Row = ReturnType<typeof rowsOf>[number];

function rowsOf({ marks }: Drawing, { thumb, travel }: Axis) {
  return places.map((place) =>
    marks
      .filter(({ labels }) => labels[place])
      .map(({ labels, position, mark }) => ({
        label: labels[place]!,
        centre: thumb / 2 + position * travel,
        isGenerated: mark.label && !mark.listed && !mark.passing,
        pinned: mark.passing,
        mayWrap: mark.listed && /\S[\s/-]+\S/.test(labels[place]!.textContent),
      })),
  );
}

const measured = (row: Row, { upright }: Axis) =>
  row.map((box) => ({ ...box, size: box.label[upright ? 'offsetHeight' : 'offsetWidth'] }));

/** Whether there are more than two generated labels and they do not all fit. */
export function isCrowded(drawing: Drawing, axis: Axis): boolean {
  const row = rowsOf(drawing, axis)[0]!.filter(({ isGenerated }) => isGenerated);
  return row.length > 2 && fitLabels(measured(row, axis), axis.length).includes(undefined);
}

/** Limits each label's width, so that it ends halfway to its neighbours or at the track's end. */
function wrap(row: Row, length: number) {
  row.forEach(({ label, centre, mayWrap }, index) => {
    const previous = row[index - 1];
    const next = row[index + 1];
    const start = previous ? (previous.centre + centre) / 2 : 0;
    const end = next ? (next.centre + centre) / 2 : length;
    // An inner label is centred, so the nearer neighbour limits it on both sides.
    const room = previous && next ? 2 * Math.min(centre - start, end - centre) : end - start;
    if (mayWrap) setStyle(label, '--detent-room', `${Math.floor(room)}px`);
  });
}

function place(
  row: Row,
  shifts: (number | undefined)[],
  { upright, reversed }: Axis,
  hidesTicks: boolean,
) {
  row.forEach(({ label, isGenerated }, index) => {
    const shift = shifts[index];
    if (shift === 0 && !label.hasAttribute('style')) return;
    // A margin moves a centred box by half its size, hence the 2. With `translate`, Firefox would
    // draw the text a pixel lower.
    const margin = (shift ?? 0) * (reversed ? -2 : 2);
    const sides = upright ? `${margin}px 0 0` : `0 0 0 ${margin}px`;
    setStyle(label, 'visibility', shift === undefined ? 'hidden' : '');
    if (hidesTicks && isGenerated)
      setStyle(label.parentElement!, 'visibility', label.style.visibility);
    setStyle(label, 'margin', margin ? sides : '');
  });
}

/**
 * Measures the labels, and returns a function that positions them. With `hidesTicks`, hiding a
 * generated label also hides its tick.
 */
export function* fitMarks(drawing: Drawing, axis: Axis, hidesTicks: boolean): Work<() => void> {
  const { length, upright } = axis;
  const rows = rowsOf(drawing, axis);
  const wrapped = rows.flat().filter(({ label }) => label.style.getPropertyValue('--detent-room'));
  if (wrapped.length > 0) {
    yield 'write';
    for (const { label } of wrapped) setStyle(label, '--detent-room');
    yield 'read';
  }
  const shifts = rows.map((row) => fitLabels(measured(row, axis), length));
  for (const [index, row] of rows.entries()) {
    if (upright || !shifts[index]!.includes(undefined) || !row.some(({ mayWrap }) => mayWrap))
      continue;
    yield 'write';
    wrap(row, length);
    yield 'read';
    const boxes = measured(row, axis);
    shifts[index] = spreadLabels(boxes, length) ?? fitLabels(boxes, length);
  }
  return () => rows.forEach((row, index) => place(row, shifts[index]!, axis, hidesTicks));
}
