// Finds the browsers that tests and benchmarks run in, and installs those that are missing.
import { spawnSync } from 'node:child_process'
import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { chromium } from 'playwright'

const CHROMIUM = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome', 'chrome.exe']

function onPath(names) {
  const folders = (process.env.PATH ?? '').split(delimiter)
  return names.flatMap(name => folders.map(folder => join(folder, name))).find(existsSync)
}

const fromPlaywright = () => [chromium.executablePath()].find(existsSync)
const run = command => spawnSync(command, { shell: true, stdio: ['ignore', 2, 2], timeout: 480_000 })

function installWithApt(packages) {
  if (process.getuid?.() !== 0 || !existsSync('/etc/debian_version')) return
  // Two test files may get here at once, so the second waits for the first one's lock.
  run(`apt-get update -qq; apt-get -o DPkg::Lock::Timeout=400 install -y -qq --no-install-recommends ${packages}`)
}

function install() {
  console.error('No Chromium found: installing one.')
  installWithApt('chromium')
  if (!onPath(CHROMIUM)) run('npx playwright install --no-shell chromium')
  return onPath(CHROMIUM) ?? fromPlaywright()
}

function findBrowser() {
  const setting = process.env.CHROME_PATH
  if (setting && !existsSync(setting))
    throw new Error(`CHROME_PATH is "${setting}", but there is no such file. Correct it, or unset it to search PATH.`)
  const found = setting || onPath(CHROMIUM) || fromPlaywright() || install()
  if (found) return found
  throw new Error(
    'No Chromium found, and none could be installed. Run "sudo apt-get install chromium" or "npx playwright install chromium", or set CHROME_PATH to a Chrome or Chromium executable.',
  )
}

/** Playwright launch options. Software WebGL gives the same pixels on every machine. */
export function launchOptions(...args) {
  return { executablePath: findBrowser(), args: ['--use-angle=swiftshader', '--enable-unsafe-swiftshader', ...args] }
}

/** The names that each program has on PATH, and its Debian packages. Mesa gives Firefox and WebKit software WebGL. */
const PROGRAMS = {
  firefox: { names: ['firefox-esr', 'firefox'], packages: 'firefox-esr libgl1-mesa-dri libegl1 libgl1 libpci3' },
  webkit: { names: ['WebKitWebDriver'], packages: 'webkit2gtk-driver libgl1-mesa-dri libegl1 libgles2' },
  xvfb: { names: ['Xvfb'], packages: 'xvfb xauth' },
}

/** The path of `firefox`, of the driver of `webkit`, or of `xvfb`, the display that both need. */
export function findProgram(program) {
  const { names, packages } = PROGRAMS[program]
  if (!onPath(names)) {
    console.error(`No ${names[0]} found: installing it.`)
    installWithApt(packages)
  }
  const found = onPath(names)
  if (found) return found
  throw new Error(
    `No ${names[0]} found on PATH, and it could not be installed. The tests in Firefox and WebKit need ` +
      `Linux. On Debian, run "sudo apt-get install ${packages}".`,
  )
}
