/** Finds the vertex shader that a WGSL file has beside its fragment shader, for a fullscreen pass to run. @module */
import { InputError } from "../../base/mod.ts";
import { drawHintsOf, type Shader, typeName } from "../../shader/mod.ts";

/** The inputs or parameters that say how much is drawn, each with its least value. */
export const DRAW_COUNTS = { vertex_count: 3, instance_count: 1 };
export type DrawCount = keyof typeof DRAW_COUNTS;

/** The shader of a fullscreen pass. */
export interface FullscreenShader extends Shader {
  /** Takes the place of the triangle that covers the target. */
  vertex?: Shader;
  /** The counts of vertices and instances. A count is undefined if it cannot be read from the vertex shader's code. */
  counts?: Map<DrawCount, number | undefined>;
}

export const stagesOf = (shader: FullscreenShader): Shader[] => shader.vertex ? [shader.vertex, shader] : [shader];

/** Why a vertex shader cannot draw for a fragment shader without a mesh, if it cannot. */
function obstacleOf({ interface: vertex }: Shader, { interface: fragment }: Shader): string | undefined {
  if (vertex.inputs.length > 0) return "it needs a vertex buffer";
  const buffer = vertex.bindings.find(({ kind, used }) => used && kind === "storage-buffer");
  if (buffer) return `it needs the buffer ${buffer.name}`;
  const lacking = fragment.inputs.find(({ location, type }) =>
    !vertex.outputs.some((output) => output.location === location && typeName(output.type) === typeName(type))
  );
  return lacking && `it does not give ${lacking.name}`;
}

/** `fragment` with its file's vertex shader, or else with a warning that says why that is not run. */
export async function withOwnVertex(fragment: Shader, compileVertex: () => Promise<Shader>): Promise<FullscreenShader> {
  const notRun = (reason: string): Shader => {
    const problem = "its vertex shader is not run, and the fragment shader covers the image";
    return { ...fragment, warnings: [...fragment.warnings, `${fragment.name}: ${problem}: ${reason}`] };
  };
  let vertex: Shader;
  try {
    vertex = await compileVertex();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    if (error.message.includes("it has no vertex entry point")) return fragment;
    if (!error.message.includes('no entry point named "main"')) throw error;
    return notRun('there are several; name one in the "entryPoint" of a scene file');
  }
  const obstacle = obstacleOf(vertex, fragment);
  if (obstacle) return notRun(`${obstacle}; to run both, name the file in a material of a scene file`);
  const { vertexCount = 0, takesInstanceIndex } = drawHintsOf(vertex);
  const counts = new Map<DrawCount, number | undefined>();
  counts.set("vertex_count", vertexCount >= DRAW_COUNTS.vertex_count ? vertexCount : undefined);
  counts.set("instance_count", takesInstanceIndex ? undefined : 1);
  return { ...fragment, vertex, counts };
}
