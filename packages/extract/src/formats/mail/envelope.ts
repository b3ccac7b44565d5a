import type { Sink } from '../../extractor.js';

export interface Envelope {
  subject?: string;
  from?: string;
  to: string[];
  cc: string[];
  bcc: string[];
  /** ISO 8601. */
  date?: string;
  messageId?: string;
}

export function mailbox(name: string | undefined, address: string | undefined): string {
  return name && address && name !== address ? `${name} <${address}>` : address || name || '';
}

export function describe({ subject, from, to, cc, bcc, date, messageId }: Envelope, sink: Sink): void {
  sink.metadata({ title: subject, subject, author: from, from, to, created: date, extra: { cc, bcc, messageId } });
}

/** What a mail program shows above the body. */
export function writeEnvelope(envelope: Envelope, sink: Sink): void {
  const { subject = '', from, to, cc, bcc, date } = envelope;
  describe(envelope, sink);
  sink.heading(subject);
  const lines = Object.entries({ From: from, To: to.join(', '), Cc: cc.join(', '), Bcc: bcc.join(', '), Date: date });
  sink.paragraph(lines.flatMap(([name, value]) => (value ? `${name}: ${value}` : [])).join('\n'));
}
