// Reads the models and the functions of a mapper in code.
import { ts } from "../../compiler/compiler.js";
import { isErrorType } from "../../compiler/internals.js";
import type { Checker } from "../../compiler/internals.js";
import { declaredName, placeOfNode, propertyType, resolveAlias } from "../../compiler/types.js";
import type { MapperFunction, Mapping, ModelRequest } from "../../model/config.js";
import type { Diagnostic, Place, Report } from "../../model/diagnostic.js";
import type { ConversionFunction } from "../../model/function.js";
import type {
  ConverterSignature,
  FieldOverride,
  Model,
  ReadMapping,
  SignatureParameter,
  TypeParameter,
} from "../../model/reading.js";
import type { Slot } from "../../model/shape.js";
import type { Tag } from "../../model/tag.js";
import { genericRef, localSymbol, plainRef, unionRef } from "../../model/type-ref.js";
import type { SymbolRef, TypeRef } from "../../model/type-ref.js";
import { capitalize, pascalCase } from "../../model/words.js";
import { describeReadings, describeSignature } from "../functions/signature.js";
import { overrideOf } from "../models/model.js";
import { combinedModel } from "../models/several.js";
import { parseTag } from "../tags/parse.js";
import type { TypeContext } from "../types/context.js";
import { typeOf } from "../types/context.js";
import { referenceName } from "../types/faults.js";
import type { Bindings, Unreachable } from "../types/written.js";
import { boundNode, unreachableDiagnostic, writtenRef } from "../types/written.js";
import { hasBoundPart, type MapperTypes, mapperTypes, membersAt, partsAt, textAt } from "./aliases.js";
import { refusesEntry } from "./entry-types.js";
import type { FoundMapper } from "./find.js";

export interface ReadMapper extends Pick<ReadMapping, "from" | "to" | "signature" | "computed" | "refusesEntryAt"> {
  /** The functions written in place, and the callbacks that the converter takes. */
  readonly functions: readonly ConversionFunction[];
}

/** A type as a mapper or one of its aliases writes it. */
interface Written {
  readonly node: ts.TypeNode;
  readonly bindings: Bindings;
  /** With the arguments of the aliases filled in. */
  readonly type: ts.Type;
}

/** Thrown out of the reading of one mapper, to end it with this diagnostic. */
class Refusal {
  constructor(readonly diagnostic: Diagnostic) {}
}

export function readMapper(
  context: TypeContext,
  mapping: Mapping,
  found: FoundMapper,
  report: Report,
): ReadMapper | undefined {
  try {
    const { callbacks, ...models } = modelsOf(context, mapping, found);
    const own: readonly MapperFunction[] = mapping.declaration?.functions ?? [];
    const computedIn = (inverse: boolean): FieldOverride[] =>
      own.filter((fn) => fn.inverse === inverse).flatMap(computedField);
    const functions: ConversionFunction[] = [
      ...own.flatMap((fn) => functionsInPlace(context, found, fn)),
      ...callbacks,
    ];
    return {
      ...models,
      computed: { direct: computedIn(false), inverse: computedIn(true) },
      functions,
      refusesEntryAt: (place) => refusesEntry(context.checker, found, place),
    };
  } catch (error: unknown) {
    if (!(error instanceof Refusal)) throw error;
    report(error.diagnostic);
    return undefined;
  }
}

