import { DetectorRegistry } from '@filesniff/core';
import { expect, test } from 'vitest';
import type { Sample } from '#test/sample';
import { mimeOf, testSamples } from '#test/samples';
import { xmlDetector } from '../built-in.js';
import { assertRule, type XmlRule } from '../rule.js';

export function testVocabularies(rules: readonly XmlRule[], samples: readonly Sample[]) {
  testSamples(samples);

  test('a declaration and a comment change nothing', () => {
    for (const [mime, content] of samples) expect(mimeOf(`<?xml version="1.0"?>\r\n<!-- a -->${content}`)).toBe(mime);
  });

  test('each rule is valid, has a sample and is a kind of XML unless it has another form', () => {
    const { types } = new DetectorRegistry().register(xmlDetector);
    for (const rule of rules) {
      assertRule(rule);
      expect(samples.map(([mime]) => mime)).toContain(rule.mime);
      expect(types.ancestors(rule.mime)).toContain(rule.parent === 'text/plain' ? rule.parent : 'application/xml');
    }
  });
}
