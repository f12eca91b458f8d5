export { mipmapsOf } from "../../image/mod.ts";
