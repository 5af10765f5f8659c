import { ts } from "../../compiler/compiler.js";
import { asMappedType, type MappedType } from "../../compiler/internals.js";
import { isStandardSymbol } from "../../compiler/standard.js";
import { bodyOf, isReadonly, nodesIn, objectFlagsOf, placeOfNode, unionParts } from "../../compiler/types.js";
import { type Field, type Members, primitiveOf, type Shape, type Slot } from "../../model/shape.js";
import { compareText, firstOf, isDefined, lazy } from "../../support/collections.js";
import { isPublic } from "../functions/methods.js";
import { isOptional, isRest } from "../functions/signature.js";
import { askLibraries, isTypeNameField } from "../libraries.js";
import { exclusionOf } from "../tags/decorators.js";
import type { TypeContext } from "./context.js";
import { fieldOrigins } from "./field-origins.js";
import { indexedSlot } from "./inner-types.js";
import { tagHolders } from "./tag-holders.js";

export function isClassInstance(type: ts.Type): boolean {
  const isStaticSide: boolean = (objectFlagsOf(type) & ts.ObjectFlags.Anonymous) !== 0;
  return ((type.getSymbol()?.flags ?? 0) & ts.SymbolFlags.Class) !== 0 && !isStaticSide;
}

export function membersOfType(context: TypeContext, type: ts.Type): Members {
  const { checker } = context;
  const isClass: boolean = isClassInstance(type);
  const internal: readonly string[] = askLibraries((library) => library.internalFields?.(type, context)) ?? [];
  const fields: Field[] = [];
  const methods: string[] = [];
  const privateFields: Field[] = [];
  const others: ts.Symbol[] = [];
  let branded: boolean = false;
  let hasOptionalMethods: boolean = false;
  for (const property of inSourceOrder(context, type, checker.getPropertiesOfType(type))) {
    const isRequired: boolean = !(property.flags & ts.SymbolFlags.Optional);
    if (String(property.escapedName).startsWith("__@")) {
      branded ||= isRequired;
      if (!isMethodSymbol(property))
        privateFields.push({ ...fieldOf(context, type, property, isClass), read: "none", write: "none" });
    } else if (!isPublic(property) || isMethodSymbol(property)) {
      if (isRequired) methods.push(property.name);
      else hasOptionalMethods = true;
      if (internal.includes(property.name)) continue;
      if (!isMethodSymbol(property))
        privateFields.push({ ...fieldOf(context, type, property, isClass), read: "none", write: "none" });
      const getter: Field | undefined =
        isPublic(property) && isRequired ? getterMethod(context, type, property) : undefined;
      if (getter !== undefined) fields.push(getter);
      else if (isPublic(property) && isRequired) others.push(property);
    } else if (!internal.includes(property.name)) {
      fields.push(fieldOf(context, type, property, isClass));
    }
  }
  const open: boolean = checker.getIndexInfosOfType(type).length > 0;
  const callables = lazy(() => others.map((method) => methodField(context, type, method)).filter(isDefined));
  return {
    fields,
    methods,
    callables,
    internal,
    hasOptionalMethods,
    privateFields,
    branded,
    open,
    indexed: lazy(() => indexedSlot(context, type)),
    recordKey: recordKeyOf(context, type),
  };
}

/** The checker's order of a mapped type's keys depends on what it happened to see first. */
function inSourceOrder(context: TypeContext, type: ts.Type, properties: ts.Symbol[]): ts.Symbol[] {
  const parts: readonly ts.Type[] = type.isIntersection() ? type.types : [type];
  if (!parts.some((part) => objectFlagsOf(part) & ts.ObjectFlags.Mapped)) return properties;
  const nodes = new Map(properties.map((property) => [property, declarationOf(context, property)]));
  // The members of an enum are made together, so their order is steady.
  if ([...nodes.values()].includes(undefined) && parts.every((part) => !hasLiteralKeys(part))) return properties;
  const fileOf = (property: ts.Symbol): string => nodes.get(property)?.getSourceFile().fileName ?? "";
  const positionOf = (property: ts.Symbol): number => nodes.get(property)?.pos ?? 0;
  // The parts of an intersection stay in their written order, unless all are computed, as those of an insert type are.
  const isComputed: boolean = parts.every((part) => objectFlagsOf(part) & ts.ObjectFlags.Mapped);
  const partOf = ({ name }: ts.Symbol): number => (isComputed ? 0 : parts.findIndex((part) => part.getProperty(name)));
  return properties.toSorted(
    (a, b) =>
      partOf(a) - partOf(b) ||
      compareText(fileOf(a), fileOf(b)) ||
      positionOf(a) - positionOf(b) ||
      (nodes.get(a) ? 0 : compareText(a.name, b.name)),
  );
}

