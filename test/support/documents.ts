// Small documents with known text and metadata, for tests of the service.
import { compoundFile } from '../../packages/containers/src/compound-file/compound-file.fixtures.js';
import { pdf, shown } from '../../packages/extract/src/formats/pdf/pdf.fixtures.js';
import { bytes } from './bytes.js';
import { DOCX, zip } from './files.js';

export const ENGLISH = 'The harvest was good this year, and the whole village came to help with it.';
export const GERMAN = 'Im Frühling blühen die Bäume, und die Kinder spielen wieder draußen im Garten.';
export const SECOND_PAGE = 'This is what the second page has to say about the weather.';

export const report = () =>
  pdf([shown(ENGLISH), shown(SECOND_PAGE)], {
    info: "/Title (Annual report) /Author (Ada Lovelace) /CreationDate (D:20240301120000+02'00') /ModDate (D:20240302080000Z)",
  });

/** A PDF that has the same words as its title and its text. */
export const titled = (words: string) => pdf([shown(words)], { info: `/Title (${words})` });

const PACKAGE = 'http://schemas.openxmlformats.org/package/2006';
const MAIN = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships/officeDocument';

export const letter = (text = GERMAN, padding = 0) =>
  zip({
    '[Content_Types].xml': `<Types xmlns="${PACKAGE}/content-types"><Override PartName="/word/document.xml" ContentType="${DOCX}.main+xml"/></Types>`,
    '_rels/.rels': `<Relationships xmlns="${PACKAGE}/relationships"><Relationship Id="r1" Type="${MAIN}" Target="word/document.xml"/><Relationship Id="r2" Type="${PACKAGE}/relationships/metadata/core-properties" Target="docProps/core.xml"/></Relationships>`,
    'docProps/core.xml': `<cp:coreProperties xmlns:cp="${PACKAGE}/metadata/core-properties" xmlns:dc="http://purl.org/dc/elements/1.1/" xmlns:dcterms="http://purl.org/dc/terms/"><dc:title>Brief</dc:title><dc:creator>Emmy Noether</dc:creator><dcterms:created>2023-05-17T16:30:44Z</dcterms:created></cp:coreProperties>`,
    'word/media/a.bin': Buffer.alloc(padding),
    'word/document.xml': Buffer.from(
      `<w:document xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main"><w:body><w:p><w:r><w:t>${text}</w:t></w:r></w:p></w:body></w:document>`,
    ),
  });

export const lockedDocx = () => compoundFile({ EncryptionInfo: '\x04\0\x04\0', EncryptedPackage: 'x'.repeat(64) });
export const unknownBytes = () => bytes('\x03\x9f\0\x01\xfe\x07'.repeat(40));

/** A file that the extractor in trouble.mjs obeys. */
export const trouble = (order: string) => bytes('TROUBLE\0', order);
