import { describe, expect, test } from 'vitest';
import { complaintsAbout, complaintsAboutList, print } from '../release/corrections.js';
import { differencesIn } from '../release/differences.js';

/** Each row is an action's name, and the value of one fact in the release and in the candidate. */
function differences(kind, ...rows) {
  const reading = (a) => ({ events: {}, state: {}, places: {}, [kind]: a ? { a } : {} });
  const steps = rows.map(([name, ...both]) => ({ action: { name }, readings: both.map(reading) }));
  return differencesIn(steps).map((one) => [one.after, one.fact, one.old, one.new]);
}

describe('differences', () => {
  test('one that lasts is reported once, and again when it changes or comes back', () => {
    const rows = ['open 1 1', 'drag 9 6', 'submit 9 6', 'key 9 7', 'reset 1 1', 'type 9 7'];
    expect(differences('state', ...rows.map((row) => row.split(' ')))).toEqual([
      ['drag', 'a', '9', '6'],
      ['key', 'a', '9', '7'],
      ['type', 'a', '9', '7'],
    ]);
  });

  test('events are reported each time', () => {
    expect(differences('events', ['drag', [], ['change']], ['key', [], ['change']])).toEqual([
      ['drag', 'a', '', 'change'],
      ['key', 'a', '', 'change'],
    ]);
  });

  test.each([
    ['abcd', 'axcd', '… | b | …', '… | x | …'],
    ['aa', 'aaa', '…', '… | a'],
    ['ab', 'ba', 'a | b', 'b | a'],
    ['abc', 'xby', 'a | b | c', 'x | b | y'],
  ])('the lists %s and %s lose only their common ends', (old, now, ...texts) => {
    expect(differences('events', ['key', [...old], [...now]])).toEqual([['key', 'a', ...texts]]);
  });

  test('a fact that only one build has is a difference', () => {
    expect(differences('state', ['open', '1', undefined], ['key', undefined, ['x']])).toEqual([
      ['open', 'a', '1', '(absent)'],
      ['key', 'a', '(absent)', 'x'],
    ]);
  });

  test('an offset is reported once, and does not hide a later move', () => {
    const at = (x) => [x, 0, 50, 20];
    expect(
      differences(
        'places',
        ['open', at(0), at(8)],
        ['key', at(3), at(11.4)],
        ['drag', at(3), at(31.4)],
        ['click', at(3), at(51.4)],
      ),
    ).toEqual([
      ['open', 'place of a', 'x 0, y 0, width 50, height 20', 'x 8, y 0, width 50, height 20'],
      ['drag', 'move of a', 'x 0, y 0, width 0, height 0', 'x 20, y 0, width 0, height 0'],
      ['click', 'move of a', 'x 0, y 0, width 0, height 0', 'x 20, y 0, width 0, height 0'],
    ]);
  });

  test('a box may be off by less than a pixel, but may not vanish', () => {
    const box = [0, 0, 5, 5];
    expect(differences('places', ['open', box, [0.6, 0, 5, 5]], ['key', box, undefined])).toEqual([
      ['key', 'place of a', 'x 0, y 0, width 5, height 5', '(absent)'],
    ]);
  });
});

describe('corrections', () => {
  const found = { after: 'drag', fact: 'value of a', old: '90', new: '60' };
  const correction = { page: 'shop', ...found, reason: 'The cap counts' };

  test('one that matches excuses its difference, and no later one', () => {
    const later = { ...found, after: 'key', old: '91' };
    expect(complaintsAbout('shop', [found, found], [correction])).toEqual([]);
    const [complaint, ...more] = complaintsAbout('shop', [found, later], [correction]);
    expect(complaint.replace(/.*\n/, '')).toBe(print({ page: 'shop', ...later }));
    expect(more).toEqual([]);
  });

  test.each(['page', 'after', 'fact', 'old', 'new'])('one with another %s does not', (field) => {
    for (const other of [correction[field].slice(0, -1), `${correction[field]}0`, '.*', '']) {
      const [complaint] = complaintsAbout('shop', [found], [{ ...correction, [field]: other }]);
      expect(complaint).toContain('differ from the release');
    }
  });

  test('one that matches nothing fails its own page, in the usual run', () => {
    expect(complaintsAbout('shop', [], [correction])).toEqual([
      expect.stringMatching(/no longer match.*The cap counts/s),
    ]);
    expect(complaintsAbout('blog', [], [correction])).toEqual([]);
    expect(complaintsAbout('shop', [], [correction], { isUsualRun: false })).toEqual([]);
  });

  test('a printed difference can be pasted, and then needs only a reason', () => {
    const awkward = { ...found, old: `"it's"\\\n`, new: '' };
    const [complaint] = complaintsAbout('shop', [awkward, awkward], []);
    const pasted = new Function(`return [${complaint.replace(/.*\n/, '')}]`)();
    expect(complaintsAbout('shop', [awkward], pasted)).toEqual([]);
    expect(complaintsAboutList(pasted, ['shop'])).toEqual([expect.stringContaining('no reason')]);
    expect(complaintsAboutList([{ ...pasted[0], reason: 'Meant' }], ['shop'])).toEqual([]);
  });

  test.each([
    ['must be a string', [{ ...correction, old: /9/ }]],
    ['must be a string', [{ ...correction, fact: undefined }]],
    ['name no page', [{ ...correction, page: 'gone' }]],
    ['repeated', [correction, { ...correction, reason: 'Again' }]],
  ])('a list is refused: %s', (words, list) => {
    expect(complaintsAboutList(list, ['shop'])).toEqual([expect.stringContaining(words)]);
  });
});
