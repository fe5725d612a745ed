// Launches the Chromium that is installed on this machine. Playwright downloads no browser here.
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from 'playwright-core';

const NAMES = ['chromium', 'chromium-browser'];

function findChromium() {
  const { CHROMIUM, PATH = '' } = process.env;
  if (CHROMIUM) {
    if (existsSync(CHROMIUM)) return CHROMIUM;
    throw new Error(`CHROMIUM is set to ${CHROMIUM}, which does not exist.`);
  }
  const folders = PATH.split(delimiter).filter(Boolean);
  const found = NAMES.flatMap((name) => folders.map((dir) => join(dir, name))).find(existsSync);
  if (found) return found;
  throw new Error(
    'Chromium is not on PATH. Install it (apt-get install chromium), or set CHROMIUM to its path.',
  );
}

const optionsWith = (args) => ({
  executablePath: findChromium(),
  args: ['--disable-gpu', '--disable-quic', ...args],
});

/** A headless Playwright `Browser`, which the caller closes. */
export function launchChromium(args = []) {
  return chromium.launch(optionsWith(args));
}

/** A `BrowserContext` that stores its data in `folder`. Those of `launchChromium` keep it in memory. */
export function launchProfile(folder) {
  return chromium.launchPersistentContext(folder, optionsWith([]));
}
