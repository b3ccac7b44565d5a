import type { DetectionInput } from '@filesniff/core';
import {
  BIT_STRING,
  CONTEXT_0,
  DerValue,
  ENUMERATED,
  GENERALIZED_TIME,
  INTEGER,
  OCTET_STRING,
  OID,
  SEQUENCE,
  SET,
  UTC_TIME,
} from './der.js';

type Field = DerValue | undefined;

const PKCS = '1.2.840.113549.1';
const PKCS7_CONTENT = `${PKCS}.7.`;
const SIGNED_DATA = `${PKCS}.7.2`;
const SMIME_CONTENT = `${PKCS}.9.16.1.`;
const TIMESTAMPED_DATA = `${PKCS}.9.16.1.31`;
const PASSWORD_SCHEMES = [`${PKCS}.5.`, `${PKCS}.12.1.`];
const TRUST_LIST = '1.3.6.1.4.1.311.10.1';
const OCSP_BASIC = '1.3.6.1.5.5.7.48.1.1';
const NAMED_CURVES = ['1.2.840.10045.3.', '1.3.132.0.', '1.3.36.3.3.2.8.1.1.'];
const DH_GENERATORS: readonly (number | undefined)[] = [2, 5];
const CURVE_FIELDS = '1.2.840.10045.1.';
/** The bytes in a 512-bit modulus, the smallest that was ever in use. */
const LEAST_MODULUS_BYTES = 64;

const isTime = (field: Field): boolean => field?.tag === UTC_TIME || field?.tag === GENERALIZED_TIME;
const leadingOid = (field: Field): string => (field?.tag === SEQUENCE && field.fields[0]?.oid) || '';
const isAlgorithm = (field: Field): boolean => field?.startsWith(OID) ?? false;
const isPublicKey = (field: Field): boolean =>
  !!field?.startsWith(SEQUENCE, BIT_STRING) && isAlgorithm(field.fields[0]);
const isModulus = (field: Field): boolean => field?.tag === INTEGER && field.length >= LEAST_MODULUS_BYTES;

/** RFC 5280, 4.1: an optional version, a serial number, an algorithm, the issuer and the validity. */
function isCertificateBody(body: Field): boolean {
  if (body?.tag !== SEQUENCE) return false;
  const [serial, algorithm, issuer, validity] = body.fields.slice(body.fields[0]?.tag === CONTEXT_0 ? 1 : 0);
  return serial?.tag === INTEGER && isAlgorithm(algorithm) && issuer?.tag === SEQUENCE && isTime(validity?.fields[0]);
}

/** RFC 5280, 5.1: an optional version, an algorithm, the issuer and the date of issue. */
function isRevocationListBody({ fields }: DerValue): boolean {
  const [algorithm, issuer, issued] = fields.slice(fields[0]?.tag === INTEGER ? 1 : 0);
  return isAlgorithm(algorithm) && issuer?.tag === SEQUENCE && isTime(issued);
}

/** RFC 5652, 5.1: without content it is a detached signature, and without digests too it only carries certificates. */
function signedDataKind(signedData: Field): string {
  if (!signedData?.startsWith(INTEGER, SET, SEQUENCE)) return 'application/pkcs7-mime';
  const [, digests, content] = signedData.fields;
  if (leadingOid(content) === TRUST_LIST) return 'application/vnd.ms-pki.seccat';
  if (digests?.fields.length === 0) return 'application/x-pkcs7-certificates';
  return content?.fields[1] ? 'application/pkcs7-mime' : 'application/pkcs7-signature';
}

function contentInfoKind(root: DerValue): string | undefined {
  const oid = leadingOid(root);
  if (oid === SIGNED_DATA) return signedDataKind(root.fields[1]?.fields[0]);
  if (oid === TIMESTAMPED_DATA) return 'application/timestamped-data';
  return oid.startsWith(PKCS7_CONTENT) || oid.startsWith(SMIME_CONTENT) ? 'application/pkcs7-mime' : undefined;
}

function kindWithLeadingInteger(root: DerValue): string | undefined {
  const { fields } = root;
  const [first, second, third] = fields;
  const version = first?.smallInteger;
  const hasOnlyIntegers = fields.every(({ tag }) => tag === INTEGER);
  if (version === undefined) {
    // RFC 8017, A.1.1 and PKCS #3 have the same two numbers; only the usual generators tell them apart.
    if (hasOnlyIntegers && fields.length === 2 && isModulus(first) && !isModulus(second)) {
      return DH_GENERATORS.includes(second?.smallInteger)
        ? 'application/x-x509-dh-parameters'
        : 'application/x-x509-public-key';
    }
    const isDsa = hasOnlyIntegers && fields.length === 3 && isModulus(first) && isModulus(third);
    return isDsa && !isModulus(second) ? 'application/x-x509-dsa-parameters' : undefined;
  }
  if (version === 3) return leadingOid(second).startsWith(PKCS7_CONTENT) ? 'application/x-pkcs12' : undefined;
  if (version > 1) return undefined;
  if (leadingOid(second).startsWith(CURVE_FIELDS)) return 'application/x-x509-ec-parameters';
  if (isAlgorithm(second) && third?.tag === OCTET_STRING) return 'application/pkcs8';
  if (second?.startsWith(SEQUENCE, OCTET_STRING) && isAlgorithm(second.fields[0])) return 'application/timestamp-query';
  const isEcKey = root.startsWith(INTEGER, OCTET_STRING, CONTEXT_0);
  return isEcKey || (hasOnlyIntegers && fields.length >= 6 && isModulus(second)) ? 'application/x-x509-key' : undefined;
}

function kindWithLeadingSequence(root: DerValue, first: DerValue): string | undefined {
  if (isCertificateBody(first)) return 'application/pkix-cert';
  if (isRevocationListBody(first)) return 'application/pkix-crl';
  if (isCertificateBody(first.fields[0])) return 'application/pkix-pkipath';
  if (first.startsWith(INTEGER, SEQUENCE) && isPublicKey(first.fields[2])) return 'application/pkcs10';
  if (first.startsWith(INTEGER) && leadingOid(root.fields[1]) === SIGNED_DATA) return 'application/timestamp-reply';
  if (isPublicKey(root)) return 'application/x-x509-public-key';
  const scheme = leadingOid(first);
  const isEncryptedKey = root.fields[1]?.tag === OCTET_STRING && PASSWORD_SCHEMES.some((arc) => scheme.startsWith(arc));
  return isEncryptedKey ? 'application/pkcs8-encrypted' : undefined;
}

/** The type of a file that is one ASN.1 sequence. */
export function derKind({ head }: DetectionInput): string | undefined {
  const root = DerValue.at(head, 0);
  const first = root?.fields[0];
  if (!root || !first) return undefined;
  if (first.tag === SEQUENCE) return kindWithLeadingSequence(root, first);
  if (first.tag === INTEGER) return kindWithLeadingInteger(root);
  if (root.startsWith(OID, CONTEXT_0)) return contentInfoKind(root);
  const isOcsp = root.startsWith(ENUMERATED, CONTEXT_0) && leadingOid(root.fields[1]?.fields[0]) === OCSP_BASIC;
  return isOcsp ? 'application/ocsp-response' : undefined;
}

/** RFC 5480, 2.1.1: the whole file is the identifier of a curve. */
export function isNamedCurve({ head, size }: DetectionInput): boolean {
  const value = DerValue.at(head, 0);
  return value !== undefined && value.end === size && NAMED_CURVES.some((arc) => value.oid.startsWith(arc));
}
