// Some formats have no null. A member of an enum, or a oneof with no case, stands in for it.
import type { Constant, Empty } from "../../model/plan.js";
import { type LiteralShape, type MemberAbsence, membersOf, type Shape } from "../../model/shape.js";
import type { TypeRef } from "../../model/type-ref.js";
import { firstOf } from "../../support/collections.js";
import { constantOf, UNDEFINED } from "../core/constants.js";

/** Returns undefined unless the shape is an enum's member that stands for an absent value. */
export function absenceOf(shape: Shape): MemberAbsence | undefined {
  return shape.kind === "literal" ? shape.member?.absence() : undefined;
}

export function isEmptyOneof(shape: Shape): boolean {
  return emptyCaseOf(shape) !== undefined;
}

/** Returns the values of the source that count as absent, except those that the target has too. */
export function standInsOf(from: Shape, to: Shape): Empty[] {
  const hasLike = ({ word }: MemberAbsence): boolean =>
    membersOf(to).some(
      (member) =>
        member.kind === "literal" &&
        [member.member?.name, member.value].some((text) => String(text).toUpperCase().endsWith(word)),
    );
  return membersOf(from).flatMap((member: Shape): Empty[] => {
    const property: string | undefined = from.kind === "union" ? emptyCaseOf(member) : undefined;
    if (property !== undefined) return membersOf(to).some(isEmptyOneof) ? [] : [{ value: UNDEFINED, property }];
    const absence: MemberAbsence | undefined = absenceOf(member);
    return member.kind === "literal" && absence && !hasLike(absence) ? [{ value: constantOf(member) }] : [];
  });
}

/** Returns what stands for an absent value in the target, if anything does. */
export function standInFor(to: Shape, type: TypeRef): Constant | undefined {
  const property: string | undefined = to.kind === "union" ? firstOf(to.members, emptyCaseOf) : undefined;
  if (property !== undefined) return { kind: "object", entries: [[property, UNDEFINED]] };
  const written = membersOf(to).find((member): member is LiteralShape => absenceOf(member)?.isWritten === true);
  return written && constantOf(written, type);
}

function emptyCaseOf(shape: Shape): string | undefined {
  return shape.kind === "object" ? shape.facts?.().emptyCase : undefined;
}
