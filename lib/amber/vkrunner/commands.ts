/** VkRunner's [test] section, where it differs from the VkScript that Amber made of it. @module */
import type { Tokens } from "../parse/tokens.ts";
import type { Action, Command, Corner, Geometry, Pipeline, Script, Tolerance } from "../script.ts";
import { readModifiers, readRectangle, TestParser } from "../vkscript/commands.ts";
import { stateCommands } from "../vkscript/draw_state.ts";
import { VkRunnerBufferCommands } from "./buffers.ts";

/** The strip of a rectangle. Its order differs from Amber's, which shaders can see. */
const CORNERS: Corner[] = [[0, 0], [1, 0], [0, 1], [1, 1]];

/**
 * VkRunner writes to a buffer at once, but submits its draws and dispatches only at the next probe. So they see the
 * writes that come after them, and scripts may count on that. Push constants are recorded in order.
 */
function inSubmissionOrder(commands: Command[], { pushConstants }: Pipeline): Command[] {
  const ordered: Command[] = [];
  const recorded: Command[] = [];
  for (const command of commands) {
    const isHostWrite = command.kind === "write" && command.buffer !== pushConstants;
    (isHostWrite ? ordered : recorded).push(command);
    if (command.kind.startsWith("expect-")) { for (const each of recorded.splice(0)) ordered.push(each); }
  }
  return [...ordered, ...recorded];
}

export class VkRunnerTestParser extends TestParser {
  protected override tolerances: Tolerance[] = [{ amount: 0.01, percent: false }];

  constructor(tokens: Tokens, script: Script, pipeline: Pipeline) {
    super(tokens, script, pipeline, new VkRunnerBufferCommands(tokens, script, pipeline));
  }

  override parse(): void {
    super.parse();
    // Without a depth and stencil buffer, their clear values are simply not used.
    const isUsed = (command: Command): boolean =>
      command.kind !== "set-clear" || "color" in command.values || this.pipeline.depthStencil !== undefined;
    this.script.commands = inSubmissionOrder(this.script.commands.filter(isUsed), this.pipeline);
  }

  protected override commands(): Record<string, () => Action | void> {
    const { tokens, pipeline: { state } } = this;
    return {
      ...super.commands(),
      ...stateCommands(tokens, state, { numeric: true }),
      patchControlPoints: () => void (state.patchControlPoints = tokens.integer("a count", 1)),
    };
  }

  protected override rectangle(): Geometry {
    const [inPixels, patch] = readModifiers(this.tokens, "ortho", "patch");
    return { kind: "rectangle", area: readRectangle(this.tokens), inPixels, patch, corners: CORNERS };
  }

  protected override probe(relative: boolean): Action {
    return { ...super.probe(relative), asVkRunner: true } as Action;
  }
}
