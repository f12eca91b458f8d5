import type { NumericArray } from "../array/mod.ts";
import type { Image } from "../image/mod.ts";

/** An output that has not been read yet, since a program may write hundreds. */
export interface ProgramOutput {
  name: string;
  /** The words of `name`, if its golden keeps the dots between them. */
  parts?: string[];
  /** Set for an attachment of a render pass. */
  isPass?: boolean;
  read(): Promise<Image | NumericArray | string>;
}
