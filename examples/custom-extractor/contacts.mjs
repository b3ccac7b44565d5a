// Reads vCards as a table of people. The standard extractor would give their source text.
const propertyOf = (card, property) => new RegExp(`^${property}(?:;[^:\\r\\n]*)?:(.*)$`, 'im').exec(card)?.[1] ?? '';

/** @type {import('@filesniff/extract').Extractor} */
export const contacts = {
  id: 'contacts',
  types: ['text/vcard'],
  // Workers import this file to get the extractor.
  module: import.meta.url,
  async extract(input, sink) {
    const unfolded = (await input.text()).replace(/\r?\n[ \t]/g, '');
    const cards = unfolded.split(/^BEGIN:VCARD/im).slice(1);
    sink.metadata({ extra: { contacts: cards.length } });
    sink.heading('Contacts');
    sink.row(['Name', 'Mail']);
    for (const card of cards) {
      const address = propertyOf(card, 'EMAIL');
      sink.row([propertyOf(card, 'FN'), [{ text: address, href: `mailto:${address}` }]]);
    }
  },
};
