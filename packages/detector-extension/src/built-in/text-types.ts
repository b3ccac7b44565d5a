import type { TypeDefinition } from '@filesniff/core';
import { define } from './row.js';

const markup = define({ parent: 'text/plain' }, [
  ['text/asciidoc', 'AsciiDoc document', 'adoc asciidoc', 'text/x-asciidoc'],
  ['text/css', 'CSS style sheet', 'css'],
  ['text/gemini', 'Gemini document', 'gmi'],
  ['text/less', 'Less style sheet', 'less', 'text/x-less'],
  ['text/stylus', 'Stylus style sheet', 'styl stylus'],
  ['text/vnd.typst', 'Typst document', 'typ', 'text/x-typst'],
  ['text/x-haml', 'Haml template', 'haml'],
  ['text/x-nfo', 'NFO document', 'nfo'],
  ['text/x-pod', 'Perl documentation', 'pod'],
  ['text/x-pug', 'Pug template', 'pug jade', 'text/jade'],
  ['text/x-quarto', 'Quarto document', 'qmd'],
  ['text/x-r-markdown', 'R Markdown document', 'rmd'],
  ['text/x-rdoc', 'RDoc document', 'rdoc'],
  ['text/x-rst', 'reStructuredText document', 'rst rest', 'text/prs.fallenstein.rst'],
  ['text/x-sass', 'Sass style sheet', 'sass'],
  ['text/x-scss', 'SCSS style sheet', 'scss'],
  ['text/x-textile', 'Textile document', 'textile'],
]);

const settingsAndData = define({ parent: 'text/plain' }, [
  ['application/edn', 'EDN data', 'edn'],
  ['application/graphql', 'GraphQL document', 'graphql gql graphqls'],
  ['application/n-quads', 'N-Quads RDF data', 'nq'],
  ['application/trig', 'TriG RDF data', 'trig', 'application/x-trig'],
  ['text/csv-schema', 'CSV schema', 'csvs'],
  ['text/n3', 'Notation3 RDF data', 'n3'],
  ['text/uri-list', 'List of URIs', 'uri uris urls'],
  ['text/x-bicep', 'Bicep template', 'bicep'],
  ['text/x-cabal', 'Cabal package description', 'cabal'],
  ['text/x-checksums', 'List of checksums', 'sha256 md5 sha1 sha512 md5sum md5sums sha256sum'],
  ['text/x-dhall', 'Dhall configuration', 'dhall'],
  ['text/x-dotenv', 'Environment variables', 'env'],
  ['text/x-hcl', 'HCL configuration', 'hcl tf tfvars'],
  ['text/x-java-properties', 'Java properties', 'properties', 'text/properties text/x-properties'],
  ['text/x-jsonnet', 'Jsonnet source', 'jsonnet libsonnet'],
  ['text/x-kdl', 'KDL document', 'kdl'],
  ['text/x-meson', 'Meson build script', ''],
  ['text/x-ninja', 'Ninja build file', 'ninja'],
  ['text/x-pkg-config', 'pkg-config description', 'pc'],
  ['text/x-prisma', 'Prisma schema', 'prisma'],
  ['text/x-rpm-spec', 'RPM spec file', 'spec'],
]);

const yamlVocabularies = define({ parent: 'application/yaml' }, [
  ['text/x-kaitai-struct', 'Kaitai Struct definition', 'ksy'],
]);

export const textTypes: readonly TypeDefinition[] = [...markup, ...settingsAndData, ...yamlVocabularies];
