import { type Enhanced, paint, type Slider, sliderKey } from '../../core/feature.js';

export type Question = Slider<{ unanswered: string }>;

export function takeAnswerAway(slider: Question) {
  slider.blank = { text: slider.model.settings.unanswered! };
}

/** For a framework, whose state knows whether there is an answer. */
export function setAnswered(input: Enhanced, isAnswered: boolean) {
  const slider: Question | undefined = input[sliderKey];
  if (slider?.model.settings.unanswered === undefined) return;
  if (isAnswered) slider.blank = undefined;
  else takeAnswerAway(slider);
  paint(slider.track);
}
