// On a page with very many scales, only those near the viewport are laid out.
import { runJobs, schedule } from './frame.js';
import { sliders } from './registry.js';
import type { Slider } from './types.js';

/** This many new scales in one frame are laid out wherever they are. */
const eagerScales = 40;

let newScales = 0;
let observer: IntersectionObserver | undefined;

function* startCountAfresh() {
  yield;
  newScales = 0;
}

function setFar({ scale }: Slider, isFar: boolean) {
  if (!scale || scale.isFar === isFar) return;
  scale.isFar = isFar;
  schedule(scale.place);
}

/** Tells whether a new scale is one of a crowd, and if so watches for the viewport to come near. */
export function joinsCrowd(input: HTMLInputElement): boolean {
  schedule(startCountAfresh);
  if (++newScales <= eagerScales) return false;
  observer ??= new IntersectionObserver(
    (entries) => {
      for (const { target, isIntersecting } of entries) {
        const slider = sliders.get(target);
        if (slider) setFar(slider, !isIntersecting);
      }
    },
    { rootMargin: '100%', scrollMargin: '100%' },
  );
  observer.observe(input);
  return true;
}

export function leaveCrowd(input: HTMLInputElement) {
  observer?.unobserve(input);
}

/** Paper shows the whole page, and no frame comes before it. */
export function layOutForPrint(all: Slider[]) {
  for (const slider of all) setFar(slider, false);
  runJobs();
}
