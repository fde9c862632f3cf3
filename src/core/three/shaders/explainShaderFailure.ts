import type { Material, Mesh, ShaderMaterial } from 'three'
import { DioramaError } from '../../shared/errors/DioramaError'
import type { Stage } from '../canvas/Stage'
import { findSourceLine } from '../internals/findSourceLine'
import { usesProgram } from '../internals/materialRecords'
import { shaderChunks } from '../internals/shaderChunks'
import { offSceneMaterials } from './offSceneMaterials'

/** One shader as the driver got it, and what the driver said. */
export interface CompiledPart {
  source: string
  log: string
}

const KINDS = ['vertex', 'fragment'] as const

function findMaterial(stage: Stage, program: unknown): Material | undefined {
  const renderer = stage.surface?.renderer
  const materials = [...(offSceneMaterials.get(stage)?.() ?? [])]
  stage.scene.traverse(object => materials.push(...[(object as Mesh).material ?? []].flat()))
  return renderer && materials.find(material => usesProgram(renderer, material, program))
}

function remedyFor(line: string): string {
  const chunk = /#include\s*<(.*?)>/.exec(line)?.[1]
  if (!chunk || shaderChunks()[chunk]) return 'Correct the GLSL.'
  return /^[sc]noise$/.test(chunk) ? 'Add "inject-shaders" to the canvas.' : "Name one of three's shader chunks."
}

/** The error for a program that did not compile or link, with the line in the source that the user wrote. */
export function explainShaderFailure(
  stage: Stage,
  program: unknown,
  parts: CompiledPart[],
  linkLog: string,
): DioramaError {
  const material = findMaterial(stage, program)
  const owner = material ? (material.name ? `"${material.name}"` : `a ${material.type}`) : 'a material'
  for (const [index, { source, log }] of parts.entries()) {
    const [, number, said] = /ERROR: \d+:(\d+): *(?:'' : )?(.*)/.exec(log) ?? []
    if (!said) continue
    const kind = KINDS[index]!
    const own = (material as ShaderMaterial | undefined)?.[`${kind}Shader`]
    const line = own ? findSourceLine(own, source, Number(number), shaderChunks()) : undefined
    const text = (line ? own!.split('\n')[line - 1] : source.split('\n')[Number(number) - 1])?.trim() ?? ''
    const where = line ? `line ${line}` : `line ${number} of the source that three assembled`
    return new DioramaError(
      'shader-failed',
      `The ${kind} shader of ${owner} does not compile. At ${where}, "${text}": ${said.trim()}. ${remedyFor(text)}`,
      { cause: log },
    )
  }
  const said = (parts[0]!.log + parts[1]!.log + linkLog).replaceAll('\0', '').trim().replace(/\.$/, '')
  return new DioramaError(
    'shader-failed',
    `The shaders of ${owner} do not link: ${said}. Give each a main(), and declare their varyings and uniforms alike.`,
    { cause: linkLog },
  )
}
