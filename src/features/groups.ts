import { flag, lendStyle, setStyle } from '../core/dom.js';
import { anchorOf, canAnchor } from '../core/layout.js';
import { amount, onOrOff } from '../core/options.js';
import { isOff } from '../core/registry.js';
import type { Feature } from '../core/types.js';
import { warn } from '../core/warn.js';
import { gripInGroup } from './groups/grip.js';
import { keepSpacing, spacingOf } from './groups/spacing.js';

const groupSelector = '[data-range-group]';
const thumbLimit = 64;

function membersOf(host: Element): HTMLInputElement[] {
  const members = [];
  for (const input of host.getElementsByTagName('input')) {
    if (input.type === 'range' && input.closest(groupSelector) === host && !isOff(input))
      members.push(input);
    if (members.length > thumbLimit) break;
  }
  if (members.length > 1 && members.length <= thumbLimit) return members;
  warn(host, 'data-range-group', `a track takes 2 to ${thumbLimit} range inputs`);
  return [];
}

/** Two or more inputs on one track. */
export const groups: Feature = {
  rules: { gap: amount(), maxGap: amount(), push: onOrOff, dragSpan: onOrOff },

  track(input) {
    const host = input.closest(groupSelector);
    if (!host) return undefined;
    // Without anchor positioning they stay separate sliders, as they are without the script.
    const members = canAnchor() ? membersOf(host) : [];
    return { host, inputs: members.length ? members : [input] };
  },

  shape(slider) {
    slider.managed ||= slider.peers.length > 1;
  },

  attach(lead, host) {
    const { peers } = lead;
    if (!host || peers.length < 2 || lead !== peers[0]) return;
    flag(lead, host, 'group', true);
    for (const label of host.querySelectorAll('label')) {
      flag(
        lead,
        label,
        'label',
        peers.some(({ input }) => input === label.control),
      );
    }
    const spacing = spacingOf(peers, host);
    keepSpacing(peers, spacing);
    for (const slider of peers) {
      slider.grip = (press) => gripInGroup(peers, spacing, press);
      if (slider === lead) continue;
      flag(slider, slider.input, 'follower', true);
      lendStyle(slider, '--_lead');
      slider.painters.push(() => {
        if (!slider.isFar) setStyle(slider.input, '--_lead', anchorOf(lead));
      });
    }
  },
};
