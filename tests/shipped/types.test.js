import { mkdirSync, writeFileSync } from 'node:fs';
import ts from 'typescript';
import { beforeAll, expect, test } from 'vitest';

const app = `
  import { enhance, use } from 'detent';
  import { features } from 'detent/all';
  import { Range, RangeGroup, type RangeGroupProps, type RangeGroupTextProps, type RangeTextProps } from 'detent/react';
  import * as core from 'detent/react/core';
  import { wheel } from 'detent/wheel';
  import { type ComponentProps, createElement, type ForwardRefExoticComponent, memo, useRef, useState } from 'react';

  use(...features, wheel);
  enhance(document.createElement('input'), { format: (value) => value.toFixed(1), blocked: [5, [7, 9]] });

  export const asComponent: ForwardRefExoticComponent<RangeGroupProps> = RangeGroup;
  export const created = createElement(memo(RangeGroup), { thumbs: [], defaultValue: [1, 2] });

  export function App(more: RangeGroupProps & ComponentProps<typeof RangeGroup>) {
    const [pair, setPair] = useState<[number, number]>([1, 2]);
    const [list, setList] = useState([1, 2]);
    const fixed: readonly number[] = list;
    const thumbs = [{ label: 'A' }, { label: 'B' }];
    return (
      <>
        <RangeGroup thumbs={thumbs} value={pair} onValueChange={setPair} ref={useRef(null)} />
        <core.RangeGroup thumbs={thumbs} value={list} onValueChange={setList} />
        <RangeGroup thumbs={thumbs} value={fixed} onValueChange={setList} />
        <RangeGroup thumbs={thumbs} defaultValue={['09:00', '17:00']} onValueCommit={(ends) => ends.map(Math.round)} />
        <RangeGroup {...more} />
        <Range format={(value) => value.toFixed(1)} hint="Hint" wheel />
        <Range input />
        <Range input={{ 'data-range-strict': true, onValidityChange: (isValid, message) => isValid || message.trim() }} />
        <RangeGroup thumbs={thumbs} input={{ 'data-range-strict': '', onValidityChange: useState(true)[1] }} />
        <core.Range input={{ 'aria-label': 'Amount', ref: useRef(null), onBlur: (event) => event.target.value }} />
        <RangeGroup thumbs={thumbs} input={{ className: 'narrow' }} />
        {/* @ts-expect-error: the enhancer writes its text */}
        <Range input={{ value: '5' }} />
        {/* @ts-expect-error: each thumb's input would have it */}
        <RangeGroup thumbs={thumbs} input={{ id: 'amount' }} />
        {/* @ts-expect-error */}
        <Range snap={3} />
        {/* @ts-expect-error */}
        <RangeGroup thumbs={thumbs} onValueChange={(text: string) => text} />
      </>
    );
  }

  type Either = ComponentProps<typeof RangeGroup> & { valueAs?: 'text' };
  export const extended: Either = { thumbs: [], valueAs: 'text' };
  export interface Own extends ComponentProps<typeof RangeGroup> { valueAs?: 'text' }
  export const Wrapper = (props: Either) => <RangeGroup {...props} />;
  export const single: ComponentProps<typeof Range> & { valueAs?: 'text' } = { valueAs: 'text' };

  export function WithText(more: RangeTextProps, group: RangeGroupTextProps) {
    const [size, setSize] = useState<'S' | 'M' | 'L'>('M');
    const [answer, setAnswer] = useState<'Yes' | 'No' | null>(null);
    const [day, setDay] = useState('2027-03-29');
    const [hours, setHours] = useState<[string, string]>(['09:00', '17:00']);
    const [sizes, setSizes] = useState<readonly ['S' | 'M', 'M' | 'L'] | null>(null);
    const [count, setCount] = useState(1);
    const words = ['S', 'M', 'L'];
    const thumbs = [{ label: 'A' }, { label: 'B' }];
    return (
      <>
        <Range valueAs="text" choices marks={words} value={size} onValueChange={setSize} ref={useRef(null)} />
        <Range valueAs="text" value={size} onValueChange={(next) => setSize(next)} />
        <Range valueAs="text" defaultValue="M" onValueCommit={setSize} />
        <Range valueAs="text" defaultValue="M" onValueCommit={(next) => next === 'L' && next.trim()} />
        <Range valueAs="text" unanswered value={answer} onValueChange={setAnswer} />
        <Range valueAs="text" format="date" value={day} onValueChange={setDay} onChange={(event) => event.target.max} />
        <Range {...more} />
        <RangeGroup {...{ valueAs: 'text' as const, thumbs }} onValueCommit={(ends) => ends.map((end) => end.trim())} />
        <RangeGroup<[number, number]> thumbs={thumbs} onValueCommit={([low]) => low.toFixed()} />
        {/* @ts-expect-error */}
        <RangeGroup thumbs={thumbs} unknownProp />
        {/* @ts-expect-error */}
        <RangeGroup thumbs={thumbs} valueAs="number" />
        <RangeGroup {...group} onValueCommit={(ends) => ends.map((end) => end.trim())} />
        <RangeGroup valueAs="text" thumbs={thumbs} value={hours} onValueChange={setHours} onValueCommit={([from]) => from.trim()} />
        <RangeGroup valueAs="text" thumbs={thumbs} value={sizes} onValueChange={setSizes} />
        <RangeGroup valueAs="text" thumbs={thumbs} defaultValue={['09:00', '17:00']} onValueCommit={setHours} />
        <RangeGroup valueAs="text" thumbs={thumbs} onValueCommit={(ends) => ends.map((end) => end.trim())} />
        <Range value={count} onValueChange={(next) => setCount(next + 1)} field fieldProps={{ className: 'wide', ref: useRef(null) }} />
        <core.RangeGroup thumbs={thumbs} field fieldProps={{ className: 'wide' }} />
        {/* @ts-expect-error: without valueAs, the callback gives a number */}
        <Range value={size} onValueChange={setSize} />
        {/* @ts-expect-error */}
        <Range valueAs="text" value={count} />
        {/* @ts-expect-error */}
        <Range valueAs="text" onValueChange={setCount} />
        {/* @ts-expect-error */}
        <Range valueAs="text" value={size} onValueChange={setAnswer} />
        {/* @ts-expect-error */}
        <RangeGroup valueAs="text" thumbs={thumbs} value={[1, 2]} />
        {/* @ts-expect-error */}
        <core.Range valueAs="text" />
      </>
    );
  }`;

