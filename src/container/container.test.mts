import { definePlugin } from 'filesniff';
import { Container, decorate, inject, injectable } from 'inversify';
import { expect, test } from 'vitest';
import { CATALOGUE, createContainer, createModule, DETECTOR, detectorToken, optionsToken, REGISTRY } from './index.mjs';

const BYTES = Uint8Array.of(0, 1, 2);
const STANDARD = ['magic', 'zip', 'ole', 'xml', 'charset', 'text', 'extension'];

class Greeting {
  word = 'hello';
}
decorate(injectable(), Greeting);

class AcmeDetector {
  id = 'acme';
  constructor(types, options, greeting) {
    this.description = `${greeting.word} ${options.label} ${types.get('x/acme').extensions[0]} ${types.get('image/png').extensions[0]}`;
  }
  detect() {
    return { mime: 'x/acme', description: this.description };
  }
}
decorate(injectable(), AcmeDetector);
for (const [index, token] of [CATALOGUE, optionsToken('acme'), Greeting].entries())
  decorate(inject(token), AcmeDetector, index);

const acme = definePlugin({
  id: 'acme',
  options: { label: 'plain' },
  types: [{ mime: 'x/acme', extensions: ['acm'] }],
  detectors: [AcmeDetector],
});
const idsOf = (detectors) => detectors.map(({ id }) => id);

test('detectors are multi-bound under one token, and make an ordinary registry', () => {
  const container = createContainer({ plugins: [acme], strategy: 'content-only' });
  expect(idsOf(container.getAll(DETECTOR))).toEqual(['acme', ...STANDARD]);
  expect(idsOf(container.get(REGISTRY).list())).toEqual(['acme', ...STANDARD]);
  expect(container.get(REGISTRY).strategy).toBe('content-only');
  expect(container.get(REGISTRY).types).toBe(container.get(CATALOGUE));
});

test("a class gets the catalogue, its options and the application's services", () => {
  const registry = createContainer({ plugins: [acme.with({ label: 'big' })] }).get(REGISTRY);
  expect(registry.detectSync(BYTES).description).toBe('hello big acm png');
});

test('classes, built-in detectors and options can be rebound', () => {
  const container = createContainer({ plugins: [acme] });
  container.rebind(optionsToken('acme')).toConstantValue({ label: 'rebound' });
  expect(container.get(REGISTRY).detectSync(BYTES).description).toBe('hello rebound acm png');

  const faked = createContainer({ plugins: [acme] });
  faked.rebind(AcmeDetector).toConstantValue({ id: 'acme', detect: () => undefined });
  faked.rebind(detectorToken('magic')).toConstantValue({ id: 'magic', detect: () => ({ mime: 'x/fake' }) });
  expect(faked.get(REGISTRY).detectSync(BYTES).mime).toBe('x/fake');
});

test("it loads into an application's container, whose own detectors join the chain", () => {
  const container = new Container();
  container.bind(Greeting).toConstantValue({ word: 'hi' });
  container.bind(DETECTOR).toConstantValue({ id: 'own', detect: () => undefined });
  container.load(createModule({ plugins: [acme] }));
  expect(idsOf(container.get(REGISTRY).list())).toEqual(['own', 'acme', ...STANDARD]);
  expect(container.get(REGISTRY).detectSync(BYTES).description).toBe('hi plain acm png');
});

test('errors name the plugins', () => {
  const failure = (plugins) => expect.objectContaining({ code: 'ERR_PLUGIN', plugins });
  expect(() => createContainer({ plugins: [acme, acme] })).toThrow(failure(['acme']));
  const clash = definePlugin({ id: 'clash', detectors: [{ id: 'zip', detect: () => undefined }] });
  expect(() => createContainer({ plugins: [clash] }).get(REGISTRY)).toThrow(failure(['zip', 'clash']));
  const lacking = new Container();
  lacking.load(createModule({ plugins: [acme] }));
  expect(() => lacking.get(REGISTRY)).toThrow(/Greeting/);
});

test("an application's detector with the id of a built-in one is an error, not dropped", () => {
  const container = createContainer();
  container.bind(DETECTOR).toConstantValue({ id: 'zip', detect: () => undefined });
  expect(() => container.get(REGISTRY)).toThrow(expect.objectContaining({ code: 'ERR_DUPLICATE_DETECTOR' }));
});
