import { isStandardSymbol } from "../../compiler/standard.js";
import { declaredName, typeArgumentsOf } from "../../compiler/types.js";
import { type Shape, type Slot } from "../../model/shape.js";
import {
  arrayRef,
  genericRef,
  localSymbol,
  memberOf,
  plainRef,
  quote,
  slotRef,
  type TypeRef,
  unionRef,
} from "../../model/type-ref.js";
import { capitalize, pascalCase } from "../../model/words.js";
import { isDefined } from "../../support/collections.js";
import { ts } from "../../compiler/compiler.js";
import { type TypeContext, typeOf } from "./context.js";
import { referenceName } from "./faults.js";

// Past these sizes a type counts as inline, and is written by way of the type that holds it.
const MAX_NAME_LENGTH: number = 120;
const MAX_REF_PARTS: number = 40;
const MAX_WRITTEN_MEMBERS: number = 6;

interface Declared {
  readonly symbol: ts.Symbol;
  readonly args: readonly ts.Type[];
}

/** The declarations that give the type a name: its alias, then its interface, class or enum. */
export function declarationsOf({ checker }: TypeContext, type: ts.Type): Declared[] {
  const found: Declared[] = [];
  if (type.aliasSymbol !== undefined) found.push({ symbol: type.aliasSymbol, args: type.aliasTypeArguments ?? [] });
  const symbol: ts.Symbol | undefined = type.getSymbol();
  const { Interface, Class, Enum } = ts.SymbolFlags;
  const isStaticSide: boolean =
    symbol !== undefined && (symbol.flags & (Class | Enum)) !== 0 && checker.getTypeOfSymbol(symbol) === type;
  if (symbol !== undefined && symbol.flags & (Interface | Class | Enum) && !isStaticSide) {
    found.push({ symbol, args: typeArgumentsOf(checker, type) });
  }
  return found;
}

export function nameOfType(context: TypeContext, type: ts.Type): string | undefined {
  const declared: Declared | undefined = declarationsOf(context, type).find(({ symbol }) => !isStandardSymbol(symbol));
  if (declared === undefined) return undefined;
  const args = declared.args.map((arg) => argumentName(context.slotOf(arg)));
  const name: string = capitalize(declaredName(declared.symbol)) + args.join("");
  return args.every(isDefined) && name.length <= MAX_NAME_LENGTH ? name : undefined;
}

export function argumentFileOf(context: TypeContext, type: ts.Type): string | undefined {
  const args: readonly ts.Type[] = declarationsOf(context, type)[0]?.args ?? [];
  const named = args.map((arg) => context.slotOf(arg).shape).find((shape) => shape.name() !== undefined);
  return named?.argumentFile?.() ?? named?.place()?.file;
}

function argumentName({ shape, nullable }: Slot): string | undefined {
  const name: string | undefined = shape.name() ?? inlineName(shape);
  return name && (nullable ? `${name}OrNull` : name);
}

function inlineName(shape: Shape): string | undefined {
  if (shape.kind === "array") {
    const item: string | undefined = argumentName(shape.item());
    return item && `${item}Array`;
  }
  return ["scalar", "literal", "value", "unknown"].includes(shape.kind) ? pascalCase(shape.text()) : undefined;
}

export function refOfShape(context: TypeContext, shape: Shape): TypeRef | undefined {
  if (shape.kind === "value" && shape.valueType?.declared?.hasUnstableArguments) return undefined;
  const named: TypeRef | undefined = declaredRef(context, shape);
  const ref: TypeRef | undefined = named ?? inlineRef(context, shape);
  return ref !== undefined && ref.parts.length <= MAX_REF_PARTS ? ref : undefined;
}

function refOfSlot(slot: Slot): TypeRef | undefined {
  const ref: TypeRef | undefined = slot.shape.ref();
  return ref && slotRef(ref, slot);
}

function declaredRef(context: TypeContext, shape: Shape): TypeRef | undefined {
  for (const { symbol, args } of declarationsOf(context, typeOf(shape))) {
    if (shape.kind === "array" && isStandardSymbol(symbol)) continue;
    const head = context.symbolRef(symbol, "type");
    const refs =
      head && args.map((arg) => (arg.flags & ts.TypeFlags.Void ? plainRef("void") : refOfSlot(context.slotOf(arg))));
    if (head !== undefined && refs?.every(isDefined)) return genericRef(head, ...refs);
  }
  return undefined;
}

function inlineRef(context: TypeContext, shape: Shape): TypeRef | undefined {
  const type: ts.Type = typeOf(shape);
  switch (shape.kind) {
    case "unknown":
      return plainRef(type.flags & ts.TypeFlags.NonPrimitive ? "object" : "unknown");
    case "never":
      return plainRef("never");
    case "opaque":
      return isMapperParameter(type) ? plainRef(localSymbol(type.symbol.name)) : undefined;
    case "scalar":
      return shape.branded || shape.template !== undefined ? undefined : plainRef(shape.base);
    case "literal":
      if (shape.member !== undefined) return memberRef(context, type, shape.member.name);
      return plainRef(typeof shape.value === "string" ? quote(shape.value) : shape.text());
    case "array": {
      const item: TypeRef | undefined = refOfSlot(shape.item());
      return item && arrayRef(item, type.getSymbol()?.name === "ReadonlyArray");
    }
    case "union": {
      const members =
        shape.members.length <= MAX_WRITTEN_MEMBERS ? shape.members.map((member) => member.ref()) : undefined;
      return members?.every(isDefined) ? unionRef(members) : undefined;
    }
    default:
      return undefined;
  }
}

/** Whether the type is the `T` of `Mapper<<T>(from: T[]) => ...>`, which the generated converter declares too. */
function isMapperParameter(type: ts.Type): boolean {
  const signature: ts.Node | undefined = type.isTypeParameter()
    ? type.getSymbol()?.declarations?.[0]?.parent
    : undefined;
  return signature !== undefined && ts.isFunctionTypeNode(signature) && referenceName(signature.parent) !== undefined;
}

function memberRef(context: TypeContext, type: ts.Type, name: string): TypeRef | undefined {
  const owner: ts.Symbol | undefined = enumOf(context, type);
  const symbol = owner && context.symbolRef(owner, "type");
  if (symbol === undefined) return undefined;
  if (owner?.exports?.size === 1) return plainRef(symbol);
  return /^[\w$]+$/.test(name) ? plainRef(memberOf(symbol, name)) : undefined;
}

/** The enum that a member's type belongs to. */
export function enumOf({ checker }: TypeContext, member: ts.Type): ts.Symbol | undefined {
  const node: ts.Declaration | undefined = member.getSymbol()?.declarations?.[0];
  const owner: ts.Node | undefined = node !== undefined && ts.isEnumMember(node) ? node.parent : node;
  return owner !== undefined && ts.isEnumDeclaration(owner) ? checker.getSymbolAtLocation(owner.name) : undefined;
}
