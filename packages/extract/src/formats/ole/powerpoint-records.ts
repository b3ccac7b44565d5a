// [MS-PPT] 2.3 and [MS-ODRAW] 2.2: a tree of records.
import type { ExtractorInput } from '../../extractor.js';
import { slice, u16, u32 } from '../shared/bytes.js';

export const TYPE = {
  document: 1000,
  slideFacts: 1007,
  slideReference: 1011,
  objectList: 1033,
  drawing: 1036,
  placeholder: 3011,
  outlineReference: 3998,
  textHeader: 3999,
  wideText: 4000,
  textStyle: 4001,
  narrowText: 4008,
  string: 4026,
  objectFacts: 4035,
  linkFacts: 4051,
  link: 4055,
  slideNumberField: 4056,
  margins: 4057,
  marginFacts: 4058,
  linkRange: 4063,
  slideList: 4080,
  actionFacts: 4083,
  edit: 4085,
  dateField: 4087,
  userDateField: 4088,
  headerField: 4089,
  footerField: 4090,
  richDateField: 4117,
  tagData: 5003,
  directory: 6002,
  comment: 12000,
  group: 0xf003,
  shape: 0xf004,
  options: 0xf00b,
  textBox: 0xf00d,
  childAnchor: 0xf00f,
  furtherOptions: 0xf122,
};
const HEADER_BYTES = 8;
const CONTAINER = 0xf;

export class PptRecord {
  readonly type: number;
  readonly instance: number;
  readonly data: Uint8Array;
  readonly #isContainer: boolean;

  constructor(
    bytes: Uint8Array,
    at: number,
    private readonly input: ExtractorInput,
    private readonly depth = 0,
  ) {
    this.type = u16(bytes, at + 2);
    this.instance = u16(bytes, at) >> 4;
    this.data = slice(bytes, at + HEADER_BYTES, u32(bytes, at + 4));
    this.#isContainer = (u16(bytes, at) & 0xf) === CONTAINER || this.type === TYPE.tagData;
  }

  get children(): PptRecord[] {
    return this.#isContainer ? recordsIn(this.data, this.input, this.depth + 1) : [];
  }

  child(type: number, instance?: number): PptRecord | undefined {
    return this.children.find((it) => it.type === type && (instance === undefined || it.instance === instance));
  }

  /** The outermost descendants of these types. */
  all(...types: number[]): PptRecord[] {
    return this.children.flatMap((it) => (types.includes(it.type) ? [it] : it.all(...types)));
  }
}

export function recordsIn(bytes: Uint8Array, input: ExtractorInput, depth = 0): PptRecord[] {
  if (depth > input.limits.nesting) input.reachLimit('nesting');
  input.checkpoint();
  const records: PptRecord[] = [];
  for (let at = 0; at + HEADER_BYTES <= bytes.length; at += HEADER_BYTES + u32(bytes, at + 4)) {
    if (records.push(new PptRecord(bytes, at, input, depth)) > input.limits.elements) input.reachLimit('elements');
  }
  return records;
}