/** Each line lacks `thumbs`. */
const withoutThumbs = [
  '<RangeGroup value={pair} onValueChange={setPair} />',
  '<RangeGroup value={pair} onValueChange={(next) => setPair(next)} />',
  '<RangeGroup defaultValue={[1, 2]} onValueCommit={(ends) => ends.map(Math.round)} />',
  '<RangeGroup valueAs="text" value={hours} onValueChange={setHours} />',
  '<core.RangeGroup value={pair} onValueChange={setPair} />',
];

const mistaken = `
  import { RangeGroup } from 'detent/react';
  import * as core from 'detent/react/core';
  import { useState } from 'react';

  export function App() {
    const [pair, setPair] = useState<[number, number]>([1, 2]);
    const [hours, setHours] = useState<[string, string]>(['09:00', '17:00']);
    return [${withoutThumbs}];
  }`;

let faults;

beforeAll(() => {
  // Inside the package, its own name resolves through its exports.
  mkdirSync('.cache', { recursive: true });
  writeFileSync('.cache/app.tsx', app);
  writeFileSync('.cache/mistaken.tsx', mistaken);
  const program = ts.createProgram(['.cache/app.tsx', '.cache/mistaken.tsx'], {
    strict: true,
    skipLibCheck: true,
    types: [],
    jsx: ts.JsxEmit.ReactJSX,
    module: ts.ModuleKind.NodeNext,
  });
  faults = ts.getPreEmitDiagnostics(program).map(({ file, start, messageText }) => ({
    isMeant: file?.text === mistaken,
    text: `${file?.text.slice(start, start + 80)}: ${ts.flattenDiagnosticMessageText(messageText, ' ')}`,
  }));
}, 90_000);

test('the built types take what an app writes', () => {
  expect(faults.filter(({ isMeant }) => !isMeant)).toEqual([]);
});

test('the error for a group with no thumbs names them', () => {
  expect(faults.filter(({ isMeant }) => isMeant).map(({ text }) => text)).toEqual(
    withoutThumbs.map(() => expect.stringContaining("Property 'thumbs' is missing")),
  );
});
