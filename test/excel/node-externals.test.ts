import { execFileSync } from 'node:child_process';
import path from 'node:path';
import { dependencies } from '../../package.json';
import { nodeExternals } from '../../scripts/node-externals';

const externals = nodeExternals();

test.each([
  ['zod', true],
  ['@noble/hashes/sha2', true],
  ['flatbush', false],
  ['clipper2-ts', false],
  ['./zod', false],
])('Node loads %s by itself: %s', (name, external) => expect(externals.test(name)).toBe(external));

test('what is not bundled loads in a Node that cannot require ES modules', () => {
  const flags = ['--no-experimental-require-module'].filter((flag) => process.allowedNodeEnvironmentFlags.has(flag));
  // The root of @noble/hashes refuses to load on purpose.
  const names = Object.keys(dependencies).map((name) => name.replace('@noble/hashes', '$&/sha2'));
  const script = `${JSON.stringify(names.filter((name) => externals.test(name)))}.forEach(require); console.log('loaded')`;
  const options = { cwd: path.resolve(__dirname, '../..'), encoding: 'utf8' };
  expect(execFileSync(process.execPath, [...flags, '-e', script], options)).toBe('loaded\n');
});
