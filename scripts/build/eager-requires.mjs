const LAZY_IMPORT = /\brequire\((["']\.[^"']+\.js["'])\)/g;

/**
 * A rolldown and Vite plugin that turns each `require('./x.js')` into an import. Loading late saves nothing in a bundle,
 * where it would stop tree shaking, and under the test runner `require` knows no TypeScript.
 */
export const eagerRequires = {
  name: 'eager-requires',
  transform(code, id) {
    if (/node_modules|\.test\./.test(id)) return null;
    const imports = [];
    const eager = code.replace(LAZY_IMPORT, (_, path) => {
      imports.push(`import * as required${imports.length} from ${path};`);
      return `required${imports.length - 1}`;
    });
    return imports.length === 0 ? null : { code: imports.join('') + eager, map: null };
  },
};
