import { delimiter, join } from 'node:path'

const FROM_THE_RUNNER =
  /^(NODE_ENV|NODE_PATH|TEST|MODE|DEV|PROD|SSR|BASE_URL|VITEST.*|GIT_(DIR|INDEX_FILE|WORK_TREE)|npm_(package_.*|lifecycle_.*|config_local_prefix))$/

/**
 * The environment of a user's shell in an app, which lacks what npm and Vitest tell their children, such as
 * NODE_ENV=test. If the app has a Node of its own, that is the one that `node` runs.
 */
export function userEnvironment(app: string): NodeJS.ProcessEnv {
  return {
    ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !FROM_THE_RUNNER.test(name))),
    PATH: [join(app, 'node_modules/node/bin'), process.env.PATH].join(delimiter),
    NUXT_TELEMETRY_DISABLED: '1',
  }
}
