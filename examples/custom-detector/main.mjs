// Registers custom detectors at start-up. Usage: node main.mjs FILE...
import { createRegistry, detectFile, setDefaultRegistry } from 'filesniff';

const registry = createRegistry();

// A detector is an object with an id and a function.
registry.register(
  {
    id: 'segy',
    detect: (input) => (input.head[0] === 0xc3 && input.head[1] === 0x40 ? { mime: 'seismic/x-segy' } : undefined),
  },
  { before: 'magic' },
);

// A plain signature needs no code.
registry.addRules('magic', {
  mime: 'application/x-acme-ledger',
  description: 'Acme ledger',
  extensions: ['ledger'],
  signature: '41 43 4D 45 1A',
});

// From here on the top-level functions use this registry, in every module.
setDefaultRegistry(registry);

for (const path of process.argv.slice(2)) console.log((await detectFile(path)).mime);
