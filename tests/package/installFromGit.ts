import { mkdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { run } from './run'

/** Commits `checkout` to a repository in the new folder `app`, and installs it there by its git URL. */
export async function installFromGit(checkout: string, app: string): Promise<void> {
  const repository = join(app, 'library.git')
  const git = `git --git-dir="${repository}" --work-tree="${checkout}" -c user.name=Test -c user.email=test@example.com -c commit.gpgsign=false`
  mkdirSync(app)
  writeFileSync(join(app, 'package.json'), '{}')
  await run(`${git} init -q && ${git} add -A && ${git} commit -q --no-verify -m Test`, checkout)
  await run(`npm install --prefer-offline --no-audit --no-fund "git+${pathToFileURL(repository)}"`, app)
}
