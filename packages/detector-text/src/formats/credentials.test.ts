import { expect, test } from 'vitest';
import { mimeOf, testSamples } from '#test/samples';
import { samples } from './credentials.samples.js';

testSamples(samples);

test.each([
  ['prose about keys', 'ssh-rsa keys are no longer accepted.\n'],
  ['a quoted boundary', 'The file starts with -----BEGIN CERTIFICATE----- as usual.\n'],
])('%s is plain text', (_, content) => {
  expect(mimeOf(content)).toBe('text/plain');
});

const block = `-----BEGIN CERTIFICATE-----\n${'MIIB'.repeat(16)}\n-----END CERTIFICATE-----\n`;

test.each([
  ['a title', `Root CA\n=======\n${block}`],
  ['comments and a title', `## Roots\n\nRoot CA\n=======\n${block}\nOther CA\n========\n${block}`],
  [
    'a connection log',
    `CONNECTED(00000003)\n---\nCertificate chain\n 0 s:CN = example.com\n${block}---\nServer certificate\n`,
  ],
  ['a key store listing', `Alias name: web\nEntry type: trustedCertEntry\n\n${block}`],
])('a certificate below %s is a certificate', (_, content) => {
  expect(mimeOf(content)).toBe('application/pkix-cert');
});

test.each([
  ['a fence', `Use this one:\n\`\`\`\n${block}\`\`\`\n`],
  ['a string', `x = 1\nprint(x)\nROOT = """\n${block}"""\n`],
  ['an article', `${'This is how it works. '.repeat(8)}\n${block}`],
])('a certificate in %s leaves it plain text', (_, content) => {
  expect(mimeOf(content)).toBe('text/plain');
});
