import type { ts } from "../../compiler/compiler.js";
import type { Checker } from "../../compiler/internals.js";
import { askLibraries } from "../libraries.js";

/** Returns `Date` for `Date & Marker`, where a library says that the marker means nothing for the value. */
export function withoutMarkers(checker: Checker, type: ts.Type): ts.Type {
  if (type.isIntersection()) {
    const [only, another] = type.types.filter((part) => !askLibraries((library) => library.isMarker?.(part)));
    return only !== undefined && another === undefined ? only : type;
  }
  if (!type.isUnion() || !type.types.some((member) => member.isIntersection())) return type;
  const members: ts.Type[] = type.types.map((member) => withoutMarkers(checker, member));
  return members.every((member, at) => member === type.types[at]) ? type : checker.getUnionType(members);
}
