import { type Enhanced, paint, type Slider, sliderKey } from '../../core/feature.js';

export type Question = Slider<{ unanswered: string }>;

export function takeAnswerAway(slider: Question) {
  slider.blank = { text: slider.model.settings.unanswered! };
}

/** Lets a framework adapter set whether the slider is answered, from the app's state. */
export function setAnswered(input: Enhanced, isAnswered: boolean) {
  const slider: Question | undefined = input[sliderKey];
  if (slider?.model.settings.unanswered === undefined) return;
  if (isAnswered) slider.blank = undefined;
  else takeAnswerAway(slider);
  paint(slider.track);
}
