import { resolve } from "node:path";
import { writeArray } from "../../lib/array/mod.ts";
import { hasExtension, InputError, LIMITS, plural, writeFile } from "../../lib/base/mod.ts";
import { Adapter, Device } from "../../lib/gpu/mod.ts";
import { encodeAnimation, type Image, writePng } from "../../lib/image/mod.ts";
import {
  deviceOptionsFor,
  durationOf,
  loadScene,
  type Output,
  Renderer,
  type RenderOptions,
  type Scene,
  viewOf,
} from "../../lib/render/mod.ts";
import { command, flag, flagOf, number, text, type Values } from "../args.ts";
import { GPU_OPTIONS } from "../options/gpu.ts";
import { SCENE_OPTIONS, sceneOptionsOf } from "../options/render.ts";
import { besides, outputsFor } from "../options/output.ts";
import { TARGET_ENV_OPTION } from "../options/shader.ts";
import { complain, showProgress, warn } from "../text/terminal.ts";

const FRAME_OPTIONS = {
  frames: number("N", "Render N frames of the animation, or of a turn around what has none", {
    min: 1,
    max: LIMITS.repeats,
    whole: true,
  }),
  fps: number("RATE", "Frames a second; by default the frames span the animation", { min: 0.01, max: 1000 }),
  turntable: flag("Go once around in those frames, with time standing still unless --animation is given"),
  animated: flag("Write the frames as one animated PNG"),
};

const SCRIPT_OPTIONS = {
  image: text("NAME", "Which image of an Amber script; by default its framebuffer"),
  targetEnv: TARGET_ENV_OPTION,
};

const OPTIONS = {
  output: { ...text("FILE|FOLDER", "The PNG to write, or a folder for a PNG of each input"), short: "o" },
  ...SCENE_OPTIONS,
  ...FRAME_OPTIONS,
  ...SCRIPT_OPTIONS,
  ...GPU_OPTIONS,
};

type Flags = Values<typeof OPTIONS>;

const DEFAULT_FPS = 30;
const isScript = (file: string): boolean => hasExtension(file, ".amber", ".vkscript");

/** A flag that could have no effect is a mistake. */
function checkFlags(inputs: string[], flags: Flags): void {
  const refuse = (options: object, reason: string): void => {
    const given = Object.keys(options).find((name) => {
      const value = Reflect.get(flags, name);
      return value !== undefined && String(value) !== "" && (value !== false || name === "shadows");
    });
    if (given) throw new InputError(`${flagOf(given)} ${reason}`);
  };
  if (flags.frames === undefined) refuse(FRAME_OPTIONS, "needs --frames");
  if (inputs.every(isScript)) refuse({ ...SCENE_OPTIONS, ...FRAME_OPTIONS }, "does not apply to a script");
  if (!inputs.some(isScript)) refuse(SCRIPT_OPTIONS, "applies only to a script");
}

/** The options of each frame, and how many of them make a second. */
function framesOf(scene: Scene, flags: Flags, given: RenderOptions): { frames: RenderOptions[]; fps: number } {
  const { frames: count, turntable, animation } = flags;
  if (count === undefined) return { frames: [given], fps: DEFAULT_FPS };
  const options: RenderOptions = { fit: "steady", ...given };
  const isFrozen = turntable && animation === undefined;
  const duration = isFrozen ? 0 : durationOf(scene, options);
  const fps = flags.fps ?? (duration > 0 ? count / duration : DEFAULT_FPS);
  const [yaw, pitch] = viewOf(scene, options).orbit;
  const frames = Array.from({ length: count }, (_, i): RenderOptions => ({
    ...options,
    ...!isFrozen && { time: (options.time ?? scene.time) + i / fps },
    ...(turntable || duration === 0) && { orbit: [yaw + 360 * i / count, pitch] },
  }));
  return { frames, fps };
}

/** Opens a device when the first scene needs one, and another only for a scene that requires something else. */
class Studio implements Disposable {
  readonly #owned = new DisposableStack();
  readonly #renderers = new Map<string, Renderer>();
  #adapter?: Adapter;

  constructor(private readonly flags: Flags) {}

  rendererFor(scene: Scene): Renderer {
    const [needs, { device, validation }] = [deviceOptionsFor(scene), this.flags];
    const adapter = this.#adapter ??= this.#owned.use(Adapter.open({ ...needs, device, validation }));
    const open = (): Renderer => this.#owned.use(new Renderer(this.#owned.use(Device.open({ ...needs, adapter }))));
    return this.#renderers.getOrInsertComputed(JSON.stringify(needs), open);
  }

