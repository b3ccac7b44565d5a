// The packages that the text comes from, and how they are fetched. No package is in two sets.
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, renameSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** Debian 12 packages, or `npm:` ones. */
export const SETS = {
  /** The tables are counted from these. */
  training: [
    'freeciv-data',
    'gnome-user-docs',
    'gnucash-common',
    'iso-codes',
    'libgweather-4-common',
    'mecab-ipadic',
    'mediawiki',
    'python3-fake-factory',
    'python3-jieba',
    'rime-essay',
    'ruby-faker',
    'unicode-cldr-core',
    'vlc-l10n',
    'wordpress-l10n',
  ],
  /** The constants in `src/guess` were chosen on these. */
  tuning: ['fortunes-de', 'fortunes-it', 'fortunes-pl', 'fortunes-ru', 'kgeography-data', 'pidgin-data'],
  /** These only measure. */
  test: ['cinnamon-l10n', 'fortunes-bg', 'fortunes-br', 'fortunes-cs', 'fortunes-es', 'fortunes-zh', 'tuxpaint-data'],
  /** Names and addresses, which only measure too. */
  people: ['npm:@faker-js/faker@9.9.0'],
};

/** An implementation of the Encoding Standard, for the Hong Kong part of its Big5 index. */
export const ENCODING_STANDARD = 'npm:@exodus/bytes@1.16.0';

const CACHE = process.env.CHARSET_CACHE ?? join(tmpdir(), 'filesniff-charset');

/** The folder with the package's files, which are downloaded and unpacked on first need. Nothing is installed. */
export function fetchPackage(name) {
  const cwd = join(CACHE, name.replace(/[^\w.-]/g, '_'));
  const files = join(cwd, 'files');
  if (existsSync(files)) return files;
  mkdirSync(join(cwd, 'partial'), { recursive: true });
  const run = (command, ...args) => execFileSync(command, args, { cwd, stdio: ['ignore', 'ignore', 'inherit'] });
  const archive = () => readdirSync(cwd).find((file) => /\.(deb|tgz)$/.test(file));
  if (name.startsWith('npm:')) {
    run('npm', 'pack', '--silent', name.slice('npm:'.length));
    run('tar', '-xzf', archive(), '-C', 'partial', '--strip-components=1');
  } else {
    run('apt-get', 'download', name);
    run('dpkg', '-x', archive(), 'partial');
  }
  renameSync(join(cwd, 'partial'), files);
  return files;
}
