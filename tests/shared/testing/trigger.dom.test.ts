import { Circle } from 'pixi.js'
import { describe, expect, test, vi } from 'vitest'
import { ref, useTemplateRef } from 'vue'
import { ThreeCanvas, useDrag } from 'vue-diorama'
import { PixiCanvas } from 'vue-diorama/pixi'
import { forbidNoiseAndRequests, mountTemplate } from './support'

const BOX = '<ThreeBoxGeometry />'

forbidNoiseAndRequests()

/** `log('x')` in the template notes "x" in `heard`. */
async function mountLogged(template, canvas = ThreeCanvas) {
  const heard = []
  const view = await mountTemplate(template, { log: value => heard.push(value) }, { canvas })
  return { view, heard }
}

describe('in 3D', () => {
  test('a click comes after the events that lead up to it', async () => {
    const types = ['pointerover', 'pointerenter', 'pointermove', 'pointerdown', 'pointerup', 'click']
    const listeners = types.map(type => `@${type}="log($event.type)"`).join(' ')
    const { view, heard } = await mountLogged(`<ThreeMesh name="box" ${listeners}>${BOX}</ThreeMesh>`)
    await view.trigger('box', 'click')
    expect(heard).toEqual(types)
  })

  test.each(['dblclick', 'contextmenu', 'wheel', 'pointerdown', 'pointerup', 'pointermove', 'pointerout'])(
    '%s arrives once, with a real hit',
    async type => {
      const { view, heard } = await mountLogged(`
        <ThreeMesh name="box" @${type}="log($event.point.z)">${BOX}</ThreeMesh>`)
      await view.trigger('box', type)
      expect(heard).toEqual([expect.closeTo(0.5)])
    },
  )

  test('events bubble until they are stopped, and obey modifiers', async () => {
    const { view, heard } = await mountLogged(`
      <ThreeGroup name="group" @click="log('group')" @click.shift="log('shift')" @click.middle="log('middle')">
        <ThreeMesh name="open" :position-x="-1" @click.once="log('open')">${BOX}</ThreeMesh>
        <ThreeMesh name="closed" :position-x="1" @click.stop="log('closed')">${BOX}</ThreeMesh>
      </ThreeGroup>`)
    await view.trigger('open', 'click')
    expect(heard.splice(0)).toEqual(['open', 'group'])
    await view.trigger(view.find('closed'), 'click')
    expect(heard.splice(0)).toEqual(['closed'])
    await view.trigger('group', 'click', { shiftKey: true })
    expect(heard.splice(0)).toEqual(['group', 'shift'])
    await view.trigger('open', 'click', { button: 1 })
    expect(heard).toEqual(['middle'])
  })

  test('moving on leaves one object and enters the next, but not their group', async () => {
    const hover = name => `name="${name}" @pointerenter="log('+${name}')" @pointerleave="log('-${name}')"`
    const { view, heard } = await mountLogged(`
      <ThreeGroup ${hover('group')}>
        <ThreeMesh ${hover('a')}>${BOX}</ThreeMesh>
        <ThreeMesh ${hover('b')} :scale="0.1">${BOX}</ThreeMesh>
      </ThreeGroup>`)
    await view.trigger('a', 'pointerenter')
    await view.trigger('b', 'pointerenter')
    await view.step(0.1)
    expect(heard.splice(0)).toEqual(['+group', '+a', '-a', '+b'])
    await view.trigger('b', 'pointerleave')
    expect(heard).toEqual(['-b', '-group'])
  })

  test('a name reaches what is covered or out of view, and a point hits what is in front', async () => {
    const { view, heard } = await mountLogged(`
      <ThreeGroup @click="log($event.object.name)">
        <ThreeMesh name="wall" :scale="3">${BOX}</ThreeMesh>
        <ThreeMesh name="covered">${BOX}</ThreeMesh>
        <ThreeMesh name="behind" :position-z="100">${BOX}</ThreeMesh>
      </ThreeGroup>`)
    for (const target of ['covered', 'behind', { x: 400, y: 300 }]) await view.trigger(target, 'click')
    expect(heard).toEqual(['covered', 'behind', 'wall'])
  })

  test('a ring is hit on its surface, not in its hole', async () => {
    const { view, heard } = await mountLogged(`
      <ThreeMesh name="ring" @click="log($event)"><ThreeTorusGeometry /></ThreeMesh>`)
    await view.trigger('ring', 'click')
    expect(heard[0].point.length()).toBeGreaterThan(0.5)
  })

  test('an instance is chosen by its id', async () => {
    const items = '[{ position: [-1, 0, 0] }, { position: [1, 0, 0] }]'
    const { view, heard } = await mountLogged(`
      <Instances name="all" :items="${items}" @click="log($event.instanceId)">${BOX}</Instances>`)
    await view.trigger('all', 'click', { instanceId: 1 })
    expect(heard).toEqual([1])
    await expect(view.trigger('all', 'click', { instanceId: 2 })).rejects.toThrow('instanceId is 2')
  })

  test('a press can be cancelled', async () => {
    const { view, heard } = await mountLogged(`
      <ThreeMesh name="box" @pointerdown="log('down')" @pointercancel="log('cancel')">${BOX}</ThreeMesh>`)
    await view.trigger('box', 'pointerdown')
    await view.trigger('box', 'pointercancel')
    expect(heard).toEqual(['down', 'cancel'])
  })

  test('a cancel is heard by an object that listens for nothing else', async () => {
    const { view, heard } = await mountLogged(`<ThreeMesh name="box" @pointercancel="log('cancel')">${BOX}</ThreeMesh>`)
    await view.trigger('box', 'pointerdown')
    await view.trigger('box', 'pointercancel')
    expect(heard).toEqual(['cancel'])
  })

  test('a drag moves an object', async () => {
    const setup = () => void useDrag(useTemplateRef('box'))
    const template = `<ThreeMesh ref="box" name="box">${BOX}</ThreeMesh>`
    const view = await mountTemplate(template, setup, { canvas: ThreeCanvas })
    await view.trigger('box', 'pointerdown')
    await view.trigger({ x: 600, y: 300 }, 'pointermove')
    await view.trigger({ x: 600, y: 300 }, 'pointerup')
    expect(view.find('box').position.x).toBeGreaterThan(1)
  })

  test('the controls orbit and zoom', async () => {
    const { view } = await mountLogged('<OrbitControls />')
    const distance = view.camera.position.length()
    await view.trigger({ x: 400, y: 300 }, 'pointerdown')
    await view.trigger({ x: 300, y: 300 }, 'pointerup')
    await view.trigger(null, 'wheel', { deltaY: 500 })
    await view.step(3)
    expect(view.camera.position.x).toBeGreaterThan(1)
    expect(view.camera.position.length()).toBeGreaterThan(distance * 1.1)
    expect(view.isSleeping).toBe(true)
  })

  test('a Viewer selects a part, and clears it on empty space', async () => {
    const selected = ref(null)
    const files = { '/robot.glb': 'playground/assets/robot.glb' }
    const template = '<Viewer v-model:selected="selected" src="/robot.glb" loading="lazy" />'
    const view = await mountTemplate(template, { selected }, { files })
    await view.trigger('Helmet', 'click')
    expect(selected.value.name).toBe('Helmet')
    await view.trigger(null, 'click')
    expect(selected.value).toBeNull()
  })

  test("mistakes are refused, and a listener's error fails the call", async () => {
    const { view } = await mountLogged(`
      <ThreeMesh name="box" @click="JSON.parse('{')">${BOX}</ThreeMesh>
      <ThreeMesh name="hidden" :visible="false">${BOX}</ThreeMesh>`)
    await expect(view.trigger('bax', 'click')).rejects.toMatchObject({ code: 'unknown-name' })
    await expect(view.trigger('box', 'tap')).rejects.toThrow('The event is "tap"')
    await expect(view.trigger('hidden', 'click')).rejects.toThrow('"hidden" gets no pointer events')
    await expect(view.trigger({ x: 1 }, 'click')).rejects.toThrow("The target's y is undefined")
    await expect(view.trigger(undefined, 'click')).rejects.toThrow('The target is undefined')
    await expect(view.trigger('box', 'click')).rejects.toThrow('JSON')
  })
})

