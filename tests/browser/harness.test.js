// Every other test leans on the harness to notice a page's errors.
import { expect, test } from 'vitest';
import { serve } from '../drivers/server.js';
import { pageOf, server, usePage } from './harness.js';

const page = usePage();
const throwing = (text) => `<script>throw new Error('${text}')</script>`;
const expectErrors = async (...texts) =>
  expect(await page.takeErrors()).toEqual(texts.map((text) => expect.stringContaining(text)));

test('errors are reported from each page that a test opens, on any server', async () => {
  const elsewhere = await serve();
  await page.open(throwing('first'));
  await page.visit(elsewhere.put('/other.html', pageOf(throwing('second'))));
  await page.driver.goto('about:blank');
  await expectErrors('first', 'second');
});

test('errors are reported from a page that leaves by itself, up to its last moment', async () => {
  const next = server.put('/next.html', '<!doctype html><title>Next</title>');
  await page.open(
    `${throwing('early')}<script>onpagehide = () => { throw new Error('late') }</script><a href="${next}">Next</a>`,
  );
  await page.run(() => void setTimeout(() => $('a').click()));
  await expect.poll(() => page.run(() => document.title)).toBe('Next');
  await expectErrors('early', 'late');
});

test('errors are reported from a frame', async () => {
  await page.open(
    `<iframe src="${server.put('/frame.html', pageOf(throwing('framed')))}"></iframe>`,
  );
  await expectErrors('framed');
});

test('an unhandled rejection is an error', async () => {
  await page.open("<script>Promise.reject(new Error('rejected'))</script>");
  await expectErrors('rejected');
});

test.fails('an error on an earlier page fails the test', async () => {
  await page.open(throwing('forgotten'));
  await page.open('');
});
