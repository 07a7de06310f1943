/** The commit of the last release. Pages that were written against it must keep working. */
export const released = 'cb16350';

/**
 * Where the checkout differs from that release on purpose. Empty this list at each release.
 *
 * Each line is a pattern and its reason. Facts that match the pattern are left out of the comparison.
 * The pattern sees `page; options in use; kind of visit; actions so far: fact`, as a failure prints it.
 */
// prettier-ignore
export const corrections = [
  [/: event input on linked .*not bubbling/, 'A model that is bound to a linked input follows the slider'],
  [/ type.*: event change on linked/, "A linked input's change carries its corrected text"],
  [/ for[ ;].* (replace|clone): (value|spoken|state|form|text)/, 'Text that Detent wrote does not outweigh a new slider'],
  [/ disable.* clone.*: state of linked/, 'A copy does not keep the readonly that Detent lent'],
  [/ hidden=\d.*; (open|link): (value|spoken|form|text)/, 'A hidden value outside the bounds is ignored'],
  [/ unanswered.* early.*; link: (value of linked|spoken|state|form|text)/, "A script's value is no answer"],
  [/ (wheel|reset)[ ;].*; .*: event (input|change|range-drag) on range/, 'With only a wheel or a reset, the browser drags'],
  [/ transitions.*: colour/, "A late gradient shows under the page's own transitions"],
  [/ labels.*: (labels are|event range-mark)/, 'Generated labels are evenly spaced, and their dates read well'],
];