describe('in 2D', () => {
  const sprite = (label, rest = '') => `<PixiSprite label="${label}" :width="40" :height="40" ${rest} />`

  test('events bubble, and follow a container that has moved', async () => {
    const { view, heard } = await mountLogged(
      `
      <PixiContainer label="row" :x="300" @click="log('row')">
        ${sprite('open', '@click="log($event.global.x)" @pointerleave="log(\'left\')"')}
        ${sprite('closed', ':x="100" @click.stop="log(\'closed\')"')}
        ${sprite('plain', ':x="200"')}
      </PixiContainer>`,
      PixiCanvas,
    )
    for (const name of ['open', 'closed', 'plain']) await view.trigger(name, 'click')
    expect(heard).toEqual([320, 'row', 'left', 'closed', 'row'])
  })

  test('a container is found by its hit area', async () => {
    const [area, onClick] = [new Circle(50, 0, 5), vi.fn()]
    const template = '<PixiContainer label="spot" :x="100" :hit-area="area" @click="onClick($event.global.x)" />'
    const view = await mountTemplate(template, { area, onClick }, { canvas: PixiCanvas })
    await view.trigger('spot', 'click')
    expect(onClick).toHaveBeenCalledExactlyOnceWith(150)
  })

  test('empty space is missed, and a covered object is an error', async () => {
    const onMissed = vi.fn()
    const sprites = ['under', 'over'].map(name => sprite(name, '@click="() => {}"')).join('')
    const view = await mountTemplate(`<PixiCanvas @pointer-missed="onMissed">${sprites}</PixiCanvas>`, { onMissed })
    await view.trigger(null, 'click')
    expect(onMissed).toHaveBeenCalledTimes(1)
    await expect(view.trigger('under', 'click')).rejects.toThrow('"over" covers it')
  })

  test('the graph has text, and the scene sleeps', async () => {
    const template = '<PixiText label="score" text="12" :x="5" tint="red" /><PixiGraphics />'
    const { view } = await mountLogged(template, PixiCanvas)
    expect(view.graph().children).toStrictEqual([
      { type: 'Text', name: 'score', text: '12', position: [5, 0], color: '#ff0000' },
      { type: 'Graphics' },
    ])
    expect(view.isSleeping).toBe(true)
  })

  test('a layer over a 3D scene takes its own events', async () => {
    const { view, heard } = await mountLogged(`
      <ThreeMesh name="box" @click="log('box')">${BOX}</ThreeMesh>
      <PixiLayer>${sprite('button', '@click="log(\'button\')"')}</PixiLayer>`)
    await view.trigger('button', 'click')
    await view.trigger('box', 'click')
    expect(heard).toEqual(['button', 'box'])
  })

  test('a texture is reached by a point only', async () => {
    const { view, heard } = await mountLogged(`
      <ThreeMesh>${BOX}<ThreeMeshBasicMaterial>
        <PixiTexture :width="40" :height="40">${sprite('button', '@click="log(\'button\')"')}</PixiTexture>
      </ThreeMeshBasicMaterial></ThreeMesh>`)
    await expect(view.trigger('button', 'click')).rejects.toThrow('Give a point')
    await view.trigger({ x: 400, y: 300 }, 'click')
    expect(heard).toEqual(['button'])
  })
})
