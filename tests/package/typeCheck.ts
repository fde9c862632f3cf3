import { run } from './run'

/** Runs an app's vue-tsc. Rejects with the type errors, or returns the files that were checked. */
export function typeCheck(app: string, config = 'tsconfig.json'): Promise<string> {
  return run(`node node_modules/vue-tsc/bin/vue-tsc.js -p ${config} --noEmit --listFiles`, app).catch(
    ({ message }: Error) => {
      throw new Error(message.replace(/^\S+\.([cm]?ts|vue)\n/gm, ''))
    },
  )
}
