// An extractor that does what the file tells it to.
export const obedient = {
  id: 'obedient',
  types: ['text/plain'],
  module: import.meta.url,
  async extract(input, sink) {
    const order = (await input.text()).trim();
    if (order === 'spin') for (;;);
    if (order === 'exit') process.exit(3);
    if (order === 'throw') throw new Error('as told');
    if (order === 'hoard buffers') for (const kept = []; ; ) kept.push(Buffer.alloc(8 << 20, 1));
    if (order === 'hoard objects') for (const kept = []; ; ) kept.push({ kept: [kept.length] });
    if (order === 'embed') await sink.embed(Buffer.from('ACME\0\x01'));
    sink.paragraph(order === 'pid' ? String(process.pid) : order);
    if (order === 'wait') await new Promise(() => {});
  },
};