function hasLiteralKeys(type: ts.Type): boolean {
  const keys: ts.Type | undefined = asMappedType(type)?.constraintType;
  return keys !== undefined && unionParts(keys).some(({ flags }) => !(flags & ts.TypeFlags.EnumLike));
}

/** Returns the field's declaration, or for a computed field that of the column behind it. */
function declarationOf(context: TypeContext, symbol: ts.Symbol): ts.Declaration | undefined {
  return symbol.declarations?.[0] ?? firstOf(fieldOrigins(context, symbol), (origin) => origin.declarations?.[0]);
}

export function isMethodSymbol(property: ts.Symbol): boolean {
  return (property.declarations ?? []).some((node: ts.Declaration): boolean => {
    const value: ts.Expression | undefined = ts.isPropertyDeclaration(node) ? node.initializer : undefined;
    const isBound: boolean = value !== undefined && (ts.isArrowFunction(value) || ts.isFunctionExpression(value));
    return isBound || ts.isMethodDeclaration(node) || ts.isMethodSignature(node);
  });
}

function fieldOf(context: TypeContext, owner: ts.Type, property: ts.Symbol, isClass: boolean): Field {
  const optional: boolean = (property.flags & ts.SymbolFlags.Optional) !== 0;
  const isAccessor: boolean = isClass && (property.flags & ts.SymbolFlags.Accessor) !== 0;
  const read = !isAccessor ? "property" : property.flags & ts.SymbolFlags.GetAccessor ? "getter" : "none";
  const plainWrite = isReadonly(property) || isGetterOnly(property) ? "readonly" : "property";
  // Spreading these and then adding more is many times slower, and this runs for every field.
  const { name, tag, holders, isTypeName, excludedBy, place, fault } = fieldBase(context, owner, property);
  return {
    name,
    tag,
    holders,
    isTypeName,
    excludedBy,
    place,
    fault,
    optional,
    isExactOptional: () =>
      optional && !unionParts(context.checker.getTypeOfSymbol(property)).includes(context.checker.getUndefinedType()),
    read,
    write: !isAccessor ? plainWrite : property.flags & ts.SymbolFlags.SetAccessor ? "setter" : "none",
    initialized: isClass && isInitialized(property),
    slot: lazy((): Slot => {
      const slot: Slot = context.slotOf(context.checker.getTypeOfSymbol(property));
      return optional ? { ...slot, undefinable: true } : slot;
    }),
  };
}

function isGetterOnly({ flags }: ts.Symbol): boolean {
  return (flags & ts.SymbolFlags.Accessor) === ts.SymbolFlags.GetAccessor;
}

/** Returns `getName()`, or an `isName()` that gives a boolean, as a field. */
function getterMethod(context: TypeContext, owner: ts.Type, method: ts.Symbol): Field | undefined {
  const [, verb, rest] = /^(get(?=[\p{Lu}_])|is(?=\p{Lu}))(.*)/u.exec(method.name) ?? [];
  const field: Field | undefined = verb === undefined ? undefined : methodField(context, owner, method);
  if (field === undefined || (verb === "is" && primitiveOf(field.slot().shape) !== "boolean")) return undefined;
  const setter: ts.Symbol | undefined = owner.getProperty(`set${rest}`);
  return { ...field, setter: setter && isPublic(setter) ? setterField(context, owner, setter) : undefined };
}

function methodField(context: TypeContext, owner: ts.Type, method: ts.Symbol): Field | undefined {
  const signatures: readonly ts.Signature[] = context.checker.getTypeOfSymbol(method).getCallSignatures();
  const isGetter: boolean = /^get[\p{Lu}_]/u.test(method.name);
  // A getter is a source unasked, so an optional parameter rules it out: it could well select what is returned.
  const signature =
    signatures.find(({ parameters }) => parameters.length === 0) ??
    signatures.find(
      ({ parameters }) =>
        !isGetter && !/^is\p{Lu}/u.test(method.name) && parameters.every((one) => isOptional(context, one)),
    );
  if (signature === undefined) return undefined;
  const slot: () => Slot = lazy(() => context.slotOf(signature.getReturnType()));
  return {
    ...fieldBase(context, owner, method),
    optional: false,
    read: "method",
    write: "none",
    initialized: false,
    slot,
  };
}

function setterField(context: TypeContext, owner: ts.Type, method: ts.Symbol): Field | undefined {
  const [signature, overload] = context.checker.getTypeOfSymbol(method).getCallSignatures();
  const [parameter, ...rest] = signature?.parameters ?? [];
  if (signature === undefined || overload !== undefined || parameter === undefined || isRest(parameter))
    return undefined;
  if (!rest.every((one) => isOptional(context, one)) || !changesInPlace(signature)) return undefined;
  const slot: () => Slot = lazy(() => context.slotOf(context.checker.getTypeOfSymbol(parameter)));
  return {
    ...fieldBase(context, owner, method),
    optional: false,
    read: "none",
    write: "setter",
    initialized: true,
    slot,
  };
}

