// The requests of Tika's clients, header for header, and what each reads from the answer.
import { gzipSync } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import { ENGLISH, GERMAN, letter, lockedDocx, report, SECOND_PAGE, unknownBytes } from '#test/documents';
import { DOCX, MIB, png, zip } from '#test/files';
import { FORM_TYPE, form, startShared } from '#test/service';

const send = await startShared();

const PYTHON = { 'Accept-Encoding': 'gzip, deflate', Connection: 'keep-alive' };
const HTTPX = { ...PYTHON, 'User-Agent': 'python-httpx/0.23.3', Accept: 'application/json' };
const REQUESTS = { ...PYTHON, 'User-Agent': 'python-requests/2.34.2', Accept: '*/*' };

describe('paperless-ngx, through tika-client', () => {
  /** The client fails on an error status, and on an answer that lacks either field. */
  async function decoded(sending) {
    const { status, json } = await sending;
    expect(status).toBe(200);
    for (const entry of [json()].flat()) {
      expect(entry).toMatchObject({ 'Content-Type': expect.any(String), 'X-TIKA:Parsed-By': expect.any(Array) });
    }
    return json();
  }
  const fromFile = (path, file, name, type) =>
    decoded(
      send(`POST ${path}`, form(file, name, type), {
        ...HTTPX,
        'Content-Disposition': `attachment; filename="${name.replace(/[^ -~]/g, '_').replaceAll('"', '\\"')}"`,
        ...FORM_TYPE,
      }),
    );
  const fromBuffer = (path, content, headers) => decoded(send(`PUT ${path}`, content, { ...HTTPX, ...headers }));

  it.each([0, MIB])('gets the text and date of a document with %i bytes of pictures', async (padding) => {
    const file = letter(GERMAN, padding);
    expect(await fromFile('/tika/form/text', file, 'Grüße "1".docx', DOCX)).toMatchObject({
      'Content-Type': DOCX,
      'Content-Length': String(file.length),
      'X-TIKA:content': `${GERMAN}\n`,
      'dcterms:created': '2023-05-17T16:30:44Z',
      resourceName: 'Grüße "1".docx',
    });
  });

  it('gets the metadata, every value a string or a list of them', async () => {
    const fields = await fromFile('/meta/form', report(), 'report.pdf', 'application/pdf');
    expect(fields).toMatchObject({
      'dc:title': 'Annual report',
      'dc:creator': 'Ada Lovelace',
      'dcterms:created': '2024-03-01T10:00:00Z',
      'dcterms:modified': '2024-03-02T08:00:00Z',
      'xmpTPg:NPages': '2',
      language: 'en',
    });
    expect(
      new Set(
        Object.values(fields)
          .flat()
          .map((value) => typeof value),
      ),
    ).toEqual(new Set(['string']));
    expect(fields).not.toHaveProperty('X-TIKA:content');
  });

  it.each([
    '<html><body><p>Grüße aus <b>Köln</b></p></body></html>',
    '<html><head><meta charset="iso-8859-1"></head><body>Grüße aus Köln</body></html>',
    '<div dir="ltr">Grüße aus <b>Köln</b></div>',
    'Grüße aus <b>K&ouml;ln</b><br>',
  ])('gets the text of a mail that is written as %s', async (html) => {
    const answer = await fromBuffer('/tika/text', html, { 'Content-Type': 'text/html' });
    expect(answer['X-TIKA:content'].trim()).toBe('Grüße aus Köln');
  });

  it('may compress what it sends', async () => {
    const answer = await fromBuffer('/tika/text', gzipSync(letter()), {
      'Content-Encoding': 'gzip',
      'Content-Type': DOCX,
    });
    expect(answer['X-TIKA:content']).toContain(GERMAN);
  });

  it('gets HTML, and an entry for each embedded file', async () => {
    expect((await fromFile('/tika/form', letter(), 'a', ''))['X-TIKA:content']).toContain(`<body><p>${GERMAN}</p>`);
    expect((await fromBuffer('/tika', letter(), {}))['X-TIKA:content']).toContain(`<body><p>${GERMAN}</p>`);
    const archive = zip({ 'a.docx': letter() });
    expect((await fromFile('/rmeta/form/text', archive, 'a.zip', ''))[1]['X-TIKA:content']).toBe(`${GERMAN}\n`);
    expect((await fromFile('/rmeta/form/html', archive, 'a.zip', ''))[1]['X-TIKA:content']).toContain('<p>Im');
  });

  it('gets a 422 for an encrypted file, not the 500 on which it would try again', async () => {
    const { status } = await send('POST /tika/form/text', form(lockedDocx(), 'a.docx', DOCX), {
      ...HTTPX,
      ...FORM_TYPE,
    });
    expect(status).toBe(422);
  });
});

