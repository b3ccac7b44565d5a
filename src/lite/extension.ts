import type { FileTypeDetector } from '@filesniff/core';

/** Four times what file systems allow. Only the end of a longer name is read. */
const MAX_NAME_LENGTH = 1024;

/** A name stands for the types that have its extension. One that the catalogue lacks is no claim. */
export const extensionDetector: FileTypeDetector = {
  id: 'extension',
  basis: 'name',
  detect({ name = '', types }) {
    // Neither the host of `https://example.zip` nor a query names a file.
    const path = /^\w+:\/\/[^/]*([^?#]*)/.exec(name)?.[1] ?? name;
    const extension = /[^/\\]\.(\w+)(?:[?#][^./\\]*)?$/.exec(path.slice(-MAX_NAME_LENGTH))?.[1];
    const [mime, ...alternatives] = extension && !path.includes('\0') ? types.byExtension(extension) : [];
    if (!mime) return undefined;
    // Such an extension may stand for anything, so it is no evidence against the content.
    if (types.get(mime)?.sharesExtensions) alternatives.push('application/octet-stream');
    return { mime, alternatives };
  },
};
