import type { MeshStandardMaterial } from "three";

const REFLECTION = /* glsl */ `
#include <lights_fragment_maps>
#ifndef USE_ENVMAP
  // With nothing to reflect, make up a sky over a skyline. It is as bright as the ambient light, and so dark at night.
  vec3 mirrored = normalize((vec4(reflect(-geometryViewDir, geometryNormal), 0.0) * viewMatrix).xyz);
  float skyline = 0.07 + 0.035 * sin(11.0 * mirrored.x + 7.0 * mirrored.z) + 0.015 * sin(23.0 * mirrored.z - 29.0 * mirrored.x);
  float cloud = sin(5.0 * mirrored.x + 13.0 * mirrored.y) * sin(6.0 * mirrored.z - 9.0 * mirrored.y + 4.0 * mirrored.x);
  vec3 sky = mix(vec3(2.5, 3.1, 3.6), vec3(1.2, 1.9, 3.0), smoothstep(0.0, 0.6, mirrored.y - 0.25 * cloud));
  vec3 ground = vec3(0.6, 0.78, 0.92) * (1.0 + 0.4 * cloud);
  radiance += RECIPROCAL_PI * irradiance * mix(ground, sky, smoothstep(-0.06, 0.06, mirrored.y - skyline));
#endif
// Double glazing has four faces, each of which reflects. At a glancing angle the first leaves nothing for the others.
radiance *= 1.0 + 2.5 * smoothstep(0.1, 0.6, dot(geometryNormal, geometryViewDir));
`;

/** Makes an opaque pane reflect as a window does, whether or not the scene has an environment map. */
export function addReflection(material: MeshStandardMaterial): void {
  material.onBeforeCompile = (shader) => {
    shader.fragmentShader = shader.fragmentShader.replace("#include <lights_fragment_maps>", REFLECTION);
  };
}
