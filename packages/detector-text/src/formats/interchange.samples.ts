import type { Sample } from '#test/sample';

export const samples: Sample[] = [
  ['application/x-hl7', 'MSH|^~\\&|LAB|A|||20240101||ORU^R01|1|P|2.5\r'],
  ['application/x-hl7', 'MSH#:~\\&#LAB#A\r', 'other separators'],
  ['application/x-hl7', 'MSH|^~ &|LAB|A\r', 'its backslash lost'],
  ['application/x-astm', 'H|\\^&|||Analyser\rL|1|N\r'],
  ['application/edifact', "UNA:+.? 'UNB+UNOC:3+A+B+240101:1000+1'"],
  ['application/edifact', "UNH+1+ORDERS:D:96A:UN'BGM+220+1'", 'no envelope'],
  ['application/edifact', "UNA:+.? 'UNB+UN\r\nOC:3+A+B+240101\r\n:1000+1'", 'wrapped'],
  ['application/edi-x12', `ISA*00*${' '.repeat(10)}*00*${' '.repeat(10)}*ZZ*A~`],
  ['application/edi-x12', 'ISA|00||00||ZZ|A~', 'no padding'],
  ['application/edi-x12', 'GS*HP*PAYER*CLINIC*20240102*0800*1*X*005010X221A1~', 'a group alone'],
  ['application/edi-x12', 'ST*835*0001~\nBPR*I*5*C*ACH~', 'a transaction set alone'],
  ['application/x-tradacoms', "STX=ANA:1+5000000000000:SHOP+5000000000001:MILL+240102+1'"],
  ['application/x-sap-idoc', 'EDI_DC40  1000000000000000001\n'],
];
