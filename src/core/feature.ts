// All that a feature may use of the core.
export { focusByPointer } from './gestures/drag.js';
export { byId, companionsOf, idsNamedBy } from './page/companions.js';
export { findAll, parentOf, setAttribute, setStyle } from './page/dom.js';
export { runTogether, schedule, writing } from './page/frame.js';
export { interceptor } from './page/intercept.js';
export { asksForUs, isOff, isRange, rangeInputs } from './page/opt-in.js';
export {
  borrowAttribute,
  flagUntilRefresh,
  keep,
  listen,
  styleUntilRefresh,
  undoAll,
} from './page/undo.js';
export { warn, wrongCall } from './page/warn.js';
export { rereadEverything } from './page/watch.js';
export { type Axis, axisOf, positionAt, zoomOf } from './slider/axis.js';
export { parseNumber } from './slider/bounds.js';
export { gripOn } from './slider/configure.js';
export { decimalsFor, fractionDigits, intlFormat, plainNumber } from './slider/format.js';
export { stopGlide } from './slider/glide.js';
export { cachedIntl } from './slider/locale.js';
export { rejectOption } from './slider/options.js';
export { fillOf, paint } from './slider/paint.js';
export { type Enhanced, formats, sliderKey, sliders } from './slider/registry.js';
export { amount, anyText, distance, oneOf, onOrOff } from './slider/rules.js';
export { textOf } from './slider/text.js';
export type * from './slider/types.js';
export {
  commit,
  emit,
  isFixed,
  jump,
  move,
  stepToward,
  valueNear,
  writeNatively,
} from './slider/value.js';
