// What a person is doing to a slider, and who last set its value. docs/architecture.md draws it.
import type { Slider } from './types.js';

export type Phase =
  /** Nothing is under way. */
  | 'idle'
  /** The value has moved, and the page is owed a `change` event. */
  | 'changing'
  /** We undid the browser's last move, so the `change` that it sends next is about nothing. */
  | 'refused'
  /** A finger is down, or a thumb is pressed and still. The browser's own moves are undone. */
  | 'guarded'
  /** Both guarded and changing: we are moving the value under a finger. */
  | 'dragging';

type Happening = 'move' | 'finish' | 'refuse' | 'guard' | 'unguard' | 'write' | 'reset';

/** What is not listed leaves the phase as it is. */
const nextPhase: Record<Phase, Partial<Record<Happening, Phase>>> = {
  idle: { move: 'changing', refuse: 'refused', guard: 'guarded' },
  changing: { finish: 'idle', guard: 'dragging' },
  refused: { move: 'changing', finish: 'idle', guard: 'guarded', write: 'idle' },
  guarded: { move: 'dragging', unguard: 'idle' },
  dragging: { finish: 'guarded', unguard: 'changing' },
};

export const isGuarded = ({ phase }: Slider) => phase === 'guarded' || phase === 'dragging';

export const owesChange = ({ phase }: Slider) => phase === 'changing' || phase === 'dragging';

/** The one way to change the phase. For a `move`, call it before the value is changed. */
export function advance(slider: Slider, happening: Happening) {
  if (happening === 'move') {
    // A first answer is a change, even to the value that the hidden thumb had.
    if (!owesChange(slider)) slider.startValue = slider.blank ? NaN : slider.value;
    slider.blank = undefined;
  }
  if (happening === 'move' || happening === 'write') slider.followsMarkup = false;
  if (happening === 'reset') slider.followsMarkup = true;
  slider.phase = nextPhase[slider.phase][happening] ?? slider.phase;
}
