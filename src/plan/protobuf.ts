import type { Constant, Empty } from "../model/plan.js";
import { type LiteralShape, membersOf, type Shape } from "../model/shape.js";
import type { TypeRef } from "../model/type-ref.js";
import { constantOf, UNDEFINED } from "./constants.js";

// Protobuf has no null: an enum's zero and a oneof with no case stand for it.

export function wellKnownType(shape: Shape): "timestamp" | "duration" | undefined {
  if (shape.kind !== "object") return undefined;
  const fields = new Map(shape.members().fields.map((field) => [field.name, field]));
  if (!fields.has("seconds") || !fields.has("nanos")) return undefined;
  const declared: Shape | undefined = fields.get("$typeName")?.slot().shape;
  const name: unknown = declared?.kind === "literal" ? declared.value : `google.protobuf.${shape.name()}`;
  return name === "google.protobuf.Timestamp"
    ? "timestamp"
    : name === "google.protobuf.Duration"
      ? "duration"
      : undefined;
}

export function absentKind(shape: Shape): "UNSPECIFIED" | "UNRECOGNIZED" | undefined {
  const absence = shape.kind === "literal" ? shape.member?.absence() : undefined;
  return absence && (absence === "unset" ? "UNSPECIFIED" : "UNRECOGNIZED");
}

export function isEmptyOneof(shape: Shape): boolean {
  if (shape.kind !== "object") return false;
  const { fields } = shape.members();
  return fields.some(({ name }) => name === "case") && fields.every((field) => field.slot().shape.kind === "never");
}

/** The values of the source that count as absent, unless the target has their like. */
export function protobufEmpties(from: Shape, to: Shape): Empty[] {
  const hasLike = (kind: string): boolean =>
    membersOf(to).some(
      (member) =>
        member.kind === "literal" &&
        [member.member?.name, member.value].some((text) => String(text).toUpperCase().endsWith(kind)),
    );
  return membersOf(from).flatMap((member: Shape): Empty[] => {
    if (from.kind === "union" && isEmptyOneof(member))
      return membersOf(to).some(isEmptyOneof) ? [] : [{ value: UNDEFINED, property: "case" }];
    const kind: string | undefined = absentKind(member);
    return member.kind === "literal" && kind !== undefined && !hasLike(kind) ? [{ value: constantOf(member) }] : [];
  });
}

/** What stands for an absent value in the target. */
export function protobufAbsent(to: Shape, type: TypeRef): Constant | undefined {
  const members: readonly Shape[] = membersOf(to);
  if (to.kind === "union" && members.some(isEmptyOneof)) return { kind: "object", entries: [["case", UNDEFINED]] };
  const unspecified = members.find((member): member is LiteralShape => absentKind(member) === "UNSPECIFIED");
  return unspecified && constantOf(unspecified, type);
}
