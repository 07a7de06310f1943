import { type ReactNode, useCallback, useState } from 'react';
import { createPortal } from 'react-dom';
import type { Mark, Options } from '../../index.js';
import { useLatest } from './hooks.js';
import type { MarkProp, ReactMarkContent, SliderProps } from './props.js';

type IndexedMark = Mark & { index: number };

const sides = ['above', 'below'] as const;
const expand = (mark: MarkProp): Exclude<MarkProp, number | string> =>
  typeof mark === 'object' ? mark : { value: mark };
const isShown = (node: ReactNode) => Boolean(node) || node === 0;

export const choicesOf = (marks: SliderProps['marks'] = []) => [
  ...new Set(marks.map((mark) => String(expand(mark).value))),
];

export function Datalist({ id, marks }: { id: string; marks: readonly MarkProp[] }) {
  return (
    <datalist id={id}>
      {marks.map(expand).map(({ value, label, side }, index) => (
        <option key={index} value={value} label={label} data-range-side={side} />
      ))}
    </datalist>
  );
}

/** Detent renders an empty element on each side of a tick, and React fills it through a portal. */
export function useMarkNodes({
  marks = [],
  renderMark,
  choices,
}: Pick<SliderProps, 'marks' | 'renderMark' | 'choices'>) {
  const [holders] = useState(() => new Map<string, HTMLElement>());
  const [drawn, setDrawn] = useState<IndexedMark[]>([]);
  const listed = marks.map(expand);
  const isNeeded = Boolean(renderMark) || listed.some(({ content }) => isShown(content));

  const contentOf = (mark: IndexedMark): ReactMarkContent => {
    const isIt = ({ value }: { value: unknown }, index: number) =>
      (choices ? index : Number(value)) === mark.value;
    const content = listed.find(isIt)?.content;
    return renderMark?.(mark) ?? { [mark.side ?? 'below']: content ?? mark.label };
  };
  const latestContentOf = useLatest(contentOf);
  const slots = (isNeeded ? drawn : []).flatMap((mark) => {
    const content = contentOf(mark);
    const used = sides.filter((side) => isShown(content[side]));
    return used.map((side) => ({ key: `${mark.value} ${side}`, node: content[side] }));
  });

  // A new function makes Detent redraw the scale, so create one only when the slots change.
  const slotKeys = slots.map(({ key }) => key).join();
  const drawHolders = useCallback<NonNullable<Options['renderMark']>>(
    (mark) => {
      setDrawn((before) => [...before.slice(0, mark.index), mark]);
      const content = latestContentOf.current(mark);
      const holderFor = (side: (typeof sides)[number]) => {
        const key = `${mark.value} ${side}`;
        if (!holders.has(key)) holders.set(key, document.createElement('span'));
        return isShown(content[side]) ? holders.get(key) : undefined;
      };
      return { above: holderFor('above'), below: holderFor('below') };
    },
    [slotKeys, holders, latestContentOf],
  );

  const portals = slots.map(({ key, node }) => {
    const holder = holders.get(key);
    return holder && createPortal(node, holder, key);
  });
  return { renderMark: isNeeded ? drawHolders : undefined, portals };
}