describe('Open WebUI', () => {
  it.each([{}, { 'Content-Type': 'application/pdf', 'X-Tika-PDFextractInlineImages': 'true' }])(
    'gets JSON without asking for it, with %j',
    async (headers) => {
      expect((await send('PUT /tika/text', report(), { ...REQUESTS, ...headers })).json()).toMatchObject({
        'Content-Type': 'application/pdf',
        'X-TIKA:content': `${ENGLISH}\n\n${SECOND_PAGE}\n`,
      });
    },
  );

  it.each([
    ['/tika/json/text', 'Title\n'],
    ['/tika/json/md', '# Title\n'],
  ])('set to Tika 4, gets its field at %s', async (path, content) => {
    expect((await send(`PUT ${path}`, '<html><h1>Title</h1></html>', REQUESTS)).json()['tk:content']).toBe(content);
  });

  it('has the cause in the phrase that it shows', async () => {
    expect(await send('PUT /tika/text', lockedDocx(), REQUESTS)).toMatchObject({
      status: 422,
      reason: 'Unprocessable Entity (encrypted)',
    });
  });
});

describe('tika-python', () => {
  const call = (path, body, Accept, name?) =>
    send(`PUT ${path}`, body, {
      ...REQUESTS,
      Accept,
      ...(name && { 'Content-Disposition': `attachment; filename=${name}` }),
    });
  const joined = (entries) => entries.map((entry) => entry['X-TIKA:content'] ?? '').join('');

  it('parser.from_file gets each text once', async () => {
    const archive = zip({ 'a.pdf': report(), 'inner.zip': zip({ 'b.docx': letter(), 'c.png': png() }) });
    const entries = (await call('/rmeta/text', archive, 'application/json', "b'caf\\xc3\\xa9 1.zip'")).json();
    expect(joined(entries)).toBe(`a.pdf\n\ninner.zip\n${ENGLISH}\n\n${SECOND_PAGE}\nb.docx\n\nc.png\n${GERMAN}\n`);
    const listed = (field) => entries.map((entry) => entry[field]);
    expect(listed('resourceName')).toEqual(['café 1.zip', 'a.pdf', 'inner.zip', 'b.docx', 'c.png']);
    expect(listed('X-TIKA:embedded_depth')).toEqual(['0', '1', '1', '2', '2']);
    expect(listed('X-TIKA:embedded_resource_path')[3]).toBe('/inner.zip/b.docx');
    expect(listed('dc:title')).toEqual([undefined, 'Annual report', undefined, 'Brief', undefined]);
  });

  it('parser.from_file gets text or metadata alone', async () => {
    expect((await call('/tika', letter(), 'text/plain', "b'a.docx'")).text).toBe(`${GERMAN}\n`);
    expect((await call('/meta', letter(), 'application/json', "b'a.docx'")).json()['dc:creator']).toBe('Emmy Noether');
  });

  it('pdf.text_from_pdf_pages finds a div for each page, and sends it back', async () => {
    const xhtml = joined((await call('/rmeta/xml', report(), 'application/json', "b'a.pdf'")).json());
    const texts = [];
    for (const page of xhtml.match(/<div class="page">.*?<\/div>/gs)) {
      texts.push(joined((await call('/rmeta/text', page, 'application/json')).json()).trim());
    }
    expect(texts).toEqual([ENGLISH, SECOND_PAGE]);
  });

  it('parser.from_buffer takes a gzipped file with no header that says so', async () => {
    expect(joined((await call('/rmeta/text', gzipSync(letter()), 'application/json')).json())).toBe(`${GERMAN}\n`);
  });

  it('gets no content, and nothing that it could take for content, from a file that cannot be read', async () => {
    const locked = await call('/rmeta/text', lockedDocx(), 'application/json');
    expect([locked.status, joined(locked.json())]).toEqual([200, '']);
    expect(locked.json()[0]['X-TIKA:EXCEPTION:container_exception']).toMatch(/^encrypted/);
    expect(await call('/tika', lockedDocx(), 'text/plain')).toMatchObject({ status: 422, text: '' });
    expect(await call('/meta', lockedDocx(), 'application/json')).toMatchObject({ status: 422, text: '' });
    expect(await call('/tika', unknownBytes(), 'text/plain')).toMatchObject({ status: 200, text: '' });
  });

  it.each([
    ['/language/stream', letter(), 'de'],
    ['/language/stream', ENGLISH, 'en'],
    ['/language/string', GERMAN, 'de'],
    ['/language/string', '12', ''],
    ['/detect/stream', letter(), DOCX],
    // Its releases for Tika 4.
    ['/language', GERMAN, 'de'],
    ['/detect', letter(), DOCX],
    ['/tika/text', letter(), `${GERMAN}\n`],
  ])('gets bare text from %s', async (path, body, text) => {
    expect(await call(path, body, 'text/plain')).toMatchObject({ status: 200, text });
  });

  it('config.getMimeTypes gets the catalogue', async () => {
    const types = (await send('GET /mime-types', undefined, { ...REQUESTS, Accept: 'application/json' })).json();
    expect(types[DOCX]).toMatchObject({ alias: expect.any(Array), parser: 'filesniff.docx' });
    expect(types['application/xml']).toMatchObject({
      supertype: 'text/plain',
      alias: expect.arrayContaining(['text/xml']),
    });
  });
});
