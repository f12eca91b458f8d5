import { glslangFrontEnd } from "../compile/glslang.ts";

export default glslangFrontEnd("hlsl");
