import { expect, test, vi } from 'vitest';
import { observe } from '../../dist/lite.js';

test('the small script takes markup that a test adds later', async () => {
  observe();
  document.body.innerHTML = `<input type="range" id="a" min="0" max="100" value="30" list="marks" data-range>
    <output for="a"></output><datalist id="marks"><option value="0" label="Low"></option></datalist>`;
  await vi.waitFor(() => expect(document.querySelector('output').textContent).toBe('30'));
});
