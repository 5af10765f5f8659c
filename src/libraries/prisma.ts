// Prisma copies a column's `///` comment to one place, the type `$UserPayload`. Selections and inputs lack it.
import { ts } from "../compiler/compiler.js";
import type { ObjectFacts, ObjectShape } from "../model/shape.js";
import type { SymbolRef } from "../model/type-ref.js";
import { firstOf } from "../support/collections.js";
import type { Library, ProgramView } from "./library.js";

export const PRISMA: Library = { taggedTwin: columnOfInput, taggedTwinIn: columnIn, jsonNull, objectFacts };

const INPUT_KIND: RegExp =
  /(?=(?:Unchecked)?(?:(?:Create|Update)(?:Without.+|ManyMutation|Many)?|CreateMany.+|UpdateManyWithout.+)Input$)/g;

/** Returns the column or relation of that name, if the type is a model's payload. */
function columnIn({ checker }: ProgramView, payload: ts.Type, name: string): ts.Symbol | undefined {
  if (!/^\$.+Payload$/.test(payload.aliasSymbol?.name ?? "")) return undefined;
  const partOf = (part: string): ts.Symbol | undefined => {
    const node: ts.Declaration | undefined = payload.getProperty(part)?.valueDeclaration;
    const written: ts.TypeNode | undefined = node && ts.isPropertySignature(node) ? node.type : undefined;
    // The columns are the first argument of a generic type, which has no fields until a client fills in the second.
    const fields: ts.TypeNode | undefined =
      written && ts.isTypeReferenceNode(written) ? written.typeArguments?.[0] : written;
    return fields && checker.getTypeFromTypeNode(fields).getProperty(name);
  };
  return partOf("scalars") ?? partOf("objects");
}

/** Returns the column behind a field of `UserCreateInput`, `UserUncheckedUpdateWithoutPostsInput` and their like. */
function columnOfInput(program: ProgramView, field: ts.Symbol): ts.Symbol | undefined {
  const alias: ts.Node | undefined = field.declarations?.[0]?.parent?.parent;
  if (alias === undefined || !ts.isTypeAliasDeclaration(alias) || !alias.name.text.endsWith("Input")) return undefined;
  const { checker } = program;
  const input: string = alias.name.text;
  // A model's own name may hold a word such as Create, so the longest name is tried first.
  for (const { index } of [...input.matchAll(INPUT_KIND)].toReversed()) {
    const payload = checker.resolveName(`$${input.slice(0, index)}Payload`, alias, ts.SymbolFlags.TypeAlias, true);
    if (payload !== undefined) return columnIn(program, checker.getDeclaredTypeOfSymbol(payload), field.name);
  }
  return undefined;
}

/** A JSON input refuses `null`. It takes `DbNull` if the column is nullable, and else only `JsonNull`. */
function jsonNull(program: ProgramView, json: ts.UnionType): SymbolRef | undefined {
  return firstOf(["DbNull", "JsonNull"], (name: string): SymbolRef | undefined => {
    const member = json.types.find((type) => [name, `${name}Class`].includes(type.getSymbol()?.name ?? ""));
    const node: ts.Declaration | undefined = member?.getSymbol()?.declarations?.[0];
    const constant = node && program.checker.resolveName(name, node, ts.SymbolFlags.Variable, true);
    return constant && program.symbolRef(constant, "value");
  });
}

/** A relation in an input holds operations. All are optional, so a related row would become an empty `{}`. */
function objectFacts(shape: ObjectShape): ObjectFacts | undefined {
  if (!/(?:CreateNested.+|Nested)Input$/.test(shape.name() ?? "")) return undefined;
  if (!shape.members().fields.some(({ name }) => name === "connect")) return undefined;
  const reason: string = "the types do not say whether to create or connect the related rows";
  const option = { kind: "either", plain: "ignore-fields", inMapper: "ignoreFields" } as const;
  return { operations: { reason, remedy: ["list the field in ", option, " and write the relation yourself"] } };
}
