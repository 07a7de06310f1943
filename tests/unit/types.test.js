import { mkdirSync, writeFileSync } from 'node:fs';
import ts from 'typescript';
import { expect, test } from 'vitest';

const app = `
  import { enhance, use } from 'detent';
  import { features } from 'detent/all';
  import { Range, RangeGroup, type RangeGroupProps } from 'detent/react';
  import * as core from 'detent/react/core';
  import { wheel } from 'detent/wheel';
  import { type ComponentProps, useRef, useState } from 'react';

  use(...features, wheel);
  enhance(document.createElement('input'), { format: (value) => value.toFixed(1), blocked: [5, [7, 9]] });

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
        {/* @ts-expect-error */}
        <Range snap={3} />
        {/* @ts-expect-error */}
        <RangeGroup thumbs={thumbs} onValueChange={(text: string) => text} />
      </>
    );
  }`;

test('the built types take what an app writes', () => {
  // Inside the package, its own name resolves through its exports.
  mkdirSync('.cache', { recursive: true });
  writeFileSync('.cache/app.tsx', app);
  const program = ts.createProgram(['.cache/app.tsx'], {
    strict: true,
    skipLibCheck: true,
    types: [],
    jsx: ts.JsxEmit.ReactJSX,
    module: ts.ModuleKind.NodeNext,
  });
  const faults = ts.getPreEmitDiagnostics(program);
  expect(
    faults.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, ' ')),
  ).toEqual([]);
}, 90_000);
