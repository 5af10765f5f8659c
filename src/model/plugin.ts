import { inspect } from "node:util";
import type { LoadedPlugin, SideName } from "./config.js";
import type { Diagnostic, Place } from "./diagnostic.js";
import type { ConversionFunction } from "./function.js";
import type { Field, Shape, Slot } from "./shape.js";
import type { Json } from "./tag.js";
import { placeIn } from "./trace.js";
import type { TypeRef } from "./type-ref.js";

/** A step of a plug-in's rule, in the planner's terms. */
export type Instruction =
  | CallInstruction
  | { readonly kind: "convert"; readonly from: Slot; readonly to: Slot }
  | { readonly kind: "pipe"; readonly steps: readonly Instruction[] }
  | { readonly kind: "refuse"; readonly reason: string; readonly help: string };

export interface CallInstruction {
  readonly kind: "call";
  readonly name: string;
  /** The overloads of the function. */
  readonly functions: readonly ConversionFunction[];
  readonly args: readonly (Instruction | { readonly kind: "data"; readonly value: Json })[];
}

/** A plug-in's rule, as the planner asks it. */
export interface OutsideRule {
  readonly id: string;
  readonly plugin: LoadedPlugin;
  /** A rule that throws or answers with nonsense gives a diagnostic. `importer` is the file that gets the code. */
  ask(from: Shape, to: Shape, fields: FieldPair, importer: string): Instruction | Diagnostic | undefined;
  /** Writes a type that the rule has found inside another, where the planner knows no way to it. */
  refOf(shape: Shape): TypeRef | undefined;
}

export type FieldPair = Readonly<Partial<Record<SideName, Field | undefined>>>;

export function pluginFailure(
  { name, file }: Pick<LoadedPlugin, "name" | "file">,
  problem: string,
  help: string,
  place: Place = { file },
): Diagnostic {
  return { code: "plugin-failed", severity: "error", message: `the plug-in ${name} ${problem}`, place, help };
}

/** Reports what the plug-in has thrown, at its own line if the trace names one. `when` ends the sentence. */
export function pluginCrash(plugin: Pick<LoadedPlugin, "name" | "file">, error: unknown, when: string): Diagnostic {
  const { message, stack }: { message?: unknown; stack?: unknown } = Object(error);
  const text: string = typeof message === "string" ? message : inspect(error, { depth: 1, breakLength: Infinity });
  const place: Place | undefined = placeIn(`${text}\n${String(stack)}`, new Set([plugin.file]));
  return pluginFailure(
    plugin,
    `failed ${when}: ${text.split("\n", 1)[0]?.trim()}`,
    "mend the plug-in, or leave it out",
    place,
  );
}
