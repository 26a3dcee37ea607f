// Finds a Chromium-based browser for the tests, or installs one.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import path from 'node:path';
import { chromium } from 'playwright-core';

const COMMANDS = ['chromium', 'google-chrome', 'google-chrome-stable', 'microsoft-edge', 'chrome.exe', 'msedge.exe'];
const WINDOWS_PROGRAMS = ['Google/Chrome/Application/chrome.exe', 'Microsoft/Edge/Application/msedge.exe'];
const MAC_PROGRAMS = ['Google Chrome', 'Microsoft Edge', 'Chromium'];

function candidates(): string[] {
  const { PATH = '', PROGRAMFILES, LOCALAPPDATA } = process.env;
  const windowsFolders = [PROGRAMFILES, process.env['PROGRAMFILES(X86)'], LOCALAPPDATA].flatMap(
    (folder) => folder ?? [],
  );
  return [
    ...COMMANDS.flatMap((command) => PATH.split(path.delimiter).map((folder) => path.join(folder, command))),
    ...windowsFolders.flatMap((folder) => WINDOWS_PROGRAMS.map((program) => path.join(folder, program))),
    ...MAC_PROGRAMS.map((name) => `/Applications/${name}.app/Contents/MacOS/${name}`),
    chromium.executablePath(),
  ];
}

function run(command: string, ...parameters: string[]): boolean {
  const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' };
  return spawnSync(command, parameters, { stdio: ['ignore', 2, 2], env }).status === 0;
}

function install(): void {
  const isRoot = process.getuid?.() === 0;
  const installedByApt =
    isRoot &&
    existsSync('/etc/debian_version') &&
    run('apt-get', 'update') &&
    run('apt-get', 'install', '--yes', '--no-install-recommends', 'chromium', 'fonts-noto-cjk');
  // On Ubuntu that package is only a pointer to a snap.
  if (installedByApt && candidates().some(existsSync)) return;
  const installer = path.join(path.dirname(require.resolve('playwright-core/package.json')), 'cli.js');
  run(process.execPath, installer, 'install', '--no-shell', ...(isRoot ? ['--with-deps'] : []), 'chromium');
}

export function findOrInstallBrowser(): string {
  const chosen = process.env.FABSHEET_BROWSER;
  if (chosen) {
    if (!existsSync(chosen)) throw new Error(`FABSHEET_BROWSER names ${chosen}, which does not exist.`);
    return chosen;
  }
  if (!candidates().some(existsSync)) install();
  const found = candidates().find(existsSync);
  if (!found)
    throw new Error('The tests need Chrome, Edge or Chromium. Install one, or set FABSHEET_BROWSER to its path.');
  return found;
}
