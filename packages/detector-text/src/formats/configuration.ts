import type { DetectionInput } from '@filesniff/core';
import { ALSO_BINARY, HEURISTIC, MARK_OPTIONAL, type TextFormat, type TextSample } from '../format.js';
import { settingsSyntax } from '../syntax/settings.js';
import { isYaml } from '../syntax/yaml.js';

const YAML = 'application/yaml';
const TOML = 'application/toml';
const INI = 'text/x-ini';
const OPENAPI = 'application/vnd.oai.openapi';
const BUILDSTREAM = 'application/buildstream+yaml';

/** Settings below a comment in the manner of HTML, or with a first key in angle brackets. */
const SETTINGS_BEHIND_MARKUP =
  /^\s*(?:<!--[^<]{0,2048}?-->\s*(?:#.*\n\s*)?(?:---|- |\[[\w.]|[\w.-]{1,80} ?[:=])|<[^<>\n]{1,80}>[\w.-]{0,80} ?[:=]\s)/;

const isNotHtml = ({ found, types, text = '' }: DetectionInput): boolean =>
  !found || !types.isA(found, 'text/html') || SETTINGS_BEHIND_MARKUP.test(text);

function checkYaml(sample: TextSample): boolean | string {
  if (!isYaml(sample)) return false;
  const { body } = sample;
  if (/^openapi: ["']?3\.\d/m.test(body)) return OPENAPI;
  const isElement =
    /^kind: [a-z_]+$/m.test(body) && /^(?:sources:\n *- kind:|(?:build-|runtime-)?depends:\n.*\.bst)/m.test(body);
  return isElement ? BUILDSTREAM : true;
}

function checkSettings(sample: TextSample): string | undefined {
  const syntax = settingsSyntax(sample);
  return syntax && (syntax === 'toml' ? TOML : INI);
}

const INI_DIALECT = { parent: INI, comments: ['#', ';'] } as const;
const UNIT_SECTIONS = [
  'Unit',
  'Install',
  'Service',
  'Socket',
  'Mount',
  'Automount',
  'Swap',
  'Path',
  'Timer',
  'Slice',
  'Scope',
];

export const configuration: readonly TextFormat[] = [
  // RFC 9512
  {
    mime: YAML,
    description: 'YAML document',
    extensions: ['yaml', 'yml'],
    aliases: ['text/yaml', 'text/x-yaml', 'application/x-yaml'],
    ...HEURISTIC,
    container: true,
    fits: isNotHtml,
    comments: ['#'],
    pattern: /^(?:---|- |%YAML |%TAG |["']?[\w$@./-]{1,80}["']?:\s)/,
    check: (sample) => (sample.body[0] === '%' ? { confidence: 'certain' } : checkYaml(sample)),
  },
  {
    mime: 'application/raml+yaml',
    description: 'RAML API description',
    extensions: ['raml'],
    ...MARK_OPTIONAL,
    opens: '#%RAML ',
  },
  { mime: OPENAPI, description: 'OpenAPI description (YAML)', parent: YAML, ...MARK_OPTIONAL },
  { mime: BUILDSTREAM, description: 'BuildStream element', alsoNamed: ['bst'], ...MARK_OPTIONAL },
  {
    mime: TOML,
    description: 'TOML document',
    extensions: ['toml'],
    aliases: ['text/x-toml'],
    ...MARK_OPTIONAL,
    fits: isNotHtml,
  },
  {
    mime: INI,
    description: 'INI settings',
    extensions: ['ini'],
    alsoNamed: ['cfg', 'conf'],
    ...HEURISTIC,
    container: true,
    fits: isNotHtml,
    comments: ['#', ';'],
    pattern: /^(?:\[|[\w.-]{1,80}[ \t]*=)/,
    check: checkSettings,
  },
  // freedesktop.org Desktop Entry Specification
  {
    mime: 'application/x-desktop',
    description: 'Desktop entry',
    extensions: ['desktop'],
    aliases: ['application/x-gnome-app-info'],
    alsoNamed: ['directory', 'kdelnk'],
    ...INI_DIALECT,
    opens: ['[Desktop Entry]', '[Desktop Action ', '[KDE Desktop Entry]', '#!/usr/bin/env xdg-open\n[Desktop Entry]'],
  },
  // systemd.unit(5)
  {
    mime: 'text/x-systemd-unit',
    description: 'systemd unit',
    extensions: ['service', 'socket', 'timer', 'mount', 'automount', 'slice', 'target'],
    alsoNamed: ['swap', 'path', 'device', 'scope'],
    ...INI_DIALECT,
    ...MARK_OPTIONAL,
    opens: UNIT_SECTIONS.map((name) => `[${name}]`),
    pattern: /^\[[A-Z][a-z]+\]/,
    contains:
      /^(?:Description|Documentation|SourcePath|After|Before|Wants|Requires|(?:Wanted|Required)By|Alias|Condition\w+|Exec\w+|Listen\w+|Environment\w*|Restart|What|Where|On[A-Z]\w+|Path[CEM]\w+|\w+Max|Limit[A-Z]+) ?=/m,
  },
  {
    mime: 'text/x-dbus-service',
    description: 'D-Bus service',
    alsoNamed: ['service'],
    ...INI_DIALECT,
    opens: '[D-BUS Service]',
  },
  {
    mime: 'application/vnd.flatpak.ref',
    description: 'Flatpak reference',
    extensions: ['flatpakref'],
    ...INI_DIALECT,
    opens: '[Flatpak Ref]',
  },
  {
    mime: 'application/vnd.flatpak.repo',
    description: 'Flatpak repository',
    extensions: ['flatpakrepo'],
    ...INI_DIALECT,
    opens: '[Flatpak Repo]',
  },
  {
    mime: 'application/x-mswinurl',
    description: 'Internet shortcut',
    extensions: ['url'],
    ...INI_DIALECT,
    opens: ['[InternetShortcut', '[DEFAULT]', '[{000214A0-'],
    contains: /^\[InternetShortcut\]|^BASEURL=/im,
  },
  {
    mime: 'text/x-ms-regedit',
    description: 'Windows registry entries',
    extensions: ['reg'],
    aliases: ['application/x-ms-regedit'],
    opens: ['REGEDIT', 'Windows Registry Editor Version '],
    pattern: /^(?:REGEDIT4?|Windows Registry Editor Version \d\.\d\d) *(?:\n|$)/,
  },
  {
    mime: 'application/inf',
    description: 'Windows setup information',
    extensions: ['inf'],
    aliases: ['application/x-setupscript', 'application/x-wine-extension-inf'],
    ...INI_DIALECT,
    ...MARK_OPTIONAL,
    opens: ['[Version]', '[Strings]', '[AutoRun'],
    contains: /^[ \t]*signature[ \t]*=[ \t]*"?\$(?:windows|chicago)|^\[autorun[\].]/im,
  },
  {
    mime: 'application/x-cisco-vpn-settings',
    description: 'Cisco VPN profile',
    alsoNamed: ['pcf'],
    ...INI_DIALECT,
    opens: '[main]',
    contains: /^!?(?:enc_GroupPwd|AuthType)=/m,
  },
  {
    mime: 'application/x-netshow-channel',
    description: 'Windows Media station',
    extensions: ['nsc'],
    ...INI_DIALECT,
    opens: '[Address]',
    binaryTail: true,
    contains: /^(?:NSC Format Version=|IP Port=0x)/m,
  },
  {
    mime: 'application/x-jigdo',
    description: 'Jigsaw download',
    extensions: ['jigdo'],
    ...INI_DIALECT,
    ...MARK_OPTIONAL,
    opens: ['[Jigdo]', 'JigsawDownload template '],
    binaryTail: true,
  },
  {
    mime: 'application/x-godot-scene',
    description: 'Godot scene',
    extensions: ['tscn', 'escn'],
    opens: '[gd_scene ',
    comments: [';'],
  },
  {
    mime: 'application/x-godot-resource',
    description: 'Godot resource',
    extensions: ['tres'],
    ...ALSO_BINARY,
    opens: '[gd_resource ',
    comments: [';'],
  },
  {
    mime: 'application/x-godot-project',
    description: 'Godot project',
    extensions: ['godot'],
    ...INI_DIALECT,
    ...MARK_OPTIONAL,
    opens: 'config_version=',
    contains: /^config\/name=/m,
  },
  {
    mime: 'application/x-openvpn-profile',
    description: 'OpenVPN profile',
    extensions: ['ovpn'],
    ...MARK_OPTIONAL,
    opens: ['client\n', 'tls-client\n', 'dev tun', 'dev tap'],
    comments: ['#', ';'],
    contains: /^remote \S/m,
  },
  {
    mime: 'text/x-iptables',
    description: 'iptables rules',
    extensions: ['iptables'],
    ...MARK_OPTIONAL,
    opens: ['*filter', '*nat', '*mangle', '*raw', '*security'],
    comments: ['#'],
    contains: /^(?::\w+ (?:ACCEPT|DROP|-)|-A \w+ -)/m,
  },
  // RFC 9309
  {
    mime: 'text/x-robots',
    description: 'Robots exclusion rules',
    opens: ['User-agent:', 'Sitemap:'],
    comments: ['#'],
    contains: /^(?:dis)?allow:/im,
  },
  {
    mime: 'text/cache-manifest',
    description: 'Web application cache manifest',
    extensions: ['appcache'],
    alsoNamed: ['manifest'],
    opens: 'CACHE MANIFEST',
    pattern: /^CACHE MANIFEST(?:\s|$)/,
  },
  {
    mime: 'text/vnd.sun.j2me.app-descriptor',
    description: 'Java ME application descriptor',
    extensions: ['jad'],
    ...MARK_OPTIONAL,
    opens: ['MIDlet-', 'MicroEdition-'],
    pattern: /^[\w-]+:/,
  },
  {
    mime: 'text/spdx',
    description: 'SPDX bill of materials',
    extensions: ['spdx'],
    ...MARK_OPTIONAL,
    opens: 'SPDXVersion:',
    comments: ['#'],
  },
  // Adobe PostScript Printer Description File Format Specification
  {
    mime: 'application/vnd.cups-ppd',
    description: 'PostScript printer description',
    extensions: ['ppd'],
    opens: '*PPD-Adobe:',
  },
];
