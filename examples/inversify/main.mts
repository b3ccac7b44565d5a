// Loads filesniff into an application's own container. Usage: npx tsx main.mts FILE...
import type { DetectionInput, DetectorRegistry, FileTypeDetector, Finding } from 'filesniff';
import { createModule, DETECTOR, REGISTRY } from 'filesniff/container';
import { Container, inject, injectable } from 'inversify';

/** One of the application's own services. */
@injectable()
class Suppliers {
  nameOf(code: string): string | undefined {
    return new Map([['ACME', 'Acme']]).get(code);
  }
}

@injectable()
class InvoiceDetector implements FileTypeDetector {
  readonly id = 'invoice';
  readonly refines = ['text/plain'];

  constructor(@inject(Suppliers) private readonly suppliers: Suppliers) {}

  detect({ text = '' }: DetectionInput): Finding | undefined {
    const supplier = this.suppliers.nameOf(/^INVOICE (\w+)/.exec(text)?.[1] ?? '');
    return supplier ? { mime: 'text/x-invoice', description: `Invoice from ${supplier}` } : undefined;
  }
}

@injectable()
class Inbox {
  constructor(@inject(REGISTRY) private readonly registry: DetectorRegistry) {}

  async label(path: string): Promise<string> {
    return (await this.registry.detectFile(path)).description;
  }
}

const container = new Container();
container.bind(Suppliers).toSelf();
container.bind(Inbox).toSelf();
container.bind(DETECTOR).to(InvoiceDetector);
container.load(createModule());

for (const path of process.argv.slice(2)) console.log(await container.get(Inbox).label(path));
