// One tooltip for all bars. The chart is one tab stop, and the arrow keys move between bars.
import { axisOf } from '../core/feature.js';
import { shiftInside } from '../math/bubbles.js';
import { clamp } from '../math/numbers.js';
import type { Run } from '../math/sorted.js';
import { setText } from '../shared/text.js';
import { add } from './chart.js';

export interface Line {
  element: HTMLElement;
  /** The first and last step of each bar. */
  runs: Run[];
  describe(run: Run): string;
}

/** In pixels: how far from a bar the pointer may be. */
const reach = 6;

export function showBarTips(
  root: HTMLElement,
  plot: HTMLElement,
  allLines: Line[],
  positionOfStep: (step: number) => number,
) {
  const lines = allLines.filter(({ runs }) => runs.length);
  const status = add(root, 'div');
  const tip = add(status, 'div', 'range-chart-tip');
  let focusedBar = 0;
  status.role = 'status';
  tip.hidden = true;
  // Even with no bars, one row is focusable so that the keyboard can scroll the list.
  if (allLines.length) (lines[0] ?? allLines[0]!).element.tabIndex = 0;

  /** Maps steps to pixels of the viewport. */
  function measure(line: Line) {
    const { upright, reversed } = axisOf(plot);
    const box = line.element.firstElementChild!.getBoundingClientRect();
    const [start, length] = upright ? [box.top, box.height] : [box.left, box.width];
    const toPixel = (step: number) =>
      start + length * (reversed ? 1 - positionOfStep(step) : positionOfStep(step));
    return { upright, box, toPixel };
  }

  function onEscape({ key }: KeyboardEvent) {
    if (key === 'Escape') hide();
  }

  function hide() {
    tip.hidden = true;
    root.ownerDocument.removeEventListener('keydown', onEscape);
  }

  function show(line: Line, bar: number) {
    const { upright, box, toPixel } = measure(line);
    const run = line.runs[bar]!;
    const middle = (toPixel(run[0]) + toPixel(run[1])) / 2;
    setText(tip, line.describe(run));
    tip.hidden = false;
    const origin = root.getBoundingClientRect();
    const start = (upright ? box.left : middle) - tip.offsetWidth / 2;
    const shift = shiftInside(
      { start, end: start + tip.offsetWidth },
      root.ownerDocument.documentElement.clientWidth,
    );
    tip.style.left = `${start + shift - origin.left}px`;
    tip.style.top = `${(upright ? middle : box.top) - origin.top - tip.offsetHeight}px`;
    root.ownerDocument.addEventListener('keydown', onEscape);
  }

  function onKey(line: Line, event: KeyboardEvent) {
    const { upright, reversed } = axisOf(plot);
    const horizontalKeys = ['ArrowLeft', 'ArrowRight'];
    const verticalKeys = ['ArrowUp', 'ArrowDown'];
    const [previousBar, nextBar] = upright ? verticalKeys : horizontalKeys;
    const [previousLine, nextLine] = upright ? horizontalKeys : verticalKeys;
    const headingFor = (less?: string, more?: string) =>
      Number(event.key === more) - Number(event.key === less);
    const bars =
      headingFor(previousBar, nextBar) * (reversed ? -1 : 1) +
      headingFor('Home', 'End') * line.runs.length;
    const other = lines[lines.indexOf(line) + headingFor(previousLine, nextLine)] ?? line;
    if (!bars && other === line) return;
    event.preventDefault();
    focusedBar = clamp(focusedBar + bars, 0, other.runs.length - 1);
    line.element.tabIndex = -1;
    other.element.tabIndex = 0;
    other.element.focus();
    show(other, focusedBar);
  }

  for (const line of lines) {
    const { element, runs } = line;
    const onPointer = ({ clientX, clientY }: PointerEvent) => {
      const { upright, toPixel } = measure(line);
      const pointer = upright ? clientY : clientX;
      const distances = runs.map((run) => {
        const ends = run.map(toPixel);
        return Math.abs(pointer - clamp(pointer, Math.min(...ends), Math.max(...ends)));
      });
      const least = distances.reduce((one, other) => Math.min(one, other));
      if (least <= reach) show(line, distances.indexOf(least));
      else hide();
    };
    element.addEventListener('pointermove', onPointer);
    element.addEventListener('pointerdown', onPointer);
    element.addEventListener('keydown', (event) => onKey(line, event));
    element.addEventListener('focus', () => {
      if (element.matches(':focus-visible')) show(line, Math.min(focusedBar, runs.length - 1));
    });
    element.addEventListener('blur', hide);
  }
  for (const element of [tip, ...lines.map((line) => line.element)]) {
    element.addEventListener('pointerleave', ({ relatedTarget, pointerType }) => {
      if (relatedTarget !== tip && pointerType === 'mouse') hide();
    });
  }
}
