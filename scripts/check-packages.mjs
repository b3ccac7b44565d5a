// Checks each package as it would be published: its manifest with publint, its declarations with attw.
import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { packages } from './workspace.mjs';

for (const { folder, manifest } of packages) {
  const scratch = mkdtempSync(join(tmpdir(), 'filesniff-pack-'));
  execFileSync('npm', ['pack', '--ignore-scripts', '--silent', '--pack-destination', scratch], { cwd: folder });
  const tarball = join(scratch, readdirSync(scratch)[0]);
  // An entry with no `require` condition is an ES module on purpose.
  const moduleOnly = Object.entries(manifest.exports).filter(([, target]) => target.default && !target.require);
  const excluded = moduleOnly.flatMap(([subpath]) => ['--exclude-entrypoints', subpath]);
  const results = [
    spawnSync('npx', ['publint', 'run', tarball, '--strict'], { encoding: 'utf8' }),
    spawnSync('npx', ['attw', tarball, '--profile', 'node16', ...excluded], { encoding: 'utf8' }),
  ];
  const problems = results.filter(({ status }) => status !== 0).map(({ stdout, stderr }) => stdout + stderr);
  if (!existsSync(join(folder, 'README.md'))) problems.push('It has no README.md');
  console.log(`${manifest.name}: ${problems.length === 0 ? 'sound' : `\n${problems.join('\n')}`}`);
  if (problems.length > 0) process.exitCode = 1;
  rmSync(scratch, { recursive: true });
}
