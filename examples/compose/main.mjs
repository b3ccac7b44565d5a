// A chain of one's own: core and two detectors, in Node or in a browser bundle.
import { DetectorRegistry } from 'filesniff/core';
import { magicPlugin } from 'filesniff/detectors/magic';
import { xmlPlugin } from 'filesniff/detectors/xml';

const registry = new DetectorRegistry({ plugins: [xmlPlugin, magicPlugin] });
console.log(
  registry
    .list()
    .map(({ id }) => id)
    .join(' then '),
);

for (const content of ['<svg xmlns="http://www.w3.org/2000/svg"/>', '%PDF-1.7\n', 'No detector here tells text.']) {
  console.log(registry.detectSync(new TextEncoder().encode(content)).mime);
}
