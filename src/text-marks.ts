// For the entries that do without the text detector and its hundreds of formats.

export type TextMark = readonly [mime: string, opening: RegExp];

/** The text formats that file-type has a name for. */
export const TEXT_MARKS: readonly TextMark[] = [
  ['text/vcard', /^BEGIN:VCARD/i],
  ['text/x-vcalendar', /^BEGIN:VCALENDAR(?:(?!\nVERSION: ?\d).)*\nVERSION: ?1/is],
  ['text/calendar', /^BEGIN:VCALENDAR/i],
  ['text/vtt', /^WEBVTT(?:\s|$)/],
  ['text/x-ms-regedit', /^(?:REGEDIT4?|Windows Registry Editor Version \d\.\d\d) *(?:\n|$)/],
  ['application/pgp-encrypted', /^(?:#.*\n\s*)*-----BEGIN PGP MESSAGE(?:, PART.*)?-----/],
  ['model/x.stl-ascii', /^solid\b.*\n\s*(?:facet\s+normal|endsolid|color )/i],
  ['application/x.autodesk.fbx', /^(?:;.*\n\s*)*(?:; FBX \d\S* project file|FBXHeaderExtension:\s*\{)/],
];

/** The text as the marks expect it: from its first visible character on, with line feeds for all line breaks. */
export const bodyOf = (text: string): string => text.trimStart().replace(/\r\n?/g, '\n');
