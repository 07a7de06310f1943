import { oneOf } from '../core/feature.js';

export const snapRule = /* @__PURE__ */ oneOf(/^(step)?$/, 'leave it empty or use "step"');
