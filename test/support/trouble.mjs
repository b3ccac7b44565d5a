// An extractor that misbehaves as its file tells it to, as a real one might on a hostile file.
export const troublemaker = {
  id: 'trouble',
  types: ['application/x-trouble'],
  module: import.meta.url,
  async extract(input, sink) {
    const order = Buffer.from(await input.bytes()).toString('latin1', 'TROUBLE\0'.length);
    if (order === 'spin') for (;;);
    if (order === 'crash') process.kill(process.pid, 'SIGKILL');
    if (order === 'hoard') for (const kept = []; ; ) kept.push(Buffer.alloc(8 << 20, 1));
    if (order === 'wait') await new Promise(() => {});
    if (order === 'flood') for (;;) sink.paragraph('<&>'.repeat(100_000));
    sink.paragraph(order === 'password' ? input.password : order);
  },
};
