import { utf8 } from '#test/bytes';
import { createPolicy } from './policy.js';

/** A check that gives the accepted type and stored name, or the code of the refusal. */
export const checkerFor = (registry) => async (options, content, name?, declaredType?) => {
  const policy = createPolicy({ registry, ...(Array.isArray(options) ? { allow: options } : options) });
  const verdict = await policy.check(typeof content === 'string' ? utf8(content) : content, { name, declaredType });
  return verdict.ok ? `${verdict.type.mime} ${verdict.safeName}` : verdict.reason.code;
};
