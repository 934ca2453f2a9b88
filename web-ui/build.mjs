// Installs and bundles for Maven. Most builds of the project pass through this module without
// having touched it, so each step runs only when the content of its inputs has changed.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readFileSync, readdirSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

const manifests = ['package.json', 'package-lock.json', '.npmrc'];
const sources = ['index.html', 'vite.config.ts', 'tsconfig.json', 'src'];

function filesIn(path) {
  if (!statSync(path).isDirectory()) return [path];
  return readdirSync(path)
    .toSorted()
    .flatMap((name) => filesIn(join(path, name)));
}

function digestOf(inputs) {
  // Some packages are native, so a folder shared between two systems needs a new install.
  const hash = createHash('sha256').update(`${process.platform} ${process.arch}`);
  for (const file of inputs.flatMap(filesIn).filter((path) => !path.endsWith('.test.ts'))) {
    hash.update(`\0${file}\0`).update(readFileSync(file));
  }
  return hash.digest('hex');
}

function runIfChanged({ command, inputs, output, stamp }) {
  const digest = digestOf(inputs);
  if (existsSync(output) && existsSync(stamp) && readFileSync(stamp, 'utf8') === digest) {
    console.log(`Up to date: ${command}`);
    return;
  }
  rmSync(stamp, { force: true });
  const { status } = spawnSync(command, { shell: true, stdio: 'inherit' });
  if (status !== 0) {
    console.error(`The dashboard was not built, because "${command}" failed.`);
    process.exit(1);
  }
  writeFileSync(stamp, digest);
}

runIfChanged({
  command: 'npm ci --include=dev --prefer-offline',
  inputs: manifests,
  output: 'node_modules/vite',
  stamp: 'node_modules/.inputs.sha256',
});
runIfChanged({
  command: 'npm run bundle',
  inputs: [...manifests, ...sources],
  output: 'target/classes/META-INF/resources/index.html',
  stamp: 'target/bundle-inputs.sha256',
});
