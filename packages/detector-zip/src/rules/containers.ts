import type { TypeDefinition } from '@filesniff/core';

export const ZIP = 'application/zip';
export const GZIP = 'application/gzip';
export const JAR = 'application/java-archive';
export const ALPINE_PACKAGE = 'application/x-alpine-package-keeper-package';

/** The types that no zip rule stands for. */
export const CONTAINER_TYPES: readonly TypeDefinition[] = [
  {
    mime: ZIP,
    description: 'Zip archive',
    extensions: ['zip', 'zipx'],
    aliases: ['application/x-zip', 'application/x-zip-compressed'],
    // Formats that are plain files as often as they are zips.
    alsoNamed: ['amf'],
    content: 'always',
    container: true,
  },
  {
    mime: GZIP,
    description: 'Gzip compressed data',
    extensions: ['gz'],
    aliases: ['application/x-gzip'],
    // Formats that are saved with gzip and keep their name.
    alsoNamed: [
      'tgz',
      'svgz',
      'gramps',
      'dia',
      'gnumeric',
      'gnucash',
      'abw',
      'zabw',
      'emz',
      'wmz',
      'wrz',
      'vgz',
      'als',
      'blend',
      'prproj',
      'rds',
      'rda',
      'rdata',
      'xoj',
      'xopp',
      'tgs',
      'nbt',
      'dz',
    ],
    content: 'always',
    container: true,
  },
  // Only a signed one bears a mark.
  {
    mime: ALPINE_PACKAGE,
    description: 'Alpine Linux package',
    extensions: ['apk'],
    parent: GZIP,
    content: 'sometimes',
  },
];
