import { type Adapter, Device } from "../gpu/mod.ts";
import type { Image } from "../image/mod.ts";
import { deviceOptionsFor, Renderer, type RenderOptions, type Scene } from "../render/mod.ts";

/** A renderer whose device is opened anew when a scene requires something else, or when it was lost. */
export class Painter implements Disposable {
  #open?: { requires: string; device: Device; renderer: Renderer };

  constructor(private readonly adapter: Adapter) {}

  async paint(scene: Scene, options: RenderOptions): Promise<Image> {
    const requires = JSON.stringify(scene.test.requires ?? {});
    if (this.#open?.requires !== requires || this.#open.device.lost) {
      this[Symbol.dispose]();
      const device = Device.open({ adapter: this.adapter, ...deviceOptionsFor(scene) });
      this.#open = { requires, device, renderer: new Renderer(device) };
    }
    const [{ value }] = await this.#open.renderer.render(scene, options);
    return value as Image;
  }

  [Symbol.dispose](): void {
    using _device = this.#open?.device;
    using _renderer = this.#open?.renderer;
    this.#open = undefined;
  }
}
