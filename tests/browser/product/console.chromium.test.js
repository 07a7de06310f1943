import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, onTestFinished, test } from 'vitest';
import { built } from '../../built.js';
import { range, usePage } from '../harness.js';

const page = usePage();

test('a page with the stylesheet has an empty console, and no issue in the developer tools', async () => {
  const { playwright } = page.driver;
  const session = await playwright.context().newCDPSession(playwright);
  const lines = [];
  playwright.on('console', (line) => lines.push(line.text()));
  session.on(
    'Audits.issueAdded',
    ({ issue }) => issue.code === 'DeprecationIssue' && lines.push(issue),
  );
  await session.send('Audits.enable');
  await page.open(range() + range('data-range-vertical', 'b'), { script: '' });
  expect(lines).toEqual([]);
});

test('a range reads rightly on a page from disk with no charset', async () => {
  const folder = mkdtempSync(join(tmpdir(), 'detent-charset-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const script = `<script src="${pathToFileURL(await built('detent.auto.js'))}"></script>`;
  const pair = `<p data-range-group data-range-format="duration">${range('value="1"')}${range('value="2"', 'b')}</p>`;
  writeFileSync(
    join(folder, 'page.html'),
    `<!doctype html>${script}${pair}<output for="a b"></output>`,
  );
  await page.visit(pathToFileURL(join(folder, 'page.html')).href);
  expect(await page.run(() => document.querySelector('output').value)).toBe('0:00:01 – 0:00:02');
});
