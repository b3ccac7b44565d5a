/** The source of a plugin module that needs no import, as one built on another copy of core would be. */
export const pluginSource = (id: string) => `
const make = (options) => ({
  id: '${id}', apiVersion: 1, requires: [], before: [], after: [], options,
  with: (changes) => make({ ...options, ...changes }),
  contribute: () => ({ detectors: [{ id: '${id}', detect: () => ({ mime: 'x/${id}', description: JSON.stringify(options) }) }] }),
});
export default make({});
`;
