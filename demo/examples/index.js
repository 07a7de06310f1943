/** The site's examples, by what people come to build: the file's name, a title, and what it shows. */
const byPurpose = {
  Basics: [
    [
      'plain',
      'The stylesheet alone',
      'No attribute and no script: every range input is styled and filled.',
    ],
    [
      'oven',
      'Snap',
      'The thumb follows the pointer and glides to a mark on release. The value is always one of the marks.',
    ],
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
    ['sizes', 'Three sizes', 'One class each. The touch target does not shrink.'],
    ['looks', 'Looks', 'Seven forms from looks.css. Each is one class, made of public tokens.'],
    ['react', 'React', 'The same input, label, output and datalist, from components.'],
  ],
  'Forms and surveys': [
    [
      'survey',
      'Survey question',
      'No thumb, and nothing in the form, until the person answers. Press Send first to see the error.',
    ],
    [
      'agreement',
      'Agreement scale',
      'Five named stops. Long labels wrap before any is dropped. Needs looks.css.',
    ],
    ['mood', 'Marks that react', 'Each mark knows how near the thumb is, also during a glide.'],
    ['shirt', 'Size picker', 'The options are words, and the form submits the word.'],
    ['quantity', 'Quantity', 'The buttons step as an arrow key does, and repeat while held.'],
    [
      'loan',
      'Loan calculator',
      'Drag for a round amount, or type an exact one. The script holds only the formula.',
    ],
  ],
  'Filters and shops': [
    [
      'hotels',
      'Hotel filter',
      'A price range under a histogram, a rating in words and a time. It comes back from its URL. Needs detent.charts.js and charts.css. The prices are made up.',
    ],
    [
      'curves',
      'Curves',
      'The input holds and submits the real value, wherever the thumb is drawn.',
    ],
    [
      'coverage',
      'Coverage',
      'Choose years by where there is data. Needs detent.charts.js and charts.css. The readings are made up.',
    ],
  ],
  'Bookings and plans': [
    ['appointment', 'Booking time', 'Taken hours are hatched, and keys skip them.'],
    ['hours', 'Opening hours', 'Times of day, at least an hour apart. One thumb pushes the other.'],
    [
      'timeline',
      'Timeline',
      'Past and future on either side of now. Drag the span to move both ends.',
    ],
    ['budget', 'Budget', 'Two thumbs cut the track into three shares, which always total 100.'],
  ],
  'Control panels': [
    [
      'photo',
      'Photo editor',
      'Type a number, turn the wheel, hold Shift for a fine drag, or double-click to reset.',
    ],
    [
      'thermostat',
      'Thermostat',
      'Zones colour the fill and its labels. A few tokens shape the thumb.',
    ],
    [
      'magnet',
      'Magnet, origin and big steps',
      'Marks catch the thumb, and values between them can still be chosen. Page Up goes 25.',
    ],
    ['colour', 'Colour picker', 'Gradient tracks in oklch, and a chequerboard under the alpha.'],
    ['gradient', 'Gradient editor', 'Each stop is an input. Adding one to the group adds a thumb.'],
  ],
  'Sound and video': [
    ['volume', 'Volume row', 'An icon at each end, level with the track. Needs no script.'],
    [
      'player',
      'Audio player',
      'The paler fill is what has buffered. Hover for the time and the chapter. Needs looks.css.',
    ],
    ['equaliser', 'Equaliser', 'Upright faders, filled from zero. Needs looks.css.'],
  ],
};

export const purposes = Object.entries(byPurpose).map(([heading, list]) => ({
  heading,
  examples: list.map(([name, title, summary]) => ({ name, title, summary })),
}));

export const examples = purposes.flatMap((purpose) => purpose.examples);
