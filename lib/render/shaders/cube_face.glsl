// For shaders that fill one face of a cube map.
layout(location = 0) in vec2 uv;
layout(location = 0) out vec4 result;

const float PI = 3.14159265359;

// `axes` are the face's right, down and forward.
vec3 faceDirection(mat3 axes) {
  return normalize(axes * vec3(uv * 2.0 - 1.0, 1.0));
}
