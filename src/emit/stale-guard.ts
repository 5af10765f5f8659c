// With `stale-guard`, the output lists the fields that each target had, so that `tsc` notices a new one.
import { refKey } from "../model/identity.js";
import type { Converter } from "../model/plan.js";
import { builtInSymbol, isGenericRef, plainRef, propertyName, type TypeRef } from "../model/type-ref.js";
import { callsIn, stepsOf } from "../model/walk.js";
import { type Code, js } from "./code.js";
import type { FileNames } from "./file-names.js";
import { delimited, documented, indent, lines, NEW_LINE } from "./layout.js";

const NOT_USED: string = "// eslint-disable-next-line @typescript-eslint/no-unused-vars -- Only the compiler reads it.";

export function staleGuard(converters: readonly Converter[], names: FileNames): Code[] {
  const entries: Map<string, Code> = new Map();
  for (const { body, to } of guarded(converters)) {
    const members: readonly string[] | undefined =
      to.slot.shape.kind === "object" ? to.slot.shape.memberNames?.() : undefined;
    const model: TypeRef | undefined = closed(to.ref);
    if (body.kind !== "object" || members === undefined || model === undefined) continue;
    const known: Code =
      members.length === 0
        ? "object"
        : delimited(
            "{",
            members.map((name) => `${propertyName(name)}: 0`),
            "}",
            " ",
          );
    entries.set(
      refKey(model),
      js`${names.type(plainRef(builtInSymbol("KnownFields")))}<${names.type(model)}, ${known}>,`,
    );
  }
  if (entries.size === 0) return [];
  const list: Code = js`declare const ${names.declare("_staleGuard")}: [${indent(NEW_LINE, lines([...entries.values()]))}${NEW_LINE}];`;
  return [
    documented(
      ["If this does not compile, a model has gained a field:", "run datamapper again."],
      lines([NOT_USED, list]),
    ),
  ];
}

/** Returns the converters that ask for the guard, and all that they call, unless that has a guard in its own file. */
function guarded(converters: readonly Converter[]): Set<Converter> {
  const asks = ({ mapping }: Converter): boolean => mapping.options.staleGuard;
  const reached: Set<Converter> = new Set(converters.filter(asks));
  for (const converter of reached)
    for (const { converter: callee } of callsIn(stepsOf(converter))) if (!asks(callee)) reached.add(callee);
  return reached;
}

/** A converter's type parameters do not exist at the top of the file. `never` fits any constraint, but empties an intersection. */
function closed(ref: TypeRef): TypeRef | undefined {
  if (!isGenericRef(ref)) return ref;
  const [head] = ref.parts;
  if (ref.compound || typeof head === "string" || head?.origin.kind !== "file" || ref.parts.at(-1) !== ">")
    return undefined;
  return plainRef(
    ...ref.parts.map((part) => (typeof part !== "string" && part.origin.kind === "local" ? "never" : part)),
  );
}
