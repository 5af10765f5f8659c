// Lists all that a value of a type can hand out, by the compiler's own type and whatever shape the rules see in it.
import { ts } from "../../compiler/compiler.js";
import { isStandardFile, isStandardSymbol } from "../../compiler/standard.js";
import { objectFlagsOf, typeArgumentsOf, unionParts } from "../../compiler/types.js";
import { type InnerType, lineageOf, type Slot } from "../../model/shape.js";
import { pathStep } from "../../model/type-ref.js";
import { isDefined } from "../../support/collections.js";
import { isInPackage } from "../../support/paths.js";
import { type TypeContext, typeOf } from "./context.js";

interface Inner {
  readonly step: string;
  readonly type: ts.Type;
}

export function innerTypesOf(context: TypeContext, type: ts.Type): InnerType[] {
  return innerOf(context, type).map(({ step, type: inner }) => ({ step, shape: context.slotOf(inner).shape }));
}

/** Returns what a `Promise` or a `PromiseLike` resolves to. */
export function awaitedSlot(context: TypeContext, type: ts.Type): Slot | undefined {
  const symbol: ts.Symbol | undefined = type.getSymbol();
  if ((symbol?.name !== "Promise" && symbol?.name !== "PromiseLike") || !isStandardSymbol(symbol)) return undefined;
  const [value] = typeArgumentsOf(context.checker, type);
  return value && context.slotOf(value);
}

/** Returns the type of the values under an index signature's keys, if one type covers them and no key is a symbol. */
export function indexedSlot(context: TypeContext, type: ts.Type): Slot | undefined {
  const infos: readonly ts.IndexInfo[] = context.checker.getIndexInfosOfType(type);
  if (infos.length === 0 || infos.some(({ keyType }) => keyType.flags & ts.TypeFlags.ESSymbolLike)) return undefined;
  return context.slotOf(context.checker.getUnionType(infos.map((info) => info.type)));
}

function innerOf(context: TypeContext, type: ts.Type): Inner[] {
  const { checker } = context;
  const same = (inner: ts.Type): Inner => ({ step: "", type: inner });
  // `Partial<T>` and `T["id"]` hand out whatever `T` turns out to be.
  const open: ts.Type[] = [
    ...(type.aliasTypeArguments ?? []).filter(({ flags }) => flags & ts.TypeFlags.Instantiable),
    ...(type.flags & ts.TypeFlags.IndexedAccess ? [(type as ts.IndexedAccessType).objectType] : []),
  ];
  if (type.flags & ts.TypeFlags.Instantiable)
    return [checker.getBaseConstraintOfType(type), ...open].filter(isDefined).map(same);
  // The fields of an intersection of objects are its own, and its parts add only what they keep out of sight.
  if (type.isIntersection() && context.shapeOf(type).kind === "object")
    return type.types.flatMap((part) => innerOf(context, part));
  if (type.isUnionOrIntersection()) return type.types.map(same);
  if (!(type.flags & ts.TypeFlags.Object)) return [];
  const ofArguments: Inner[] = typeArgumentsOf(checker, type).map((argument) => ({ step: "<>", type: argument }));
  // A class or an interface of a package can hold the project's types only through its type arguments.
  if (isDeclaredOutside(type)) return ofArguments;
  return [
    ...checker
      .getPropertiesOfType(type)
      .filter(holdsData)
      .map((property) => ({ step: stepOf(property), type: checker.getTypeOfSymbol(property) })),
    ...checker.getIndexInfosOfType(type).map((info) => ({ step: "[]", type: info.type })),
    ...type.getCallSignatures().flatMap((signature) => handedOutBy(context, signature)),
    ...ofArguments,
    ...open.map(same),
    ...outsideOriginsOf(context, type).map(same),
  ];
}

/** A function hands out its result, and the arguments with which it calls a callback or an observer. */
function handedOutBy({ checker }: TypeContext, signature: ts.Signature): Inner[] {
  const parameterTypes = ({ parameters }: ts.Signature): ts.Type[] =>
    parameters.map((parameter) => checker.getTypeOfSymbol(parameter));
  const typeOfMember = (member: ts.Symbol): ts.Type => checker.getTypeOfSymbol(member);
  const callbacks: ts.Signature[] = parameterTypes(signature)
    .flatMap(unionParts)
    .flatMap((parameter) => [parameter, ...parameter.getProperties().filter(isListener).map(typeOfMember)])
    .flatMap(unionParts)
    .flatMap((callback) => callback.getCallSignatures());
  return [signature.getReturnType(), ...callbacks.flatMap(parameterTypes)].map((type) => ({ step: "()", type }));
}

/** The methods of an array or of a class that is passed in are not there to be told of anything. */
function isListener({ declarations = [] }: ts.Symbol): boolean {
  return declarations.every((node) => !isStandardFile(node.getSourceFile().fileName) && !ts.isClassLike(node.parent));
}

/** `class Users extends Subject<User>` and `Readonly<Subject<User>>` hold what `Subject<User>` does. */
function outsideOriginsOf(context: TypeContext, type: ts.Type): ts.Type[] {
  return lineageOf(context.shapeOf(type)).map(typeOf).filter(isDeclaredOutside);
}

function isDeclaredOutside(type: ts.Type): boolean {
  const isNamed: boolean = (objectFlagsOf(type) & (ts.ObjectFlags.Reference | ts.ObjectFlags.ClassOrInterface)) !== 0;
  return isNamed && (type.getSymbol()?.declarations ?? []).every(isOutside);
}

function isOutside(node: ts.Node): boolean {
  const { fileName } = node.getSourceFile();
  return isStandardFile(fileName) || isInPackage(fileName);
}

/** A method of a class is code, and the state that it could return stands in the other properties. */
function holdsData({ declarations = [], flags }: ts.Symbol): boolean {
  const isInherited = (node: ts.Declaration): boolean =>
    isOutside(node) && (ts.isClassLike(node.parent) || ts.isInterfaceDeclaration(node.parent));
  const isCode = (node: ts.Declaration): boolean =>
    ts.isMethodDeclaration(node) && ts.isClassLike(node.parent) && node.body !== undefined;
  return !(flags & ts.SymbolFlags.Prototype) && !declarations.some((node) => isCode(node) || isInherited(node));
}

function stepOf({ name, escapedName }: ts.Symbol): string {
  if (String(escapedName).startsWith("__@")) return "[symbol]";
  return name.startsWith("#") ? `.${name}` : pathStep(name);
}
