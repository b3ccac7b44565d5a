import type { Sample } from '#test/sample';

export const samples: Sample[] = [
  ['application/x-ofx', '<?OFX OFXHEADER="200" VERSION="211"?><OFX></OFX>'],
  ['application/x-ofx', '<OFX><STATUS><CODE>0</STATUS></OFX>', 'SGML with no header'],
  ['application/x-iso20022-camt+xml', '<Document xmlns="urn:iso:std:iso:20022:tech:xsd:camt.053.001.08"/>'],
  ['application/x-iso20022-camt+xml', '<Document><BkToCstmrStmt/></Document>', 'no namespace'],
  ['application/x-iso20022-pain+xml', '<p:Document xmlns:p="urn:iso:std:iso:20022:tech:xsd:pain.001.001.09"/>'],
  ['application/x-iso20022+xml', '<Document xmlns="urn:iso:std:iso:20022:tech:xsd:pacs.008.001.08"/>'],
  ['application/x-iso20022-camt+xml', '<Document xmlns="ISO:camt.053.001.02:APC:STUZZA:payments:003"/>', 'Austrian'],
  ['application/x-iso20022-pain+xml', '<Document xmlns="urn:swift:xsd:$pain.001.002.02"/>', 'German'],
  ['application/x-iso20022-pain+xml', '<Document><CstmrCdtTrfInitn/></Document>', 'no namespace'],
  [
    'application/x-iso20022+xml',
    '<Envelope xmlns="urn:swift:xsd:envelope"><AppHdr xmlns="urn:iso:std:iso:20022:tech:xsd:head.001.001.02"/></Envelope>',
    'in an envelope',
  ],
  ['application/x-ubl+xml', '<Invoice xmlns="urn:oasis:names:specification:ubl:schema:xsd:Invoice-2"/>'],
  [
    'application/x-cii+xml',
    '<r:CrossIndustryInvoice xmlns:r="urn:un:unece:uncefact:data:standard:CrossIndustryInvoice:100"/>',
  ],
  ['application/x-fatturapa+xml', '<FatturaElettronica versione="FPR12"/>'],
  ['application/x-saf-t+xml', '<AuditFile xmlns="urn:OECD:StandardAuditFile-Tax:2.00"/>'],
  ['application/x-cxml+xml', '<cXML payloadID="1"/>'],
  ['application/x-epcis+xml', '<e:EPCISDocument xmlns:e="urn:epcglobal:epcis:xsd:1"/>'],
  ['application/hl7v2+xml', '<ADT_A01 xmlns="urn:hl7-org:v2xml"/>'],
  ['application/fhir+xml', '<Patient xmlns="http://hl7.org/fhir"/>'],
  ['application/cda+xml', '<ClinicalDocument xmlns="urn:hl7-org:v3"/>'],
  ['application/dicom+xml', '<NativeDicomModel/>'],
  ['application/xbrl+xml', '<xbrl xmlns="http://www.xbrl.org/2003/instance"/>'],
  ['application/x-gnucash', '<gnc-v2/>'],
];
