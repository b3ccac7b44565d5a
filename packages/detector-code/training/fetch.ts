import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Package } from './packages.js';

const KEYRING = '/usr/share/keyrings/debian-archive-keyring.gpg';
const ARCHIVE = /\.(?:tar\.(?:gz|xz|bz2)|tgz|deb)$/;

function run(command: string, words: readonly string[], cwd: string): void {
  const { status, error } = spawnSync(command, words, { cwd, stdio: ['ignore', 'ignore', 'inherit'] });
  if (status !== 0) throw new Error(`${command} could not fetch the packages`, { cause: error });
}

/** The Debian mirror that this system uses. */
function mirror(): string {
  const uris = execFileSync('apt-get', ['indextargets', '--format', '$(REPO_URI)', 'Label: Debian'], {
    encoding: 'utf8',
  });
  const [uri] = uris.split('\n');
  if (!uri) throw new Error('Training needs a Debian system on which "apt-get update" has been run');
  return uri;
}

/** apt gets lists of its own in the cache, so the system's are left as they are. */
function fetchDebian(packages: readonly Package[], origin: string, folder: string): void {
  const [suite, isBinary] = origin.split('-');
  const sources = join(folder, 'sources.list');
  const lists = join(folder, 'lists');
  const settings = [
    `Dir::Etc::SourceList=${sources}`,
    'Dir::Etc::SourceParts=-',
    'Acquire::GzipIndexes=false',
    `Dir::State::Lists=${lists}`,
    `Dir::Cache=${folder}`,
  ].flatMap((setting) => ['-o', setting]);
  mkdirSync(join(lists, 'partial'), { recursive: true });
  writeFileSync(sources, `${isBinary ? 'deb' : 'deb-src'} [signed-by=${KEYRING}] ${mirror()} ${suite} main\n`);
  run('apt-get', [...settings, 'update'], folder);
  const names = packages.map(({ name }) => name);
  const command = isBinary ? ['download'] : ['source', '--download-only', '--tar-only', '--only-source'];
  run('apt-get', [...settings, ...command, ...names], folder);
}

const listings = new Map<string, string[]>();

/** The package's own archives, without Debian's packaging. */
export function archivesOf({ origin, name }: Package, cache: string): string[] {
  const folder = join(cache, origin);
  if (!listings.has(folder)) listings.set(folder, existsSync(folder) ? readdirSync(folder).sort() : []);
  const prefix = origin === 'npm' ? `${name.replace(/^@/, '').replace(/[/@]/g, '-')}.` : `${name}_`;
  return (listings.get(folder) ?? [])
    .filter((file) => file.startsWith(prefix) && ARCHIVE.test(file) && !file.includes('.debian.tar'))
    .map((file) => join(folder, file));
}

/** Downloads what the cache lacks. Nothing in a package is ever run. */
export function fetchPackages(packages: readonly Package[], cache: string): void {
  const missing = packages.filter((each) => archivesOf(each, cache).length === 0);
  for (const origin of new Set(missing.map((each) => each.origin))) {
    const wanted = missing.filter((each) => each.origin === origin);
    const folder = join(cache, origin);
    mkdirSync(folder, { recursive: true });
    console.log(`Fetching ${wanted.length} packages from ${origin}`);
    if (origin !== 'npm') fetchDebian(wanted, origin, folder);
    else run('npm', ['pack', '--ignore-scripts', '--loglevel=error', ...wanted.map(({ name }) => name)], folder);
  }
  listings.clear();
}
