interface Range {
  /** In lower case, with its stars. */
  type: string;
  quality: number;
}

function rangesOf(accept: string): Range[] {
  return accept.split(',').map((range) => {
    const [type = '', ...parameters] = range.toLowerCase().split(';');
    const quality = parameters.map((parameter) => parameter.trim()).find((parameter) => parameter.startsWith('q='));
    return { type: type.trim(), quality: quality ? Number(quality.slice(2)) || 0 : 1 };
  });
}

/**
 * The offered type that `Accept` likes best (RFC 9110, section 12.5.1). Among equals one that it names beats one that a
 * star covers, and then the earlier offer wins. If it takes none, the first is sent all the same.
 */
export function preferredType<Type extends string>(accept = '', offers: readonly [Type, ...Type[]]): Type {
  const ranges = rangesOf(accept);
  const scored = offers.flatMap((offer) => {
    const matches = [offer, `${offer.split('/')[0]}/*`, '*/*'].map((name) => ranges.find(({ type }) => type === name));
    const vagueness = matches.findIndex(Boolean);
    const quality = matches[vagueness]?.quality ?? 0;
    return quality > 0 ? [{ offer, quality, vagueness }] : [];
  });
  return scored.sort((a, b) => b.quality - a.quality || a.vagueness - b.vagueness)[0]?.offer ?? offers[0];
}
