struct Bird {
  vec3 position;
  vec3 velocity;
};
