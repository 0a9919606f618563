import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from 'playwright-core';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'chrome.exe'];

/** Keeps the browser from making connections of its own. */
const FLAGS = [
  '--disable-gpu',
  '--disable-quic',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
];

function findChromium() {
  const folders = (process.env.PATH ?? '').split(delimiter);
  const found = NAMES.flatMap((name) => folders.map((folder) => join(folder, name))).find((path) => existsSync(path));
  if (!found)
    throw new Error('No Chromium on PATH. Install it (apt-get install chromium), or set CHROMIUM to its path.');
  return found;
}

/** Starts the system's Chromium, headless and with an empty profile. The caller closes the browser. */
export const launchChromium = () =>
  chromium.launch({ executablePath: process.env.CHROMIUM || findChromium(), args: FLAGS });
