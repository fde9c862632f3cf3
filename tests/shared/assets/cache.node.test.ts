import fc from 'fast-check'
import { expect, test } from 'vitest'
import { CountedCache } from '../../../src/core/shared/assets/AssetCache'
import { DisposableScope } from '../../../src/core/shared/resources/DisposableScope'

function setUp() {
  const cache = new CountedCache()
  const loads = []
  const kind = {
    name: 'test',
    weigh: value => value.length,
    load: async source => {
      loads.push(source)
      return source
    },
  }
  async function use(source, options = {}) {
    const disposables = new DisposableScope()
    await cache.acquire(kind, source, options, disposables).result
    return disposables
  }
  return { cache, loads, use }
}

test('keeps what is in use, and the most recently used of the rest', async () => {
  await fc.assert(
    fc.asyncProperty(fc.array(fc.constantFrom(...'abcde'), { maxLength: 30 }), fc.nat(3), async (toggles, limit) => {
      const { cache, loads, use } = setUp()
      cache.maxUnused = limit
      const inUse = new Map()
      let unused = []
      for (const source of toggles) {
        if (inUse.has(source)) {
          inUse.get(source).dispose()
          inUse.delete(source)
          unused = [source, ...unused].slice(0, limit)
        } else {
          inUse.set(source, await use(source))
          expect(loads.splice(0)).toEqual(unused.includes(source) ? [] : [source])
          unused = unused.filter(other => other !== source)
        }
        expect(cache.size).toBe(inUse.size + unused.length)
      }
    }),
    { seed: 7 },
  )
})

test('an asset over the byte budget goes, and does not push the small ones out', async () => {
  const { cache, loads, use } = setUp()
  cache.maxUnusedBytes = 4
  for (const source of ['a', 'too-large', 'a', 'too-large']) (await use(source)).dispose()
  expect(loads).toEqual(['a', 'too-large', 'too-large'])
})

test('other headers are another asset, but their order is not', async () => {
  const { loads, use } = setUp()
  await use('a', { headers: { x: '1', y: '2' } })
  await use('a', { limits: undefined, headers: { y: '2', x: '1' } })
  expect(loads).toHaveLength(1)
  await use('a', { headers: { x: '2', y: '2' } })
  expect(loads).toHaveLength(2)
})

test('clear forgets one source, or all', async () => {
  const { cache, loads, use } = setUp()
  for (const source of 'ab') await use(source)
  cache.clear('a')
  for (const source of 'ab') await use(source)
  expect(loads).toEqual(['a', 'b', 'a'])
  cache.clear()
  expect(cache.size).toBe(0)
})
