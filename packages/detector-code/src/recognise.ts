// Loaded on first use, with the model.
import { Classifier, type Verdict } from './classifier.js';
import { featuresOf } from './features.js';
import { model } from './model.js';

export interface Recognition extends Verdict {
  /** How many tokens the verdict rests on. */
  tokens: number;
}

let classifier: Classifier | undefined;

export function recognise(text: string): Recognition {
  classifier ??= new Classifier(model);
  const { hashes, tokens } = featuresOf(text);
  const { label, probability } = classifier.classify(hashes);
  return { label, probability, tokens };
}
