// Sampled and storage images, and a specialization constant. Usage: blur.ts IN.png OUT.png
import { Gpu } from "@vkgold/vkgold/compute";
import { type Image, readImage, writePng } from "@vkgold/vkgold";

export async function blur(gpu: Gpu, image: Image, radius: number): Promise<Image> {
  const { width, height } = image;
  using kernel = await gpu.kernel(new URL("blur.comp", import.meta.url));
  using original = gpu.image(image);
  using halfway = gpu.image({ width, height });
  using blurred = gpu.image({ width, height });

  using sequence = gpu.sequence((steps) => {
    steps.run(kernel, { source: original, target: halfway, direction: [1, 0], radius }, { threads: [width, height] });
    steps.run(kernel, { source: halfway, target: blurred, direction: [0, 1], radius }, { threads: [width, height] });
  });
  await sequence.run();
  return await blurred.read();
}

if (import.meta.main) {
  const [input, output] = Deno.args;
  using gpu = Gpu.open();
  await writePng(output, await blur(gpu, await readImage(input), 6));
}
