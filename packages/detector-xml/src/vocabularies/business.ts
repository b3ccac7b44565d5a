import type { XmlRule } from '../rule.js';

const ISO_20022 = 'application/x-iso20022+xml';

/** The namespace names the message, as in `camt.053.001.02`. Swiss, German and Austrian banks have had their own. */
const isoNamespaces = (area: string): string[] => [
  `urn:iso:std:iso:20022:tech:xsd:${area}*`,
  `urn:swift:xsd:${area}*`,
  `http://www.six-interbank-clearing.com/de/${area}*`,
  `urn:sepade:xsd:${area}*`,
  `urn:swift:xsd:$${area}*`,
  `ISO:${area}*`,
];

/** Accounts, trade, transport and health care. */
export const business: readonly XmlRule[] = [
  // Version 1 of the format is SGML, so the type cannot descend from XML.
  {
    mime: 'application/x-ofx',
    description: 'Open Financial Exchange statement',
    extensions: ['ofx'],
    parent: 'text/plain',
    alsoNamed: ['xml'],
    alsoDeclared: ['application/xml'],
    root: ['OFX', 'ofx'],
  },
  {
    mime: 'application/x-iso20022-camt+xml',
    description: 'ISO 20022 cash management message',
    parent: ISO_20022,
    alsoNamed: ['xml', 'camt', 'c52', 'c53', 'c54', '052', '053', '054'],
    namespace: isoNamespaces('camt.'),
    or: [{ root: 'Document', namespace: '', contains: '<BkToCstmr' }],
  },
  {
    mime: 'application/x-iso20022-pain+xml',
    description: 'ISO 20022 payment initiation',
    parent: ISO_20022,
    alsoNamed: ['xml', 'pain', 'sepa'],
    namespace: isoNamespaces('pain.'),
    or: [{ root: 'Document', namespace: '', contains: ['<CstmrCdtTrfInitn', '<CstmrDrctDbtInitn'] }],
  },
  {
    mime: ISO_20022,
    description: 'ISO 20022 financial message',
    namespace: 'urn:iso:std:iso:20022:tech:xsd:*',
    // SWIFT puts a header and a message side by side.
    or: [{ namespace: 'urn:swift:xsd:envelope', contains: 'urn:iso:std:iso:20022:' }],
  },
  {
    mime: 'application/x-ubl+xml',
    description: 'UBL business document',
    alsoNamed: ['xml', 'ubl'],
    namespace: 'urn:oasis:names:specification:ubl:schema:xsd:*',
  },
  // Factur-X, ZUGFeRD and XRechnung
  {
    mime: 'application/x-cii+xml',
    description: 'Cross Industry Invoice',
    root: ['CrossIndustryInvoice', 'CrossIndustryDocument'],
  },
  {
    mime: 'application/x-fatturapa+xml',
    description: 'FatturaPA invoice',
    root: ['FatturaElettronica', 'FatturaElettronicaSemplificata'],
  },
  {
    mime: 'application/x-saf-t+xml',
    description: 'Standard Audit File for Tax',
    root: 'AuditFile',
    namespace: '*StandardAuditFile-Tax*',
  },
  {
    mime: 'application/x-cxml+xml',
    description: 'cXML procurement document',
    alsoNamed: ['xml', 'cxml'],
    root: 'cXML',
  },
  {
    mime: 'application/x-epcis+xml',
    description: 'EPCIS supply chain events',
    root: ['EPCISDocument', 'EPCISQueryDocument'],
  },
  {
    mime: 'application/hl7v2+xml',
    description: 'HL7 version 2 message in XML',
    alsoNamed: ['xml', 'hl7'],
    namespace: 'urn:hl7-org:v2xml',
  },
  { mime: 'application/fhir+xml', description: 'FHIR health resource', namespace: 'http://hl7.org/fhir' },
  {
    mime: 'application/cda+xml',
    description: 'HL7 clinical document',
    alsoNamed: ['xml', 'cda', 'ccd', 'ccda'],
    root: 'ClinicalDocument',
    namespace: 'urn:hl7-org:v3',
  },
  { mime: 'application/dicom+xml', description: 'DICOM data set in XML', root: 'NativeDicomModel' },
  {
    mime: 'application/xbrl+xml',
    description: 'XBRL business report',
    extensions: ['xbrl'],
    content: 'sometimes',
    root: 'xbrl',
  },
  { mime: 'application/x-gnucash', description: 'GnuCash accounts', alsoNamed: ['gnucash'], root: 'gnc-v2' },
];