/** A setter that returns a changed copy, a promise or a result would lose the value or its failure if that is dropped. */
function changesInPlace(signature: ts.Signature): boolean {
  const { declaration } = signature;
  if (signature.getReturnType().flags & ts.TypeFlags.VoidLike || declaration?.type?.kind === ts.SyntaxKind.ThisType)
    return true;
  const body: ts.Node | undefined = bodyOf(declaration);
  const returns: ts.ReturnStatement[] = body === undefined ? [] : nodesIn(body).filter(ts.isReturnStatement);
  return (
    returns.length > 0 &&
    !signature.getReturnType().getProperty("then") &&
    returns.every(({ expression }) => expression?.kind === ts.SyntaxKind.ThisKeyword)
  );
}

export function fieldBase(
  context: TypeContext,
  owner: ts.Type,
  symbol: ts.Symbol,
): Pick<Field, "name" | "tag" | "holders" | "isTypeName" | "excludedBy" | "place" | "fault"> {
  const node: ts.Declaration | undefined = declarationOf(context, symbol);
  const holders = (): ts.Declaration[] => tagHolders(context, owner, symbol);
  return {
    name: symbol.name,
    tag: context.tagsOn(holders),
    holders,
    isTypeName: isTypeNameField(symbol.name),
    excludedBy: (): string | undefined => {
      const decorator: string | undefined =
        node === undefined || ts.isPropertySignature(node)
          ? undefined
          : exclusionOf(tagHolders(context, owner, symbol));
      if (decorator !== undefined) return `@${decorator}`;
      return askLibraries((library) => library.excludingType?.(context.checker.getTypeOfSymbol(symbol)));
    },
    place: lazy(() => node && placeOfNode(node)),
    fault: () => node && context.faultIn(node),
  };
}

function isInitialized(property: ts.Symbol): boolean {
  return (property.declarations ?? []).some((node: ts.Declaration): boolean => {
    if (ts.isSetAccessor(node) && ts.isClassLike(node.parent)) return hasInitializedBacking(node.parent, property.name);
    if (!ts.isPropertyDeclaration(node) && !ts.isParameter(node)) return false;
    return (
      node.initializer !== undefined || (ts.isClassLike(node.parent) && isSetInConstructor(node.parent, property.name))
    );
  });
}

function hasInitializedBacking(owner: ts.ClassLikeDeclaration, name: string): boolean {
  return owner.members.some(
    (member) =>
      ts.isPropertyDeclaration(member) &&
      member.initializer &&
      [`#${name}`, `_${name}`].includes(member.name.getText()),
  );
}

function isSetInConstructor(owner: ts.ClassLikeDeclaration, name: string): boolean {
  const statements = owner.members
    .filter(ts.isConstructorDeclaration)
    .flatMap((node) => [...(node.body?.statements ?? [])]);
  return statements.filter(ts.isExpressionStatement).some(({ expression }): boolean => {
    if (!ts.isBinaryExpression(expression) || expression.operatorToken.kind !== ts.SyntaxKind.EqualsToken) return false;
    const { left } = expression;
    return (
      ts.isPropertyAccessExpression(left) &&
      left.expression.kind === ts.SyntaxKind.ThisKeyword &&
      left.name.text === name
    );
  });
}

/** The key type of `Record<Key, Value>`, also under `Partial`, `Readonly` or an alias. */
function recordKeyOf(context: TypeContext, type: ts.Type): Shape | undefined {
  const mapped: MappedType | undefined = asMappedType(type);
  if (mapped === undefined) return undefined;
  const { constraintType, modifiersType, declaration } = mapped;
  const alias: ts.Node = declaration.parent;
  const name = ts.isTypeAliasDeclaration(alias) && isStandardSymbol(type.getSymbol()) ? alias.name.text : undefined;
  if (name === "Partial" || name === "Readonly" || name === "Required")
    return modifiersType && recordKeyOf(context, modifiersType);
  const isRecord: boolean =
    name === "Record" || (name === undefined && declaration.nameType === undefined && !mentionsOwnKey(declaration));
  return isRecord && constraintType !== undefined ? context.slotOf(constraintType).shape : undefined;
}

function mentionsOwnKey({ typeParameter, type }: ts.MappedTypeNode): boolean {
  return (type?.getText().match(/[\w$]+/g) ?? []).some((word) => word === typeParameter.name.text);
}
