/** The part of the layer that records a frame's work. @module */
import attachments from "./attachments.c" with { type: "text" };
import commands from "./commands.c" with { type: "text" };
import images from "./images.c" with { type: "text" };
import objects from "./objects.c" with { type: "text" };
import passes from "./passes.c" with { type: "text" };
import recordings from "./recordings.c" with { type: "text" };
import submits from "./submits.c" with { type: "text" };
import text from "./text.c" with { type: "text" };
import work from "./work.c" with { type: "text" };
import header from "./work.h" with { type: "text" };

export const WORK_SOURCES = {
  "work/work.h": header,
  "work/attachments.c": attachments,
  "work/commands.c": commands,
  "work/images.c": images,
  "work/objects.c": objects,
  "work/passes.c": passes,
  "work/recordings.c": recordings,
  "work/submits.c": submits,
  "work/text.c": text,
  "work/work.c": work,
};
