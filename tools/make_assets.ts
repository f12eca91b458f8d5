// Makes the models and images in scenes/assets from arithmetic alone: deno run -A tools/make_assets.ts [FOLDER]
import { join } from "node:path";
import { writeFile } from "../lib/base/mod.ts";
import { fish } from "./assets/fish.ts";
import { flower } from "./assets/flower.ts";
import { lighthouse } from "./assets/lighthouse.ts";
import { sky, tiles } from "./assets/images.ts";
import { vase } from "./assets/vase.ts";

const [folder = join(import.meta.dirname!, "..", "scenes", "assets")] = Deno.args;

for (const make of [vase, fish, flower, lighthouse, tiles, sky]) {
  for (const [name, content] of Object.entries(await make())) writeFile(join(folder, name), content);
}
