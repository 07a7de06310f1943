// What a person is doing to a slider, and who last set its value. docs/architecture.md draws it.
import type { Phase, Slider } from './types.js';

type Action = 'move' | 'finish' | 'refuse' | 'guard' | 'unguard' | 'write' | 'reset';

/** What is not listed leaves the phase as it is. */
const nextPhase: Record<Phase, Partial<Record<Action, Phase>>> = {
  idle: { move: 'changing', refuse: 'refused', guard: 'guarded' },
  changing: { finish: 'idle', guard: 'dragging' },
  refused: { move: 'changing', finish: 'idle', guard: 'guarded', write: 'idle' },
  guarded: { move: 'dragging', unguard: 'idle' },
  dragging: { finish: 'guarded', unguard: 'changing' },
};

export const isGuarded = ({ phase }: Slider) => phase === 'guarded' || phase === 'dragging';

export const hasPendingChange = ({ phase }: Slider) => phase === 'changing' || phase === 'dragging';

/** The one way to change the phase. For a `move`, call it before the value is changed. */
export function advance(slider: Slider, action: Action) {
  if (action === 'move') {
    // A first answer is a change, even to the value that the hidden thumb had.
    if (!hasPendingChange(slider)) slider.startValue = slider.blank ? NaN : slider.value;
    slider.blank = undefined;
  }
  if (action === 'move' || action === 'write') slider.followsMarkup = false;
  if (action === 'reset') slider.followsMarkup = true;
  slider.phase = nextPhase[slider.phase][action] ?? slider.phase;
}
