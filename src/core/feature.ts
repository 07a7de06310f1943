// The core's API for features. They may import nothing else from the core.
export { focusByPointer, mouseReach } from './gestures/pointer.js';
export { afterPage } from './dom/after-page.js';
export { byId, companionsOf, idsNamedBy } from './dom/companions.js';
export { builtIn, findAll, parentOf, setAttribute, setStyle } from './dom/elements.js';
export { type Job, runTogether, schedule, type Work, writing } from './dom/frame.js';
export { interceptor } from './dom/intercept.js';
export { isOff, isRange, rangeInputs } from './dom/ranges.js';
export { asksForUs } from './page/opt-in.js';
export {
  borrowAttribute,
  flagUntilRefresh,
  keep,
  layerUntilRefresh,
  listen,
  type Steps,
  styleUntilRefresh,
  undoAll,
} from './dom/undo.js';
export { canWarn, warn, wrongCall } from './dom/warn.js';
export { ourMark, saysSomething, textNodesIn } from './output/content.js';
export { rereadEverything } from './page/watch.js';
export { type Axis, axisOf, positionAt, zoomOf } from './slider/axis.js';
export { parseNumber } from './slider/bounds.js';
export { gripOn, isOnThumb } from './slider/build.js';
export { decimalsFor, formatOf, fractionDigits, intlFormat, plainNumber } from './slider/format.js';
export { advance } from './slider/gesture.js';
export { stopGlide } from './slider/glide.js';
export { cachedIntl } from './slider/locale.js';
export { isManaged } from './slider/managed.js';
export { attributeOf } from './slider/option-names.js';
export { rejectOption } from './slider/options.js';
export { fillOf, paint } from './slider/paint.js';
export { type Enhanced, features, lazyKey, sliderKey, sliders } from './slider/registry.js';
export { amount, anyText, distance, oneOf, onOrOff } from './slider/rules.js';
export { atValue, formatRange, textOf } from './slider/text.js';
export type * from './slider/types.js';
export {
  beginAction,
  commit,
  constrain,
  emit,
  isFixed,
  jump,
  move,
  nextValue,
  roundToward,
  stepToward,
  sync,
  valueNear,
  writeNatively,
} from './slider/value.js';