function modelsOf(
  context: TypeContext,
  mapping: Mapping,
  { models, bindings, satisfied, place }: FoundMapper,
): Pick<ReadMapper, "from" | "to" | "signature"> & { readonly callbacks: readonly ConversionFunction[] } {
  const { checker } = context;
  const written = (given: ts.TypeNode, pick: (types: MapperTypes) => ts.Type | undefined): Written => {
    const node: ts.TypeNode = boundNode(checker, given, bindings);
    const type: ts.Type | undefined = hasBoundPart(checker, node, bindings)
      ? pick(mapperTypes(checker, satisfied))
      : checker.getTypeFromTypeNode(node);
    const help: string = "give the alias one model for each of its type parameters";
    return { node, bindings, type: type ?? refuse(place, `cannot tell what ${node.getText()} stands for here`, help) };
  };
  const sourceAt = (node: ts.TypeNode, at: number): Written => written(node, ({ sources }) => sources[at]);
  const targetAt = (node: ts.TypeNode): Model =>
    modelAt(
      context,
      written(node, ({ target }) => target),
      mapping.to,
    );
  const [first, second] = models;
  if (first !== undefined && second !== undefined)
    return { from: modelAt(context, sourceAt(first, 0), mapping.from), to: targetAt(second), callbacks: [] };
  const node: ts.FunctionTypeNode | undefined = first && signatureNode(context, boundNode(checker, first, bindings));
  if (node === undefined)
    return refuse(
      place,
      "this Mapper has neither two models nor a signature",
      "write Mapper<From, To> or Mapper<(from: From) => To>",
    );
  if (node.typeParameters !== undefined && hasBoundPart(checker, node, bindings))
    return refuse(
      place,
      "a generic signature cannot also use the type parameters of an alias",
      "write the whole signature where the mapper is declared",
    );

  const parameters: SignatureParameter[] = node.parameters.map((parameter, at) =>
    parameterOf(context, parameter, (type) => sourceAt(type, at)),
  );
  const sources = node.parameters.flatMap(({ type }, at) => {
    const parameter: SignatureParameter | undefined = parameters[at];
    return type && parameter && !parameter.isCallback ? [{ parameter, type: sourceAt(type, at) }] : [];
  });
  const [only] = sources;
  if (only === undefined)
    return refuse(placeOfNode(node), "this signature has no source", "give it a parameter that is no function");
  const sourceModel = ({ parameter, type }: typeof only, request: ModelRequest): Model => ({
    ...modelAt(context, type, request),
    slot: parameter.slot,
  });
  const from: Model =
    sources.length === 1
      ? sourceModel(only, mapping.from)
      : combinedModel(
          sources.map((source) => ({
            parameter: source.parameter,
            model: sourceModel(source, { ...mapping.from, fields: [] }),
          })),
          mapping.from.fields,
        );

  const result: ts.TypeNode = boundNode(checker, node.type, bindings);
  const promised: ts.TypeNode | undefined =
    ts.isTypeReferenceNode(result) && result.typeName.getText() === "Promise" ? result.typeArguments?.[0] : undefined;
  const declared: ts.Signature | undefined = checker.getSignatureFromDeclaration(node);
  const signature: ConverterSignature = {
    typeParameters: (node.typeParameters ?? []).map((parameter) => typeParameterOf(context, parameter)),
    parameters,
    async: promised !== undefined,
    declared:
      declared &&
      describeSignature(context, declared, { name: "", symbol: localSymbol(""), overloads: [], isMethod: false }),
  };
  const callbacks = parameters
    .filter(({ isCallback }) => isCallback)
    .flatMap(({ symbol, slot }) => {
      const overloads: readonly ts.Signature[] = typeOf(slot.shape).getCallSignatures();
      return overloads.flatMap((one) =>
        describeReadings(context, one, { name: symbol.exported, symbol, overloads, isMethod: false }),
      );
    });
  return { from, to: targetAt(promised ?? result), signature, callbacks };
}

/** Returns the function type that the node is, or that it names. */
function signatureNode({ checker }: TypeContext, node: ts.TypeNode): ts.FunctionTypeNode | undefined {
  const [only, other] = checker.getTypeFromTypeNode(node).getCallSignatures();
  const declaration: ts.Node | undefined = other === undefined ? only?.declaration : undefined;
  // The declaration of a generic alias has its type parameters, where this use of it has arguments.
  const isPlain: boolean = !(ts.isTypeReferenceNode(node) && node.typeArguments);
  return declaration && ts.isFunctionTypeNode(declaration) && isPlain ? declaration : undefined;
}

function parameterOf(
  context: TypeContext,
  node: ts.ParameterDeclaration,
  read: (type: ts.TypeNode) => Written,
): SignatureParameter {
  if (!ts.isIdentifier(node.name) || node.dotDotDotToken || node.type === undefined || node.name.text === "this")
    return refuse(placeOfNode(node), "this parameter is no plain one", "write it as name: Type");
  const { text } = node.name;
  const optional: boolean = node.questionToken !== undefined;
  const { type, bindings }: Written = read(node.type);
  const own: Slot = context.slotOf(type);
  const slot: Slot = optional ? { ...own, undefinable: true } : own;
  const isCallback: boolean = typeOf(slot.shape).getCallSignatures().length > 0;
  if (isCallback && (slot.nullable || slot.undefinable))
    return refuse(
      placeOfNode(node),
      `the callback ${text} may be absent`,
      "make it required, as the converter has no other way to convert",
    );
  const symbol: SymbolRef = localSymbol(text, isCallback ? `convert${capitalize(text)}` : `${text}Source`);
  return { symbol, slot, ref: refAt(context, node.type, bindings), optional, isCallback };
}

function typeParameterOf(context: TypeContext, node: ts.TypeParameterDeclaration): TypeParameter {
  const clause = (word: string, type: ts.TypeNode | undefined): TypeRef["parts"] =>
    type ? [word, ...refAt(context, type).parts] : [];
  return {
    symbol: localSymbol(node.name.text),
    bounds: plainRef(...clause(" extends ", node.constraint), ...clause(" = ", node.default)),
  };
}

