import { type RunningServer, startServer } from 'filesniff/server';
import type { Browser, Page } from 'playwright-core';
import { afterAll, afterEach, beforeAll, beforeEach, expect, it } from 'vitest';
import { launchChromium } from '#test/chromium';
import { GERMAN, lockedDocx, report, titled } from '#test/documents';
import { csv, exe, png, zip } from '#test/files';

let server: RunningServer;
let browser: Browser;
let page: Page;
let problems: string[];

beforeAll(async () => {
  server = await startServer({ port: 0, maxBodyBytes: 100_000 });
  browser = await launchChromium();
});
afterAll(() => Promise.all([browser?.close(), server?.close()]));

beforeEach(async () => {
  problems = [];
  page = await browser.newPage({ viewport: { width: 1000, height: 900 } });
  page.on('console', (message) => message.type() === 'error' && problems.push(message.text()));
  page.on('pageerror', (error) => problems.push(error.message));
  // Interception starts some time after the first listener is added, so a test must not be the first to add one.
  page.on('filechooser', () => {});
  await page.goto(server.url);
});
afterEach(() => page.close());

const file = (name: string, mimeType: string, buffer: Buffer) => ({ name, mimeType, buffer });
const cards = () => page.locator('#results > li').allInnerTexts();
const settled = () => page.getByRole('status').filter({ hasText: 'checked' }).waitFor();

it('shows what the browser claimed, what each file is and why', async () => {
  await page.setInputFiles('#files', [
    file('holiday.jpg', 'image/jpeg', exe()),
    file('logo.png', 'image/png', png()),
    file('people.csv', 'application/vnd.ms-excel', csv()),
  ]);
  await settled();
  const [program, image, table] = await cards();
  expect(program).toMatch(/Not what it claims.*image\/jpeg.*executable.*content rules out/s);
  expect(image).toMatch(/Identified.*image\/png.*The content shows it/s);
  expect(table).toMatch(/Identified.*application\/vnd.ms-excel.*text\/csv/s);
  expect(problems).toEqual([]);
});

it("shows a file's metadata, language and text", async () => {
  await page.setInputFiles('#files', [
    file('report.pdf', 'application/pdf', report()),
    file('letters.zip', 'application/zip', zip({ 'brief.txt': Buffer.from(GERMAN), 'people.csv': csv() })),
    file('logo.png', 'image/png', png()),
  ]);
  await settled();
  const [document, archive, image] = await cards();
  expect(document).toMatch(/Language\s+English \(en\).*Title\s+Annual report.*Author\s+Ada Lovelace.*second page/s);
  expect(archive).toMatch(/German \(de\).*Holds\s+brief.txt, people.csv.*Frühling/s);
  expect(image).toMatch(/Width\s+1.*no text/s);
  expect(problems).toEqual([]);
  if (process.env.PAGE_SCREENSHOT) await page.screenshot({ path: process.env.PAGE_SCREENSHOT, fullPage: true });
});

it("shows a document's markup as text, and only the start of a long one", async () => {
  const markup = '<img src=x onerror=alert`1`>';
  await page.setInputFiles('#files', [
    file('a.pdf', 'application/pdf', titled(markup)),
    file('long.txt', 'text/plain', Buffer.from('word '.repeat(10_000))),
  ]);
  await settled();
  expect(await page.locator('.facts dd').allTextContents()).toContain(markup);
  const [short, long] = await page.locator('.text').allTextContents();
  expect([short, long.length, await page.locator('img').count()]).toEqual([markup, 20_000, 0]);
  expect((await cards())[1]).toContain('the first 20,000 of 49,999 characters');
  expect(problems).toEqual([]);
});

it('says why a file that it has identified was not read', async () => {
  await page.setInputFiles('#files', file('secret.docx', '', lockedDocx()));
  await settled();
  expect((await cards())[0]).toMatch(/Not read: .* encrypted/);
});

it('shows a dropped name as text', async () => {
  const dataTransfer = await page.evaluateHandle(() => {
    const transfer = new DataTransfer();
    transfer.items.add(new File(['Hello'], '<img src=x onerror=alert(1)>&\u202egpj.txt'));
    return transfer;
  });
  await page.dispatchEvent('#drop', 'drop', { dataTransfer });
  await settled();
  expect(await page.locator('h2').textContent()).toBe('<img src=x onerror=alert(1)>&[U+202E]gpj.txt');
  expect(await page.locator('img').count()).toBe(0);
  expect(problems).toEqual([]);
});

it('works by keyboard', async () => {
  const chooser = page.waitForEvent('filechooser');
  await page.keyboard.press('Tab');
  await page.keyboard.press('Enter');
  await (await chooser).setFiles(file('a.png', 'image/png', png()));
  await settled();
  for (const key of ['Tab', 'Tab', 'Enter']) await page.keyboard.press(key);
  expect(await page.locator('table').innerText()).toMatch(/magic\s+found\s+image\/png/);
  for (const key of ['Shift+Tab', 'Enter']) await page.keyboard.press(key);
  expect(await cards()).toEqual([]);
});

it('says why a file was not examined', async () => {
  await page.setInputFiles('#files', file('big.png', 'image/png', png(200_000)));
  await settled();
  expect((await cards())[0]).toMatch(/Failed.*larger than 100000 bytes/s);
});

it('lets no other script or style run', async () => {
  await expect(page.addScriptTag({ content: 'document.title = "changed"' })).rejects.toThrow();
  await expect(page.addStyleTag({ content: 'body { display: none }' })).rejects.toThrow();
  expect(await page.title()).toBe('filesniff');
});
