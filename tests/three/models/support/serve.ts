export interface Fault {
  status?: number
  headers?: Record<string, string>
  needs?: string
  noCors?: boolean
  silent?: boolean
  stallAfter?: number
  cutAfter?: number
  drip?: number
}

export const otherOrigin = await (await fetch('/faults/origin')).text()

/** A new folder on the fault server. `put` returns the file's escaped URL. */
export function serve() {
  const folder = `/faults/${crypto.randomUUID()}/`
  return {
    folder,
    async put(name: string, body: BodyInit, fault: Fault = {}) {
      const url = folder + name.split('/').map(encodeURIComponent).join('/')
      await fetch(url, { method: 'PUT', body, headers: { 'x-fault': JSON.stringify(fault) } })
      return url
    },
    async requests(): Promise<{ path: string; headers: Record<string, string>; isOpen: boolean }[]> {
      return (await fetch(`/faults/log?${folder}`)).json()
    },
  }
}