/** Returns the model that a type in the mapper's file stands for. */
function modelAt(context: TypeContext, { node, bindings, type }: Written, request: ModelRequest): Model {
  const { checker } = context;
  const slot: Slot = context.slotOf(type);
  const isAbsent = (part: ts.Node): boolean => ["null", "undefined"].includes(part.getText());
  const members: readonly ts.TypeNode[] = ts.isUnionTypeNode(node)
    ? membersAt(checker, node, bindings).filter((part) => !isAbsent(part))
    : [node];
  const text: string = members
    .map((member) => textAt(checker, member, bindings))
    .join(" | ")
    .replace(/\s+/g, " ");
  const broken: ts.Node | undefined = partsAt(checker, node, bindings).find(
    (part) => referenceName(part) && isErrorType(checker.getTypeAtLocation(part)),
  );
  if (broken !== undefined) {
    const message: string = `cannot read ${text}: the type ${broken.getText()} does not resolve`;
    const help: string = "import it, or install or generate what is missing";
    throw new Refusal({ code: "broken-source", severity: "error", message, place: placeOfNode(broken), help });
  }
  const written: TypeRef = unionRef(members.map((member) => refAt(context, member, bindings)));
  const hidesAbsent: boolean = members
    .map((member) =>
      hasBoundPart(checker, member, bindings) ? slot : context.slotOf(checker.getTypeFromTypeNode(member)),
    )
    .some(({ nullable, undefinable }) => nullable || undefinable);
  const name: string = members.map((member) => nameAt(checker, member, bindings)).join("Or") || "Model";
  return {
    slot,
    ref:
      slot.shape.kind === "unknown"
        ? (slot.shape.ref() ?? written)
        : hidesAbsent
          ? genericRef("NonNullable", written)
          : written,
    name,
    // A dot or a bracket would read as the start of a path.
    label: /[.[{]/.test(text) ? name : text,
    place: slot.shape.place() ?? placeOfNode(node),
    tagName: request.tag,
    overrides: request.fields.map((entry) => overrideOf(entry, slot.shape)),
    aliasFor: (): string | undefined => undefined,
  };
}

/** Names a model after the types that it mentions, by their own names and without the converter's type parameters. */
function nameAt(checker: Checker, written: ts.Node, bindings: Bindings): string {
  const node: ts.Node = boundNode(checker, written, bindings);
  const symbol: ts.Symbol | undefined = ts.isIdentifier(node) ? checker.getSymbolAtLocation(node) : undefined;
  if (symbol !== undefined && symbol.flags & ts.SymbolFlags.TypeParameter) return "";
  const target: ts.Symbol | undefined = symbol && resolveAlias(checker, symbol);
  // A namespace import has a name only in the mapper's file.
  if (target?.declarations?.some(ts.isSourceFile)) return "";
  if (target !== undefined && target.flags & ts.SymbolFlags.Type) return capitalize(declaredName(target));
  if (ts.isToken(node)) return pascalCase(node.getText());
  if (ts.isTypeLiteralNode(node)) return "Object";
  const parts: string[] = [];
  node.forEachChild((child: ts.Node): void => void parts.push(nameAt(checker, child, bindings)));
  return parts.join(ts.isUnionTypeNode(node) ? "Or" : "") + (ts.isArrayTypeNode(node) ? "Array" : "");
}

function refAt(context: TypeContext, node: ts.TypeNode, bindings?: Bindings): TypeRef {
  const ref: TypeRef | Unreachable = writtenRef(context, node, bindings);
  if ("unreachable" in ref) throw new Refusal(unreachableDiagnostic(ref, node.getText()));
  return ref;
}

/** Generated code reaches a function through the constant, so its type is read from there too. */
function functionsInPlace(
  context: TypeContext,
  found: FoundMapper,
  { name, keys, place }: MapperFunction,
): ConversionFunction[] {
  const { checker } = context;
  const type = keys.reduce(
    (owner: ts.Type | undefined, key) => propertyType(checker, owner, key),
    checker.getTypeOfSymbol(found.symbol),
  );
  const overloads: readonly ts.Signature[] = type?.getCallSignatures() ?? [];
  if (overloads.length === 0)
    return refuse(place, `the type of ${name} is no function`, "remove the annotation or the cast that widens it");
  const symbol: SymbolRef = {
    origin: { kind: "file", path: found.place.file },
    exported: found.exported,
    name: found.name,
    members: keys,
  };
  return overloads.flatMap((signature): ConversionFunction[] => {
    const isMethod: boolean = signature.declaration === undefined || !ts.isArrowFunction(signature.declaration);
    const readings = describeReadings(context, signature, { name, symbol, overloads, isMethod });
    return readings.map((fn) => ({ ...fn, picked: "never", place }));
  });
}

function computedField({ name, field: entry, place }: MapperFunction): FieldOverride[] {
  if (entry === undefined) return [];
  const written: Tag = parseTag(entry.value);
  if (written.role !== "field" || (written.key ?? written.funcFrom ?? written.funcTo) !== undefined) {
    const help: string = 'leave only flags and options in it, as in ",as-is" or "default=0"';
    return refuse(place, `the tag beside the function for ${entry.name} names a source or a function of its own`, help);
  }
  const tag: Tag = {
    ...written,
    role: "whole",
    funcFrom: name,
    isRooted: true,
    place,
    entry: { id: name, name: entry.name, inherited: false },
  };
  return [{ name: entry.name, tag, entry }];
}

function refuse(place: Place, message: string, help: string): never {
  throw new Refusal({ code: "bad-config", severity: "error", message, place, help });
}
