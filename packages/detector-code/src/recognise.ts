// Loaded on first use, with the model.
import { Classifier } from './classifier.js';
import { featuresOf } from './features.js';
import { model } from './model.js';
import { SUPERSETS } from './supersets.js';

export interface Recognition {
  /** One of the model's classes, which are not all languages. */
  label: string;
  probability: number;
  /** How many tokens it rests on. */
  tokens: number;
  /** Whether more text would add nothing. */
  isFull: boolean;
}

/** How much of a text is searched for the marks of a superset. */
const MARKED_CHARACTERS = 8192;
/** A superset that is less likely than this is not worth the search. */
const CONCEIVABLE = 0.002;

let classifier: Classifier | undefined;

export function recognise(text: string): Recognition {
  classifier ??= new Classifier(model);
  const { hashes, tokens, isFull } = featuresOf(text);
  const probabilities = classifier.classify(hashes);
  const probability = Math.max(...probabilities);
  const label = model.classes[probabilities.indexOf(probability)] as string;
  const superset = SUPERSETS.find(({ name, base }) => label === name || label === base);
  if (!superset) return { label, probability, tokens, isFull };

  // One mark settles what a sum over hundreds of features leaves open.
  const { name, base, hint, proof } = superset;
  const probabilityOf = (each: string): number => probabilities[model.classes.indexOf(each)] as number;
  const isSuperset =
    probabilityOf(name) > CONCEIVABLE && (label === name ? hint : proof).test(text.slice(0, MARKED_CHARACTERS));
  return { label: isSuperset ? name : base, probability: probabilityOf(name) + probabilityOf(base), tokens, isFull };
}
