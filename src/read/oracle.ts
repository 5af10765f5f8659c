import type { TypeOracle } from "../model/reading.js";
import type { LiteralValue, Shape } from "../model/shape.js";
import { lazy } from "../support/lazy.js";
import { type Checker, ts } from "./compiler.js";
import { accepts, applyFunction, isHook } from "./functions/apply.js";
import { builtInFunctions } from "./functions/discover.js";
import { signatureOf } from "./functions/signature.js";
import { type TypeContext, typeOf } from "./types/context.js";
import { primitiveType } from "./types/scalars.js";
import type { Symbols } from "./types/symbols.js";

export function createOracle(context: TypeContext, symbols: Symbols): TypeOracle {
  const { checker } = context;
  const date: ts.Symbol | undefined = checker.resolveName("Date", undefined, ts.SymbolFlags.Type, false);
  return {
    unknown: context.slotOf(checker.getUnknownType()),
    date: context.shapeOf(date === undefined ? checker.getNeverType() : checker.getDeclaredTypeOfSymbol(date)),
    scalar: (base) => context.shapeOf(primitiveType(checker, base)),
    literal: (value) => context.shapeOf(literalType(checker, value)),
    union: (members): Shape =>
      (members.length === 1 && members[0]) || context.shapeOf(checker.getUnionType(members.map(typeOf))),
    // The planner's own containers have no type of the compiler's.
    accepts: (to, from) =>
      isDeclared(to) && isDeclared(from) ? accepts(context, to, from) : to.id === from.id || to.kind === "unknown",
    apply: (fn, from, to) => (isDeclared(from) && isDeclared(to) ? applyFunction(context, fn, from, to) : undefined),
    parameterOf: (fn): Shape | undefined => {
      const { signature, parameters } = signatureOf(fn);
      return signature.typeParameters === undefined && parameters[0] !== undefined
        ? context.slotOf(parameters[0]).shape
        : undefined;
    },
    isHook: (fn, to, from) => isHook(context, fn, to, from),
    builtIns: lazy(() => builtInFunctions(context, symbols)),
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
