// Finds the Chromium that tests and benchmarks run in.
import { spawnSync } from 'node:child_process'
import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { chromium } from 'playwright'

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome', 'chrome.exe']

function onPath() {
  const folders = (process.env.PATH ?? '').split(delimiter)
  return NAMES.flatMap(name => folders.map(folder => join(folder, name))).find(existsSync)
}

const fromPlaywright = () => [chromium.executablePath()].find(existsSync)
const run = command => spawnSync(command, { shell: true, stdio: ['ignore', 2, 2], timeout: 480_000 })

function install() {
  console.error('No Chromium found: installing one.')
  if (process.getuid?.() === 0 && existsSync('/etc/debian_version')) run('apt-get update -qq && apt-get install -y -qq --no-install-recommends chromium')
  if (!onPath()) run('npx playwright install --no-shell chromium')
  return onPath() ?? fromPlaywright()
}

function findBrowser() {
  const setting = process.env.CHROME_PATH
  if (setting && !existsSync(setting)) throw new Error(`CHROME_PATH is "${setting}", but there is no such file. Correct it, or unset it to search PATH.`)
  const found = setting || onPath() || fromPlaywright() || install()
  if (found) return found
  throw new Error('No Chromium found, and none could be installed. Run "sudo apt-get install chromium" or "npx playwright install chromium", or set CHROME_PATH to a Chrome or Chromium executable.')
}

/** Playwright launch options. Software WebGL gives the same pixels on every machine. */
export function launchOptions(...args) {
  return { executablePath: findBrowser(), args: ['--use-angle=swiftshader', '--enable-unsafe-swiftshader', ...args] }
}
