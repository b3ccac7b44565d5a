export {
  assertConforms,
  type ConformanceOptions,
  type ConformanceProblem,
  type ConformanceSample,
  checkConformance,
} from './conformance.js';
