import type { TypeDefinition } from '@filesniff/core';

type Fields = ReadonlyMap<string, string>;

interface Vocabulary extends TypeDefinition {
  matches(fields: Fields): boolean;
}

const hasAll = (fields: Fields, ...keys: string[]): boolean => keys.every((key) => fields.has(key));
const hasAny = (fields: Fields, ...keys: string[]): boolean => keys.some((key) => fields.has(key));
const is = (fields: Fields, key: string, value: RegExp): boolean => {
  const text = fields.get(key);
  return text !== undefined && value.test(text);
};

const GEOMETRY = /^(?:Multi)?(?:Point|LineString|Polygon)$/;
const KEY_TYPE = /^(?:RSA|EC|OKP|oct)$/;
const COMMON_FHIR_RESOURCE = /^(?:Patient|Practitioner|Observation|Encounter|Bundle)$/;
const FHIR_ELEMENTS = (
  'meta.profile meta.versionId meta.lastUpdated text.div identifier.system identifier.value code.coding ' +
  'subject.reference patient.reference entry.resource entry.fullUrl extension.url name.family name.given birthDate ' +
  'gender issue.severity item.linkId fhirVersion'
).split(' ');

/** The first that matches wins. A long document shows only its leading keys, in whatever order its writer chose. */
export const vocabularies: readonly Vocabulary[] = [
  // RFC 7946
  {
    mime: 'application/geo+json',
    description: 'GeoJSON data',
    extensions: ['geojson'],
    aliases: ['application/vnd.geo+json'],
    matches: (fields) =>
      fields.get('type') === 'FeatureCollection' ||
      fields.get('features.type') === 'Feature' ||
      (fields.get('type') === 'Feature' && hasAny(fields, 'geometry', 'properties')) ||
      (fields.get('type') === 'GeometryCollection' && fields.has('geometries')) ||
      (fields.has('coordinates') && is(fields, 'type', GEOMETRY)) ||
      (fields.has('features.geometry') && !hasAny(fields, 'features.attributes', 'geometryType')),
  },
  {
    mime: 'application/topo+json',
    description: 'TopoJSON topology',
    extensions: ['topojson'],
    matches: (fields) => fields.get('type') === 'Topology' && hasAny(fields, 'objects', 'arcs', 'transform'),
  },
  {
    mime: 'application/har+json',
    description: 'HTTP archive',
    extensions: ['har'],
    matches: (fields) => fields.has('log.creator') && hasAny(fields, 'log.version', 'log.entries', 'log.pages'),
  },
  {
    mime: 'application/x-ipynb+json',
    description: 'Jupyter notebook',
    extensions: ['ipynb'],
    matches: (fields) =>
      hasAny(fields, 'cells.cell_type', 'metadata.kernelspec') ||
      (is(fields, 'nbformat', /^\d/) && hasAny(fields, 'cells', 'worksheets', 'metadata')),
  },
  {
    mime: 'model/gltf+json',
    description: 'glTF model',
    extensions: ['gltf'],
    matches: (fields) =>
      fields.has('accessors.componentType') ||
      hasAll(fields, 'scenes.nodes', 'nodes') ||
      (is(fields, 'asset.version', /^[12]\.\d/) && !hasAny(fields, 'geometricError', 'root')),
  },
  {
    mime: 'application/schema+json',
    description: 'JSON Schema',
    matches: (fields) => is(fields, '$schema', /^https?:\\?\/\\?\/json-schema\.org\\?\//),
  },
  // RFC 6902
  {
    mime: 'application/json-patch+json',
    description: 'JSON Patch',
    extensions: ['json-patch'],
    matches: (fields) => fields.has('[].path') && is(fields, '[].op', /^(?:add|remove|replace|move|copy|test)$/),
  },
  // ECMA-426
  {
    mime: 'application/x-sourcemap+json',
    description: 'Source map',
    alsoNamed: ['map'],
    matches: (fields) =>
      fields.get('version') === '3' && hasAny(fields, 'mappings', 'sources', 'names', 'sections.offset'),
  },
  {
    mime: 'application/manifest+json',
    description: 'Web app manifest',
    extensions: ['webmanifest'],
    matches: (fields) =>
      (fields.has('start_url') && hasAny(fields, 'name', 'short_name', 'icons')) ||
      (fields.has('icons.src') && hasAny(fields, 'short_name', 'display', 'theme_color')),
  },
  // RFC 7517
  {
    mime: 'application/jwk+json',
    description: 'JSON Web Key',
    extensions: ['jwk'],
    matches: (fields) => is(fields, 'kty', KEY_TYPE),
  },
  {
    mime: 'application/jwk-set+json',
    description: 'JSON Web Key set',
    extensions: ['jwks'],
    matches: (fields) => is(fields, 'keys.kty', KEY_TYPE),
  },
  // RFC 7515 and RFC 7516
  {
    mime: 'application/jose+json',
    description: 'JSON web signature or encryption',
    matches: (fields) =>
      (fields.has('payload') && is(fields, 'signatures.protected', /^ey/)) ||
      (is(fields, 'protected', /^ey/) && hasAny(fields, 'signature', 'ciphertext')),
  },
  {
    mime: 'application/spdx+json',
    description: 'SPDX bill of materials (JSON)',
    matches: (fields) => is(fields, 'spdxVersion', /^SPDX-/) || fields.get('SPDXID') === 'SPDXRef-DOCUMENT',
  },
  {
    mime: 'application/vnd.cyclonedx+json',
    description: 'CycloneDX bill of materials (JSON)',
    matches: (fields) => fields.get('bomFormat') === 'CycloneDX',
  },
  {
    mime: 'application/sarif+json',
    description: 'SARIF analysis results',
    extensions: ['sarif'],
    matches: (fields) => fields.has('runs.tool') || (fields.has('runs') && is(fields, '$schema', /sarif/)),
  },
  {
    mime: 'application/vnd.oai.openapi+json',
    description: 'OpenAPI description (JSON)',
    matches: (fields) => is(fields, 'openapi', /^3\.\d/) && hasAny(fields, 'info', 'paths'),
  },
  {
    mime: 'application/sparql-results+json',
    description: 'SPARQL query results (JSON)',
    extensions: ['srj'],
    matches: (fields) => hasAll(fields, 'head.vars', 'results.bindings'),
  },
  {
    mime: 'application/vnd.oci.image.manifest.v1+json',
    description: 'OCI image manifest',
    matches: (fields) => fields.get('config.mediaType') === 'application/vnd.oci.image.config.v1+json',
  },
  {
    mime: 'application/feed+json',
    description: 'JSON Feed',
    matches: (fields) => is(fields, 'version', /jsonfeed\.org/),
  },
  {
    mime: 'application/x-gerber-job',
    description: 'Gerber job file',
    extensions: ['gbrjob'],
    matches: (fields) => hasAll(fields, 'Header.GenerationSoftware', 'GeneralSpecs'),
  },
  {
    mime: 'video/lottie+json',
    description: 'Lottie animation',
    extensions: ['lot'],
    matches: (fields) => hasAll(fields, 'fr', 'ip', 'op', 'w', 'h'),
  },
  {
    mime: 'application/vnd.excalidraw+json',
    description: 'Excalidraw drawing',
    extensions: ['excalidraw'],
    matches: (fields) => fields.get('type') === 'excalidraw' && fields.has('elements'),
  },
  // https://hl7.org/fhir/json.html. Cloud services have a `resourceType` too, but other keys beside it.
  {
    mime: 'application/fhir+json',
    description: 'FHIR health resource (JSON)',
    aliases: ['application/json+fhir'],
    matches: (fields) =>
      is(fields, 'resourceType', /^[A-Z][A-Za-z]+$/) &&
      (is(fields, 'resourceType', COMMON_FHIR_RESOURCE) || hasAny(fields, ...FHIR_ELEMENTS)),
  },
  {
    mime: 'application/ld+json',
    description: 'JSON-LD document',
    extensions: ['jsonld'],
    matches: (fields) => hasAny(fields, '@context', '@graph', '[].@context', '[].@id'),
  },
];
