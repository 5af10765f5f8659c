import { ts } from "../compiler/compiler.js";
import { type Checker, functionType, instantiateCall } from "../compiler/internals.js";
import type { ConversionFunction } from "../model/function.js";
import type { TypeOracle } from "../model/reading.js";
import type { LiteralValue, Maker, Shape, Slot } from "../model/shape.js";
import { cached, lazy } from "../support/collections.js";
import { isInPackage } from "../support/paths.js";
import { accepts, applyFunction, applyToAll, isHook, typeOfSlot } from "./functions/apply.js";
import { usesImportFrom } from "./functions/bodies.js";
import { contextShape } from "./functions/context-parameter.js";
import { builtInFunctions } from "./functions/discover.js";
import { instantiate } from "./functions/instantiate.js";
import { valueMethods } from "./functions/methods.js";
import { signatureOf } from "./functions/signature.js";
import { withUnwrapped } from "./functions/unwrap.js";
import { valueConversion, valueTypeOf } from "./libraries.js";
import { BUILT_INS_INDEX, Project } from "./project/project.js";
import { mentionsTag } from "./tags/comments.js";
import { makerOf, staticsOf } from "./types/classes.js";
import { type TypeContext, typeOf } from "./types/context.js";
import { primitiveType } from "./types/scalars.js";
import type { Symbols } from "./types/symbols.js";

export function createOracle(project: Project, context: TypeContext, symbols: Symbols): TypeOracle {
  const methods: Map<Shape, ConversionFunction[]> = new Map();
  const mentionedTags: Map<string, boolean> = new Map();
  const { checker } = context;
  const date: ts.Symbol | undefined = checker.resolveName("Date", undefined, ts.SymbolFlags.Type, false);
  return {
    unknown: context.slotOf(checker.getUnknownType()),
    any: context.slotOf(checker.getAnyType()),
    date: context.shapeOf(date === undefined ? checker.getNeverType() : checker.getDeclaredTypeOfSymbol(date)),
    json: lazy((): Shape => {
      const module: ts.Symbol | undefined = symbols.moduleOf({ file: BUILT_INS_INDEX });
      const alias: ts.Symbol | undefined = module && symbols.exports.named(module, "JsonData")?.target;
      return context.slotOf(alias ? checker.getDeclaredTypeOfSymbol(alias) : checker.getNeverType()).shape;
    }),
    arrayOf: (item) => context.shapeOf(checker.createArrayType(typeOfSlot(context, item))),
    callbackOf: (from, to) =>
      context.shapeOf(functionType(checker, typeOfSlot(context, from), typeOfSlot(context, to))),
    // The check of the output finds a list or an object that does not fit its parameter.
    dataShape: (value) =>
      context.shapeOf(typeof value === "object" ? checker.getAnyType() : literalType(checker, value)),
    callbackInput: (fn, before): Slot | undefined => {
      const given: ts.Type[] = before.map((slot) => typeOfSlot(context, slot));
      const parameter: ts.Symbol | undefined = instantiateCall(checker, signatureOf(fn).signature, given).parameters[
        before.length
      ];
      const input =
        parameter && checker.getTypeOfSymbol(parameter).getNonNullableType().getCallSignatures()[0]?.parameters[0];
      return input && context.slotOf(checker.getTypeOfSymbol(input));
    },
    scalar: (base) => context.shapeOf(primitiveType(checker, base)),
    literal: (value) => context.shapeOf(literalType(checker, value)),
    union: (members): Shape =>
      (members.length === 1 && members[0]) || context.shapeOf(checker.getUnionType(members.map(typeOf))),
    // The planner's own containers have no type of the compiler's.
    accepts: (to, from) =>
      isDeclared(to) && isDeclared(from) ? accepts(context, to, from) : to.id === from.id || to.kind === "unknown",
    valueTypeOf,
    isValueType: (shape) => isDeclared(shape) && context.shapeOf(typeOf(shape)).kind === "value",
    valueConversion,
    contextOf: (fn) => (fn.arity > 1 ? contextShape(context, signatureOf(fn).signature, fn.arity - 1) : undefined),
    apply: (fn, from, to) => (isDeclared(from) && isDeclared(to) ? applyFunction(context, fn, from, to) : undefined),
    applyToAll: (fn, args, to) =>
      args.every(({ shape }) => isDeclared(shape)) ? applyToAll(context, fn, args, to) : undefined,
    instantiate: (signature, written, wanted) => instantiate(context, signature, written, wanted),
    parameterOf: (fn): Shape | undefined => {
      const { signature, parameters } = signatureOf(fn);
      return signature.typeParameters === undefined && parameters[0] !== undefined
        ? context.slotOf(parameters[0]).shape
        : undefined;
    },
    isHook: (fn, to, sources) => isHook(context, fn, to, sources),
    builtIns: lazy(() => builtInFunctions(context, symbols)),
    methodsOf: (shape, unwrappers) =>
      isDeclared(shape)
        ? withUnwrapped(
            context,
            cached(methods, shape, () => valueMethods(context, typeOf(shape))),
            unwrappers,
          )
        : [],
    staticsOf: (shape, unwrappers) =>
      isDeclared(shape) ? withUnwrapped(context, staticsOf(context, typeOf(shape)), unwrappers) : [],
    makerOf: (fn, to): Maker | undefined => {
      const { value } = signatureOf(fn);
      const isInstance: boolean = value.getSymbol() !== undefined && value.getSymbol() === typeOf(to).getSymbol();
      const isAny: boolean = (value.flags & ts.TypeFlags.Any) !== 0;
      return isInstance || (!isAny && checker.isTypeAssignableTo(value, typeOf(to)))
        ? makerOf(context, fn, typeOf(to))
        : undefined;
    },
    callsInto: (fn, file) => usesImportFrom(project, checker, signatureOf(fn).signature, file),
    mayHaveTag: (where, name): boolean => {
      // A build of some mappings has every package of the whole, but not every file of the project.
      if (where === "project") symbols.hasSearchedAllFiles = true;
      return cached(mentionedTags, `${where} ${name}`, () =>
        context.someFile(
          (fileName, text) => isInPackage(fileName) === (where === "packages") && mentionsTag(text, name),
        ),
      );
    },
  };
}

function isDeclared({ handle }: Shape): boolean {
  return handle !== undefined;
}

function literalType(checker: Checker, value: LiteralValue): ts.Type {
  if (typeof value === "string") return checker.getStringLiteralType(value);
  if (typeof value === "number") return checker.getNumberLiteralType(value);
  if (typeof value === "boolean") return value ? checker.getTrueType() : checker.getFalseType();
  return checker.getBigIntLiteralType({ negative: value < 0n, base10Value: String(value < 0n ? -value : value) });
}
