import { readFileSync } from 'node:fs'
import ts from 'typescript'

const isListener = ({ name }) => /^on[A-Z]/.test(name)
const toKebab = name => name.replace(/(?<=.)[A-Z]/g, '-$&').toLowerCase()

/** Listeners that are declared as props are events to the user. */
function splitProps(members) {
  return {
    props: members.filter(member => !isListener(member)),
    events: members.filter(isListener).map(member => ({
      ...member,
      name: toKebab(member.name.slice(2)),
      type: /^\((.*)\) => \w+$/.exec(member.type)?.[1] ?? member.type,
    })),
  }
}

/** The compiler macros' calls in a single-file component, by name. */
function findMacros(node, macros = {}) {
  if (ts.isCallExpression(node) && ts.isIdentifier(node.expression)) macros[node.expression.text] ??= node
  ts.forEachChild(node, child => void findMacros(child, macros))
  return macros
}

/** Reads the macros, as the component's finished type has lost the comments of its events. */
function readSingleFile(reader, name, file) {
  const { checker } = reader
  const { defineProps, withDefaults, defineEmits, defineSlots, defineExpose } = findMacros(file)
  const declared = macro => (macro ? reader.members(checker.getTypeFromTypeNode(macro.typeArguments[0]), name) : [])
  const defaults = new Map(
    withDefaults?.arguments[1].properties.map(({ name, initializer }) => [name.text, reader.source(initializer)]),
  )
  defaults.forEach((value, key) => value === 'undefined' && defaults.delete(key))
  const { props, events } = splitProps(declared(defineProps))
  const hasPlainSlot = !defineSlots && readFileSync(file.fileName, 'utf8').includes('<slot />')
  return {
    props: props.map(prop => ({ ...prop, default: prop.default ?? defaults.get(prop.name) })),
    events: [
      ...declared(defineEmits).map(event => ({ ...event, type: event.type.replace(/^\[(.*)\]$/, '$1') })),
      ...events,
    ],
    slots: hasPlainSlot
      ? [{ name: 'default', type: '', text: 'Its children.' }]
      : declared(defineSlots).map(slot => ({ ...slot, type: /^\(\w+: (.*)\) => /.exec(slot.type)?.[1] ?? '' })),
    exposed: defineExpose
      ? reader.members(checker.getTypeAtLocation(defineExpose.arguments[0]), name, { unwrapsRefs: true })
      : [],
    takesEngineProps:
      !!defineProps &&
      checker
        .getTypeFromTypeNode(defineProps.typeArguments[0])
        .getProperties()
        .some(prop => !reader.isOurs(prop)),
  }
}

function readSceneComponent(reader, name, type) {
  const { checker } = reader
  const instance = type.getConstructSignatures()[0].getReturnType()
  const typeOf = member => checker.getTypeOfSymbol(instance.getProperty(member))
  return {
    ...splitProps(reader.members(typeOf('$props'), name)),
    slots: [],
    exposed: reader.members(instance, name),
    takesEngineProps: true,
    // These differ only in their class.
    wraps: ['ThreeComponent', 'PixiComponent', 'Of'].includes(type.aliasSymbol?.name)
      ? checker.getNonNullableType(typeOf('object')).symbol.name
      : undefined,
  }
}

/** A component's props, events, slots and exposed members. */
export function readComponent(reader, name, symbol) {
  const file = symbol.declarations[0].getSourceFile()
  return file.fileName.endsWith('.vue')
    ? readSingleFile(reader, name, file)
    : readSceneComponent(reader, name, reader.checker.getTypeOfSymbol(symbol))
}
