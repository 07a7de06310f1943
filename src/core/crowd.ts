// On a page with very many sliders, only those near the viewport are drawn. The rest keep their
// box, value, output and value text, so forms, scripts and screen readers see no difference.
import { setAttribute } from './dom.js';
import { runJobs, schedule } from './frame.js';
import { paint } from './paint.js';
import { sliders } from './registry.js';
import type { Slider } from './types.js';

/** This many new sliders in one frame are drawn at once. The others wait to be counted. */
const eagerCount = 30;
/** More new sliders than this in one frame are a crowd. */
const crowdSize = 200;
/** In milliseconds: how long a drag must rest before the viewport is watched again. */
const pauseLength = 200;

const arrivals: Slider[] = [];
let observer: IntersectionObserver | undefined;
let pauseTimer: number | undefined;

/** Once drawn, a slider with nothing hung on it costs less to keep than to put away again. */
const isSettled = ({ isFar, scale, peers }: Slider) => !isFar && !scale && !peers[1];

export function showReady({ input, isFar }: Slider) {
  setAttribute(input, 'data-range-ready', isFar ? 'far' : '');
}

function setFar(slider: Slider | undefined, isFar: boolean) {
  if (!slider || slider.isFar === isFar) return;
  slider.isFar = isFar;
  showReady(slider);
  if (!isFar) paint(slider);
  if (isSettled(slider)) leaveCrowd(slider);
  schedule(slider.scale?.place);
}

function watchViewport({ input }: Slider) {
  observer ??= new IntersectionObserver(
    (entries) =>
      entries.forEach((entry) => setFar(sliders.get(entry.target), !entry.isIntersecting)),
    // The second is for scrollers inside the page. Chromium applies it on top of the first too.
    { rootMargin: '50%', scrollMargin: '50%' },
  );
  observer.observe(input);
}

function* countArrivals() {
  yield;
  const isCrowd = arrivals.length > crowdSize;
  for (const slider of arrivals.splice(0)) {
    if (sliders.get(slider.input) !== slider || isSettled(slider)) continue;
    slider.isInCrowd = isCrowd;
    if (isCrowd) watchViewport(slider);
    else setFar(slider, false);
  }
}

export function arrive(slider: Slider) {
  schedule(countArrivals);
  slider.isFar = arrivals.push(slider) > eagerCount;
}

export function leaveCrowd(slider: Slider) {
  slider.isInCrowd = false;
  observer?.unobserve(slider.input);
}

/** The browser would measure the whole crowd again for each frame of a drag. */
export function pauseCrowd(everySlider: () => Slider[]) {
  if (!observer) return;
  observer.disconnect();
  clearTimeout(pauseTimer);
  pauseTimer = setTimeout(() => {
    for (const slider of everySlider()) if (slider.isInCrowd) watchViewport(slider);
  }, pauseLength);
}

/** Paper shows the whole page, and no frame comes before it. */
export function drawForPrint(all: Slider[]) {
  for (const slider of all) setFar(slider, false);
  runJobs();
}
