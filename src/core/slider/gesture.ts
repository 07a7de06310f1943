// The state machine for what the user is doing to a slider, and who last set its value.
// docs/architecture.md has it as a table.
import type { Phase, Slider } from './types.js';

type Action = 'move' | 'finish' | 'refuse' | 'guard' | 'unguard' | 'write' | 'reset';

/** An action that is not listed leaves the phase unchanged. */
const nextPhase: Record<Phase, Partial<Record<Action, Phase>>> = {
  idle: { move: 'changing', refuse: 'refused', guard: 'guarded' },
  changing: { finish: 'idle', guard: 'dragging' },
  refused: { move: 'changing', finish: 'idle', guard: 'guarded', write: 'idle' },
  guarded: { move: 'dragging', unguard: 'idle' },
  dragging: { finish: 'guarded', unguard: 'changing' },
};

export const isGuarded = ({ phase }: Slider) => phase === 'guarded' || phase === 'dragging';

export const hasPendingChange = ({ phase }: Slider) => phase === 'changing' || phase === 'dragging';

/** The only way to change the phase. For a `move`, call it before changing the value. */
export function advance(slider: Slider, action: Action) {
  if (action === 'move') {
    // The first answer is always a change, even if it equals the hidden thumb's value.
    if (!hasPendingChange(slider)) slider.startValue = slider.blank ? NaN : slider.value;
    slider.blank = undefined;
  }
  if (action === 'move' || action === 'write') slider.followsMarkup = false;
  if (action === 'reset') slider.followsMarkup = true;
  slider.phase = nextPhase[slider.phase][action] ?? slider.phase;
}
