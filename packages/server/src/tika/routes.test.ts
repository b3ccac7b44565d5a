import sax from 'sax';
import { describe, expect, it } from 'vitest';
import { ENGLISH, GERMAN, letter, lockedDocx, report, titled, trouble, unknownBytes } from '#test/documents';
import { zip } from '#test/files';
import { FORM_TYPE, form, startShared } from '#test/service';
import { troubleRegistry } from '#test/trouble-registry';

const send = await startShared({ registry: troubleRegistry() });
const AS_JSON = { accept: 'application/json' };
const AS_TEXT = { accept: 'text/plain' };

it.each([
  ['/tika', {}, /^This is Tika Server.*filesniff \d.*Please PUT\n$/],
  ['/version', {}, /^Apache Tika 3\.\d+\.\d+ \(compatible; filesniff \d+\.\d+\.\d+\)$/],
  ['//version', {}, /^Apache Tika/],
  ['/mime-types', AS_TEXT, /^application\/xml\n( {2}alias: {5}\S+\n)+ {2}supertype: text\/plain\n {2}parser: {4}\S+$/m],
  ['/mime-types', { accept: 'text/html' }, /<pre>.*application\/pdf/s],
])('GET %s', async (path, headers, text) => {
  expect(await send(`GET ${path}`, undefined, headers)).toMatchObject({
    status: 200,
    text: expect.stringMatching(text),
  });
});

it.each([
  ['/tika', '*/*', 'text/xml', /^<\?xml.*<title>Brief<\/title>.*<p>Im Frühling/s],
  ['/tika', 'text/html', 'text/html', /^<html.*<p>Im Frühling/s],
  ['/tika', 'text/plain', 'text/plain', /^Im Frühling/],
  ['/tika/xml', '*/*', 'application/json', /"X-TIKA:content":"<html/],
  ['/tika/ignore', '*/*', 'application/json', /"X-TIKA:content":""/],
  ['/rmeta', '*/*', 'application/json', /^\[.*"X-TIKA:content":"<html/],
  ['/rmeta/ignore', '*/*', 'application/json', /^\[(?!.*X-TIKA:content)/],
  ['/meta', '*/*', 'text/csv', /^dc:creator,Emmy Noether\r$/m],
  ['/meta/dc%3Atitle', 'text/plain', 'text/plain', /^Brief$/],
  ['/meta/dc:title', 'application/json', 'application/json', /^{"dc:title":"Brief"}/],
])('PUT %s with Accept: %s gives %s', async (path, accept, type, text) => {
  const answer = await send(`PUT ${path}`, letter(), { accept });
  expect([answer.headers['content-type'].split(';')[0], answer.text]).toEqual([type, expect.stringMatching(text)]);
});

describe('statuses', () => {
  it.each(['/tika', '/tika/text', '/meta', '/language/stream'])('%s has 422 for what it cannot read', async (path) => {
    for (const [file, code] of [
      [lockedDocx(), 'encrypted'],
      ['%PDF-1.7\nnothing', 'damaged'],
    ]) {
      expect(await send(`PUT ${path}`, file)).toMatchObject({ status: 422, headers: { 'x-filesniff-error': code } });
    }
  });

  it.each([unknownBytes(), ''])('a file that nothing reads is a 200 with no text', async (file) => {
    expect((await send('PUT /tika/text', file)).json()).toMatchObject({
      'Content-Type': 'application/octet-stream',
      'X-TIKA:Parsed-By': ['org.apache.tika.parser.EmptyParser'],
      'X-TIKA:content': '',
    });
  });

  it.each([
    ['POST /meta/form', {}, 415, 'form-expected'],
    ['POST /meta/form', FORM_TYPE, 400, 'bad-form'],
    ['PUT /meta/constructor', {}, 404, 'no-such-field'],
    ['PUT /tika/main', {}, 404, 'not-found'],
    ['DELETE /tika', {}, 405, 'wrong-method'],
    ['PUT /rmeta', { writeLimit: 'few' }, 400, 'bad-option'],
  ])('%s with %j is a %i', async (line, headers, status, code) => {
    const answer = await send(line, ENGLISH, { ...headers, 'content-length': ENGLISH.length });
    expect([answer.status, answer.json().error.code]).toEqual([status, code]);
  });
});

describe("Tika's request headers", () => {
  const archive = zip({ 'a.pdf': report(), 'b.docx': letter() });

  it.each([{ Password: 'sesame' }, { 'Password_Base64_UTF-8': btoa('sesame') }])('%j', async (headers) => {
    expect((await send('PUT /tika', trouble('password'), { ...AS_TEXT, ...headers })).text).toBe('sesame\n');
  });

  it('X-Tika-Skip-Embedded', async () => {
    expect((await send('PUT /tika', archive, AS_TEXT)).text).toContain(GERMAN);
    expect((await send('PUT /tika', archive, { ...AS_TEXT, 'X-Tika-Skip-Embedded': 'true' })).text).not.toContain(
      GERMAN,
    );
  });

  it('writeLimit', async () => {
    const answer = await send('PUT /tika/text', report(), { writeLimit: 11 });
    expect(answer.json()).toMatchObject({
      'X-TIKA:content': 'The harvest\n',
      'X-TIKA:EXCEPTION:write_limit_reached': 'true',
    });
    expect(answer.headers['x-filesniff-limit']).toBe('outputChars');
    const entries = (await send('PUT /rmeta/text', archive, { writeLimit: 16 })).json();
    expect(entries.map((entry) => entry['X-TIKA:content'])).toEqual(['a.pdf\n\nb.docx\n', 'The\n', undefined]);
  });

  it('maxEmbeddedResources', async () => {
    expect((await send('PUT /rmeta/text', archive, { maxEmbeddedResources: 1 })).json()).toMatchObject([
      { 'X-TIKA:EXCEPTION:embedded_resource_limit_reached': 'true' },
      { resourceName: 'a.pdf' },
    ]);
  });
});

describe("a document's text stays text", () => {
  const words = `="a",b"/></title><script>&amp;]]>`;
  const named = { 'content-disposition': "attachment; filename*=UTF-8''%01%0D%0AX-Evil:%201%EF%BF%BF" };

  it('in XHTML and headers', async () => {
    const { text, headers } = await send('PUT /tika', titled(words), named);
    const [tags, texts] = [[], []];
    const parser = sax.parser(true);
    parser.onopentag = (tag) => tags.push(tag);
    parser.ontext = (piece) => piece.trim() && texts.push(piece);
    parser.write(text).close();
    expect([...new Set(tags.map(({ name }) => name))]).toEqual(['html', 'head', 'meta', 'title', 'body', 'div', 'p']);
    expect(texts).toEqual([words, words]);
    expect(tags.map(({ attributes }) => attributes)).toContainEqual({ name: 'dc:title', content: words });
    expect(text).toContain('content="\ufffd\r\nX-Evil: 1\ufffd"');
    expect(headers).not.toHaveProperty('x-evil');
    expect(headers['content-security-policy']).toContain("default-src 'none'");
  });

  it('in CSV and JSON', async () => {
    const sent = form(titled(words), '@SUM(1)');
    const { text } = await send('POST /meta/form', sent, FORM_TYPE);
    expect(text).toContain(`\r\ndc:title,"'${words.replaceAll('"', '""')}"\r\n`);
    expect(text).toContain("\r\nresourceName,'@SUM(1)\r\n");
    expect((await send('POST /meta/form', sent, { ...FORM_TYPE, ...AS_JSON })).json()['dc:title']).toBe(words);
  });
});
