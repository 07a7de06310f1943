import { beforeEach, expect, test } from 'vitest';
import { server, usePage } from '../harness.js';
import { serveReadmeExample } from '../readme-page.js';

const page = usePage();
const state = async () => [
  ...(await page.values()),
  await page.output(),
  await page.valueText('input'),
];

beforeEach(async () =>
  page.visit(await serveReadmeExample(server, '<script src="/tests/browser/probe.js"></script>')),
);

test("the README's example has a name, a value and labels", async () => {
  expect(await page.driver.sliderNames(['Volume'])).toEqual(['Volume']);
  expect(await state()).toEqual([50, '50%', '50%']);
  expect(await page.texts('.range-label')).toEqual(expect.arrayContaining(['0%', '50%', '100%']));
  expect(await page.warnings()).toEqual([]);
});

test("the README's example works by mouse", async () => {
  await page.click('label');
  expect(await page.focused()).toBe('volume');
  await page.drag([0.5, 0.8], 'input');
  expect(await state()).toEqual([80, '80%', '80%']);
  await page.clickAt(await page.pointAt(0.25, 'input'));
  expect(await state()).toEqual([25, '25%', '25%']);
  await page.click('.range-label');
  expect(await state()).toEqual([0, '0%', '0%']);
  expect(await page.heard('change')).toEqual([80, 25, 0].map((value) => `change volume ${value}`));
});

test("the README's example works by keyboard", async () => {
  await page.press('Tab', 'ArrowRight');
  expect(await state()).toEqual([51, '51%', '51%']);
  await page.press('End', 'PageDown');
  expect(await state()).toEqual([90, '90%', '90%']);
});
