import fc from 'fast-check'
import { expect, test } from 'vitest'
import { declaredUniforms } from '../../../src/core/three/shaders/declaredUniforms'
import { findSourceLine } from '../../../src/core/three/internals/findSourceLine'

const chunks = { inner: 'float a;\nfloat b;', outer: '\n#include <inner>\nfloat c;\n' }
const expand = text => text.replace(/#include <(\w+)>/g, (_, name) => expand(chunks[name]))

test("finds the user's line behind any prefix and includes", () => {
  const lines = fc.array(fc.constantFrom('', 'x = 1;', '#include <inner>', '#include <outer>'))
  fc.assert(
    fc.property(lines, lines, fc.nat(80), (before, after, prefix) => {
      const own = [...before, 'oops;', ...after].join('\n')
      const compiled = '#define A\n'.repeat(prefix) + expand(own)
      expect(findSourceLine(own, compiled, compiled.split('\n').indexOf('oops;') + 1, chunks)).toBe(before.length + 1)
    }),
    { seed: 6 },
  )
})

test("finds a line in or before an unrolled loop, and none for a line of three's own", () => {
  const own =
    'bad;\n#pragma unroll_loop_start\nfor (int i = 0; i < 3; i++) {\nsum += a[ i ];\n}\n#pragma unroll_loop_end'
  const compiled = 'prefix;\nbad;\n\nsum += a[ 0 ];\n\nsum += a[ 1 ];\n\nsum += a[ 2 ];\n'
  expect([1, 2, 6].map(line => findSourceLine(own, compiled, line, chunks))).toEqual([undefined, 1, 4])
})

test("reads uniform declarations, but not comments or three's own", () => {
  const source =
    'uniform highp float a, b[2]; // uniform float c;\n/* uniform int d; */ uniform vec3[4] e;\nuniform mat4 viewMatrix;\nuniform\n sampler2D f;'
  expect(Object.fromEntries(declaredUniforms(source))).toEqual({
    a: 'float',
    b: 'float[]',
    e: 'vec3[]',
    f: 'sampler2D',
  })
})
