import type { Shape } from "../../model/shape.js";
import { firstOf } from "../../support/collections.js";
import { isLiveShape, type Side } from "../core/job.js";
import { objectsIn, shapesIn } from "../core/type-walk.js";

// The lists and objects in a Mongoose document have plain types, yet are tied to that document. No result may hold one.

/** Whether the side is a list, a map or an object whose type does not show that it is live. */
export function isDisguised({ isLive, slot: { shape } }: Side): boolean {
  return isLive === true && !isLiveShape(shape) && isStructure(shape);
}

/** Whether a converter that was planned for plain data could hand on a live part of this side. */
export function hasDisguisedParts(side: Side): boolean {
  const { shape } = side.slot;
  return isDisguised(side) && (shape.kind !== "object" || shapesIn(shape).some(isStructure));
}

/** Whether the side is live or holds something that is. */
export function holdsLive(side: Side): boolean {
  const { shape } = side.slot;
  if (isDisguised(side) || isLiveShape(shape)) return true;
  const isOpenable: boolean = shape.kind !== "value" && shape.kind !== "opaque";
  return isOpenable && firstOf(objectsIn(shape, false), (owner) => isLiveShape(owner) || undefined) === true;
}

/** A record is left out, as a document stores its free-form data untouched. */
function isStructure(shape: Shape): boolean {
  return shape.kind === "union"
    ? shape.members.some(isStructure)
    : ["array", "tuple", "map", "object"].includes(shape.kind);
}
