/** Template: a camera that shows -4 to 4 on both axes, which on a canvas of 64 × 64 is 8 pixels a unit. */
export const flat = '<ThreeOrthographicCamera manual :args="[-4, 4, 4, -4, 0.1, 100]" :position-z="10" />'

/** The colour at a world point, under that camera. */
export const colorAt = (view, x, y) => view.pixel(0.5 + x / 8, 0.5 - y / 8)
