export {
  assertConforms,
  type ConformanceOptions,
  type ConformanceProblem,
  type ConformanceSample,
  checkConformance,
} from '@filesniff/core/testing';