  [Symbol.dispose](): void {
    this.#owned.dispose();
  }
}

async function writeOutputs(scene: Scene, file: string, outputs: Output[]): Promise<void> {
  for (const { name, value } of outputs) {
    const path = name === "" ? file : besides(file, `.${name}`, "dtype" in value ? ".npy" : ".png");
    checkNotSource(scene, path);
    if ("dtype" in value) writeArray(path, value);
    else await writePng(path, value);
  }
}

function checkNotSource({ files, file }: Scene, path: string): void {
  if (!files.some((each) => resolve(each) === resolve(path))) return;
  throw new InputError(`${file} is made from this file`, { at: path, remedy: "write the picture elsewhere" });
}

/** Runs `work` on each item, starting the next while one is under way: so loading and encoding overlap with drawing. */
async function overlapped<Item>(items: Item[], work: (item: Item, index: number) => Promise<void>): Promise<void> {
  const queue = items.entries();
  let failed = false;
  const lane = async (): Promise<void> => {
    for (const [index, item] of queue) {
      if (failed) return;
      await work(item, index).catch((error) => {
        failed = true;
        throw error;
      });
    }
  };
  // Both lanes end before the device can be closed.
  for (const result of await Promise.allSettled([lane(), lane()])) {
    if (result.status === "rejected") throw result.reason;
  }
}

async function renderScene(
  studio: Studio,
  input: string,
  file: string,
  flags: Flags,
  progress: () => void,
): Promise<void> {
  const options = sceneOptionsOf(flags);
  const scene = await loadScene(input, options);
  scene.warnings.forEach(warn);
  const { frames, fps } = framesOf(scene, flags, options);
  const [width, height] = options.size ?? scene.size;
  if (flags.animated && frames.length * width * height > LIMITS.picturePixels) {
    const problem = `the frames are past the limit of ${plural(LIMITS.picturePixels, "pixel")} for one file`;
    throw new InputError(problem, { remedy: "leave out --animated, or render fewer or smaller frames" });
  }
  const renderer = studio.rendererFor(scene);
  const pictures: Image[] = [];
  await overlapped(frames, async (frame, i) => {
    const outputs = await renderer.render(scene, frame);
    const number = String(i).padStart(Math.max(String(frames.length - 1).length, 3), "0");
    if (flags.animated) pictures[i] = outputs[0].value as Image;
    else await writeOutputs(scene, flags.frames ? besides(file, `-${number}`) : file, outputs);
    progress();
  });
  if (!flags.animated) return;
  checkNotSource(scene, file);
  writeFile(file, await encodeAnimation(pictures, { fps }));
}

async function renderScript(
  input: string,
  file: string,
  { device, validation, targetEnv, image }: Flags,
): Promise<void> {
  const amber = await import("../../lib/amber/mod.ts");
  const result = await amber.renderScript(input, { device, validation, targetEnv, image });
  for (const { line, message } of result.failures) warn(`${input}:${line}: ${message}`);
  await writePng(file, result.image);
}

export default command({
  operands: "INPUT...",
  description: "Renders scene files, glTF and OBJ models, .frag shaders and Amber scripts to PNG.\n" +
    "With no options, a model comes out framed, lit and antialiased.",
  options: OPTIONS,
  examples: [
    "vkgold render scenes/showcase.scene.json -o showcase.png",
    "vkgold render helmet.glb -o helmet.png --size 1024x1024 --orbit 45,10 --background transparent",
    "vkgold render fox.glb -o run.png --animation Run --frames 24 --animated",
    "vkgold render models/*.glb -o thumbnails/ --size 256x256",
  ],
  async run(inputs, flags): Promise<number> {
    if (!flags.output) throw new InputError("there is nowhere to write the picture", { remedy: "add -o OUT.png" });
    checkFlags(inputs, flags);
    const files = outputsFor(inputs, flags.output);
    const total = inputs.length * (flags.frames ?? 1);
    let [done, code] = [0, 0];
    using studio = new Studio(flags);
    await overlapped(inputs, async (input, i) => {
      const progress = (): void => total > 1 ? showProgress(++done, total, input) : undefined;
      try {
        if (isScript(input)) await renderScript(input, files[i], flags).then(progress);
        else await renderScene(studio, input, files[i], flags, progress);
      } catch (error) {
        if (!(error instanceof InputError) || inputs.length === 1) throw error;
        complain(error.at?.file === input ? error.message : `${input}: ${error.message}`);
        code = 2;
      }
    });
    return code;
  },
});
