/** The site's examples, by what people come to build: the file's name, a title, and what it shows. */
const byPurpose = {
  Basics: [
    [
      'plain',
      'The stylesheet alone',
      'Every range input is styled and filled, with no attribute and no script.',
    ],
    [
      'oven',
      'Snapping',
      'The thumb follows the pointer, then slides to the nearest option when you let go. The value is always one of the options.',
    ],
    [
      'scale',
      'Ticks and labels',
      'Detent picks round values that fit the width, and hides labels that would overlap. Click a label to go to it.',
    ],
    [
      'formats',
      'Formats',
      'Currency, units or your own format. One attribute formats the output, the labels, the tooltip and the text for screen readers.',
    ],
    ['sizes', 'Three sizes', 'One class sets the size. A small slider is just as easy to touch.'],
    [
      'looks',
      'Looks',
      'Seven ready-made styles. Each is a class that only sets CSS custom properties.',
    ],
    ['react', 'React', 'Components that render the same native input, label, output and datalist.'],
  ],
  'Forms and surveys': [
    [
      'survey',
      'Survey question',
      'It has no thumb and submits nothing until it is answered. Press Send first to see the error.',
    ],
    ['agreement', 'Agreement scale', 'A five-point Likert scale. Long labels wrap to fit.'],
    ['mood', 'Emoji rating', 'Each face grows and gains colour as the thumb comes near.'],
    ['shirt', 'Size picker', 'The options are words, and the form submits the word.'],
    [
      'quantity',
      'Quantity',
      'Plus and minus buttons move one step, and repeat while you hold them.',
    ],
    [
      'loan',
      'Loan calculator',
      'Drag for a round amount, or type an exact one. Your script only works out the payment.',
    ],
  ],
  'Filters and shops': [
    [
      'hotels',
      'Hotel filter',
      'A price range, a rating and a time filter a list of made-up hotels. Search puts the filter in the URL.',
    ],
    [
      'curves',
      'Non-linear scales',
      'Give small values more room with a logarithmic scale, a power curve or uneven tiers. The form still submits the real value.',
    ],
    [
      'coverage',
      'Coverage',
      'A chart shows which years have data, to help you choose a range. The readings are made up.',
    ],
  ],
  'Bookings and plans': [
    ['appointment', 'Booking time', 'Booked times are hatched, and the thumb skips them.'],
    ['hours', 'Opening hours', 'Times of day, at least an hour apart. One thumb pushes the other.'],
    [
      'timeline',
      'Timeline',
      'Past and future on either side of now. Drag the bar between the thumbs to move both.',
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
      'The fill and the labels change colour by zone. A few custom properties shape the thumb.',
    ],
    [
      'magnet',
      'Balance',
      'It fills from the centre. The thumb sticks to nearby ticks, but can stop between them. Page Up adds 25.',
    ],
    [
      'colour',
      'Colour picker',
      'Gradient tracks in OKLCH, with a chequerboard behind the alpha slider.',
    ],
    [
      'gradient',
      'Gradient editor',
      'Each colour stop is an input. Add an input to the group to get another thumb.',
    ],
  ],
  'Sound and video': [
    ['volume', 'Volume row', 'An icon at each end, level with the track. Needs no script.'],
    [
      'player',
      'Audio player',
      'A seek bar whose paler fill shows what has buffered. Hover to see the time and the chapter.',
    ],
    ['equaliser', 'Equaliser', 'Vertical sliders that fill from zero.'],
  ],
};

export const purposes = Object.entries(byPurpose).map(([heading, list]) => ({
  heading,
  examples: list.map(([name, title, summary]) => ({ name, title, summary })),
}));

export const examples = purposes.flatMap((purpose) => purpose.examples);
