import type { DetectionInput, TypeDefinition } from '@filesniff/core';

const PLAIN_TEXT = 'text/plain';

export const extensionOf = (name = ''): string => /\.([^./\\]+)$/.exec(name)?.[1]?.toLowerCase() ?? '';

/**
 * Whether the name or declared type stands for another text format that fits. The answer is then left to that claim.
 * Core lets most such claims win over a guess, but not those that it holds to agree with the guess, as `.cpp` does
 * with C, nor those that agree with an overruled finding.
 */
export function isClaimedAsOther({ mime, alsoNamed }: TypeDefinition, input: DetectionInput): boolean {
  const { name, declaredType, types, found } = input;
  if (!name && !declaredType) return false;
  const extension = extensionOf(name);
  // `.m` stands for Objective-C first, but is as much MATLAB's.
  if (alsoNamed?.includes(extension)) return false;
  const named = extension ? types.byExtension(extension) : [];
  const fits = (other: string): boolean => {
    const type = types.get(other);
    if (!type || type.mime === PLAIN_TEXT || !types.isA(other, PLAIN_TEXT)) return false;
    return type.mime === found || (type.content !== 'always' && type.fits?.(input) !== false);
  };
  const claimed = named.find(fits) ?? (declaredType && fits(declaredType) ? types.canonical(declaredType) : mime);
  return claimed !== mime;
}
