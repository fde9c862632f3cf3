import { MAX_KEYS } from './EmissionLog'

/** The most values that a size, colour or opacity can have over a life. */
export const MAX_STOPS: number = 8
/** In the order of the shader's `shape`. */
export const SHAPES = ['point', 'sphere', 'shell', 'box', 'disc', 'ring'] as const

/** A particle has no attributes: all about it follows from its number and the emission log. */
export const particleVertex = (): string => /* glsl */ `
uniform vec4 places[${MAX_KEYS}];
uniform float serials[${MAX_KEYS}];
uniform int keyCount, shape;
uniform uint first, seed;
uniform vec2 life;
uniform vec3 extent, velocity, gravity, stopCounts;
uniform float spread, radial, drag, halfHeight;
uniform vec3 colors[${MAX_STOPS}];
uniform float sizes[${MAX_STOPS}], opacities[${MAX_STOPS}];
varying vec4 vTint;
#include <common>
#include <fog_pars_vertex>
#include <logdepthbuf_pars_vertex>
#include <clipping_planes_pars_vertex>

uint state;
float random() {
  uint h = state += 0x9E3779B9u;
  h = (h ^ h >> 16) * 0x7FEB352Du;
  h = (h ^ h >> 15) * 0x846CA68Bu;
  return float(h >> 8) / 16777216.0;
}

vec3 randomDirection() {
  float y = random() * 2.0 - 1.0, turn = random() * PI2;
  return vec3(cos(turn), 0.0, sin(turn)) * sqrt(1.0 - y * y) + vec3(0.0, y, 0.0);
}

#define OVER_LIFE(stops, count) mix(stops[int(t * (count - 1.0))], stops[min(int(t * (count - 1.0)) + 1, int(count) - 1)], fract(t * (count - 1.0)))

void main() {
  float serial = float(gl_VertexID);
  int low = 0, high = keyCount - 1;
  while (high - low > 1) {
    int middle = (low + high) / 2;
    if (serials[middle] <= serial) low = middle; else high = middle;
  }
  vec4 birth = mix(places[low], places[high], saturate((serial - serials[low]) / max(serials[high] - serials[low], 1e-6)));
  float age = birth.w;

  state = (first + uint(gl_VertexID)) * 0x2C1B3C6Du + seed * 0x297A2D39u;
  state ^= state >> 15;
  float t = age / mix(life.x, life.y, random());
  if (t >= 1.0) {
    gl_Position = vec4(2.0, 2.0, 2.0, 1.0);
    gl_PointSize = 1.0;
    return;
  }

  vec3 outward = randomDirection(), start = vec3(0.0);
  if (shape == 3) {
    start = vec3(random(), random(), random()) * 2.0 - 1.0;
    outward = normalize(start + 1e-6);
  } else if (shape > 3) {
    outward = normalize(vec3(outward.x, 0.0, outward.z + 1e-6));
    start = outward * (shape == 4 ? sqrt(random()) : 1.0);
  } else if (shape > 0) {
    start = outward * (shape == 1 ? pow(random(), 1.0 / 3.0) : 1.0);
  }
  vec3 speed = velocity + outward * radial + randomDirection() * pow(random(), 1.0 / 3.0) * spread;

  // The exact path under linear drag, and its series where the exact form loses its digits.
  float k = drag * age;
  float coast = k < 0.05 ? age * (1.0 - k / 2.0 + k * k / 6.0) : (1.0 - exp(-k)) / drag;
  float fall = k < 0.05 ? age * age * (0.5 - k / 6.0 + k * k / 24.0) : (age - coast) / drag;
  vec4 mvPosition = modelViewMatrix * vec4(start * extent + speed * coast, 1.0) + viewMatrix * vec4(birth.xyz + gravity * fall, 0.0);
  gl_Position = projectionMatrix * mvPosition;

  float pixels = OVER_LIFE(sizes, stopCounts.x) * length(modelMatrix[1].xyz) * projectionMatrix[1][1] * halfHeight / gl_Position.w;
  gl_PointSize = max(pixels, 1.0);
  // A point cannot be smaller than a pixel, so it gets fainter instead.
  vTint = vec4(OVER_LIFE(colors, stopCounts.y), OVER_LIFE(opacities, stopCounts.z) * min(pixels * pixels, 1.0));
  #include <logdepthbuf_vertex>
  #include <clipping_planes_vertex>
  #include <fog_vertex>
}`

export const particleFragment: string = /* glsl */ `
uniform sampler2D map;
uniform bool hasMap, isAdditive;
uniform mat3 mapTransform;
varying vec4 vTint;
#include <common>
#include <fog_pars_fragment>
#include <logdepthbuf_pars_fragment>
#include <clipping_planes_pars_fragment>

void main() {
  vec4 diffuseColor = vTint;
  #include <clipping_planes_fragment>
  #include <logdepthbuf_fragment>
  if (hasMap) diffuseColor *= texture2D(map, (mapTransform * vec3(gl_PointCoord.x, 1.0 - gl_PointCoord.y, 1.0)).xy);
  else diffuseColor.a *= 1.0 - smoothstep(0.25, 0.5, distance(gl_PointCoord, vec2(0.5)));
  gl_FragColor = diffuseColor;
  #include <tonemapping_fragment>
  #include <colorspace_fragment>
  #ifdef USE_FOG
  vec3 unfogged = gl_FragColor.rgb;
  #include <fog_fragment>
  // Added fog would glow, so added light fades out instead.
  if (isAdditive) gl_FragColor = vec4(unfogged, gl_FragColor.a * (1.0 - fogFactor));
  #endif
}`
