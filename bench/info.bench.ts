import { type Benchmark, findProgram, timed, VKGOLD } from "./measure.ts";

export default [
  {
    name: "info",
    peer: "vulkaninfo",
    target: 1.8,
    rounds: 15,
    prepare: () => Promise.resolve([timed([VKGOLD, "info"]), timed([findProgram("vulkaninfo")])]),
  },
] satisfies Benchmark[];
