/** The site's examples in order: the file's name, a title, and what it shows. */
export const examples = [
  [
    'plain',
    'The stylesheet alone',
    'No attribute and no script: every range input is styled and filled.',
  ],
  [
    'oven',
    'Snap',
    'The thumb follows the pointer and glides to a mark on release. The value is legal all the way.',
  ],
  ['looks', 'Looks', 'Five forms from looks.css. Each is one class, made of public tokens.'],
  [
    'scale',
    'Ticks and labels',
    'Round values that suit the width. Labels take a click, and thin out before they collide.',
  ],
  [
    'formats',
    'Formats',
    'One attribute drives the output, the labels, the tooltip and what a screen reader says.',
  ],
  [
    'magnet',
    'Magnet, origin and big steps',
    'Marks catch the thumb, and the values between stay legal. Page Up goes 25.',
  ],
  ['mood', 'Marks that react', 'Each mark knows how near the thumb is, also during a glide.'],
  [
    'thermostat',
    'Thermostat',
    'Zones colour the fill and its labels. A few tokens shape the thumb.',
  ],
  [
    'price',
    'Price filter',
    'Two native inputs on a log track, with tooltips that merge and fields for exact values.',
  ],
  ['hours', 'Opening hours', 'Times of day, at least an hour apart. One thumb pushes the other.'],
  [
    'timeline',
    'Timeline',
    'Past and future on either side of now. Drag the span to move both ends.',
  ],
  ['curves', 'Curves', 'The input holds and submits the real value, wherever the thumb is drawn.'],
  ['colour', 'Colour picker', 'Gradient tracks in oklch, and a chequerboard under the alpha.'],
  [
    'player',
    'Audio player',
    'The paler fill is what has buffered. Hover for the time and the chapter. Needs looks.css.',
  ],
  ['gradient', 'Gradient editor', 'Each stop is an input. Adding one to the group adds a thumb.'],
  ['equaliser', 'Equaliser', 'Upright faders, filled from zero. Needs looks.css.'],
  ['survey', 'Survey question', 'No thumb, and nothing in the form, until the person answers.'],
  [
    'histogram',
    'Histogram',
    'The distribution above a filter. Needs the charts module and charts.css. The prices are made up.',
  ],
  [
    'coverage',
    'Coverage',
    'Choose years by where there is data. Needs the charts module and charts.css. The readings are made up.',
  ],
  ['react', 'React', 'The same input, label, output and datalist, from components.'],
].map(([name, title, summary]) => ({ name, title, summary }));
