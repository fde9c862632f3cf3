const FROM_THE_RUNNER = /^(NODE_ENV|NODE_PATH|TEST|MODE|DEV|PROD|SSR|BASE_URL|VITEST.*|GIT_(DIR|INDEX_FILE|WORK_TREE)|npm_(package_.*|lifecycle_.*|config_local_prefix))$/

/** The environment of a user's shell, which lacks what npm and Vitest tell their children, such as NODE_ENV=test. */
export const userEnvironment = {
  ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !FROM_THE_RUNNER.test(name))),
  NUXT_TELEMETRY_DISABLED: '1',
}
