import type { ProgramView } from "../../libraries/library.js";
import type { Shape, Slot, SourceFault } from "../../model/shape.js";
import type { TagLookup } from "../../model/tag.js";
import type { ts } from "../../compiler/compiler.js";

export type Meaning = "type" | "value";

/** What the parts of the type reader ask of each other. */
export interface TypeContext extends ProgramView {
  /** The type must hold no `null` or `undefined`. */
  shapeOf(type: ts.Type): Shape;
  slotOf(type: ts.Type): Slot;

  /** The tags of the first of the declarations that has any. */
  tagsOn(declarations: () => readonly ts.Declaration[]): TagLookup;
  faultIn(node: ts.Node): SourceFault | undefined;
}

export function typeOf(shape: Shape): ts.Type {
  return shape.handle as ts.Type;
}
