// The last steps of a refresh: features attach to the new track, and then it is painted.
import { setAttribute } from './dom/elements.js';
import {
  borrowAttribute,
  flagUntilRefresh,
  layerUntilRefresh,
  removeUnwanted,
} from './dom/undo.js';
import { bindOutputs } from './output/binding.js';
import { isManaged } from './slider/managed.js';
import { features } from './slider/registry.js';
import type { Slider, Track } from './slider/types.js';
import { sync } from './slider/value.js';

function showSettings(slider: Slider) {
  const { input, model, track } = slider;
  const { vertical, readonly, origin } = model.settings;
  setAttribute(input, 'data-range-ready', true);
  if (isManaged(slider)) flagUntilRefresh(slider, input, 'managed');
  if (vertical) flagUntilRefresh(slider, input, 'upright');
  if (readonly) {
    flagUntilRefresh(slider, input, 'fixed');
    borrowAttribute(slider.undo, input, 'aria-readonly', 'true');
  }
  if (origin || track.thumbs.length > 1) {
    for (const end of ['from', 'to']) layerUntilRefresh(slider, end);
  }
}

/**
 * A `<label>` without `for` labels its first control, which may be the output or a step button.
 * This points it at the slider.
 */
function claimLabel({ input, undo }: Slider) {
  const label = input.closest<HTMLLabelElement>('label:not([for])');
  const labelsWrongControl = label?.control?.matches('output,[data-range-action]');
  if (labelsWrongControl && input.id) borrowAttribute(undo, label!, 'for', input.id);
}

export function configure(track: Track) {
  for (const feature of features) feature.attach?.(track);
  for (const slider of track.thumbs) {
    showSettings(slider);
    claimLabel(slider);
    bindOutputs(slider);
    removeUnwanted(slider);
  }
  sync(track);
  for (const slider of track.thumbs) slider.isNew = false;
}
