import { createReadStream, existsSync, statSync } from 'node:fs'
import { join, resolve, sep } from 'node:path'

/** Real models, fonts and sprites. They are read in place and are no part of the project. */
export const samplesFolder = resolve(
  process.env.DIORAMA_SAMPLES ?? join(import.meta.dirname, '../../../shared/samples'),
)
export const hasSamples = existsSync(samplesFolder)

/** Serves the samples at /samples/, with true 404s. */
export function samplesServer() {
  return {
    name: 'samples-server',
    configureServer(server) {
      server.middlewares.use('/samples', (request, response) => {
        const file = join(samplesFolder, decodeURIComponent(request.url.split('?')[0]))
        const stats = file.startsWith(samplesFolder + sep) ? statSync(file, { throwIfNoEntry: false }) : undefined
        if (!stats?.isFile()) return void response.writeHead(404).end()
        createReadStream(file).pipe(response.writeHead(200, { 'content-length': stats.size }))
      })
    },
  }
}
