import type { LoadedPlugin, Source } from "../model/config.js";
import type { Diagnostic } from "../model/diagnostic.js";
import type { ConversionFunction } from "../model/function.js";
import type { PluginRuleContext, PluginStep } from "../model/plugin-api.js";
import type { CallInstruction, FieldPair, Instruction, OutsideRule } from "../model/plugin.js";
import { present, type Shape, type Slot } from "../model/shape.js";
import type { Json } from "../model/tag.js";
import type { TypeRef } from "../model/type-ref.js";
import type { ProgramAccess } from "../read/read.js";
import { typeOf } from "../read/types/context.js";
import { CalledFunctions } from "./called-functions.js";
import { PluginMistake, reportOf, sortOf } from "./mistake.js";
import { readOnly, type Views } from "./views.js";
import { printedRef } from "./written-type.js";

const MAX_DATA_DEPTH: number = 32;

/** The rules of a run's plug-ins. `missing` gains the modules that they call and that the program lacks. */
export function outsideRules(
  plugins: readonly LoadedPlugin[],
  access: ProgramAccess,
  views: Views,
  missing: Source[],
): OutsideRule[] {
  const finder: CalledFunctions = new CalledFunctions(access, missing);
  return plugins.flatMap((plugin, order) =>
    plugin.rules.map((rule, at): OutsideRule => ({
      id: `${order}.${at}`,
      plugin,
      refOf(shape: Shape): TypeRef | undefined {
        try {
          return shape.handle === undefined ? undefined : printedRef(access.context, typeOf(shape));
        } catch (error: unknown) {
          if (error instanceof PluginMistake) return undefined;
          throw error;
        }
      },
      ask(from: Shape, to: Shape, fields: FieldPair, importer: string): Instruction | Diagnostic | undefined {
        const steps: Map<unknown, Instruction> = new Map();
        try {
          const answer: unknown = rule(
            views.ofSlot(present(from)),
            views.ofSlot(present(to)),
            contextFor(fields, steps, views, (module, name) => finder.named(plugin, module, name, importer)),
          );
          // A rejection that nothing handles would end the process.
          if (answer instanceof Promise) answer.catch((): void => {});
          if (answer === undefined || steps.has(answer)) return steps.get(answer);
          throw new PluginMistake(
            `returned ${sortOf(answer)} from a rule`,
            "return undefined, or what c.call, c.convert, c.pipe or c.refuse gives",
          );
        } catch (error: unknown) {
          return reportOf(plugin, error, "in a rule");
        }
      },
    })),
  );
}

function contextFor(
  fields: FieldPair,
  steps: Map<unknown, Instruction>,
  views: Views,
  find: (module: string, name: string) => ConversionFunction[],
): PluginRuleContext {
  const stepFor = (instruction: Instruction): PluginStep => {
    const step: PluginStep = Object.freeze({ "datamapper: step": true });
    steps.set(step, instruction);
    return step;
  };
  const misused = (method: string, wanted: string): never => {
    throw new PluginMistake(`called c.${method} with the wrong arguments`, `give it ${wanted}`);
  };
  const slotOf = (view: unknown): Slot =>
    views.behind(view)?.slot ?? misused("convert", "two types that the rule was given or found in those");
  return readOnly<PluginRuleContext>({
    fromField: () => fields.from && views.field(fields.from),
    toField: () => fields.to && views.field(fields.to),
    call:
      () =>
      (fn, ...args) => {
        if (typeof fn?.module !== "string" || typeof fn.name !== "string") misused("call", "{ module, name } first");
        const given = args.map(
          (arg): CallInstruction["args"][number] =>
            steps.get(arg) ??
            (isJsonData(arg, 0)
              ? { kind: "data", value: arg }
              : misused("call", "only JSON data and steps after the function")),
        );
        return stepFor({
          kind: "call",
          name: fn.name,
          functions: find(fn.module, fn.name),
          args: given,
        });
      },
    convert: () => (from, to) => stepFor({ kind: "convert", from: slotOf(from), to: slotOf(to) }),
    pipe:
      () =>
      (...parts) =>
        stepFor({ kind: "pipe", steps: parts.map((part) => steps.get(part) ?? misused("pipe", "only steps")) }),
    refuse: () => (reason, help) =>
      typeof reason === "string" && typeof help === "string"
        ? stepFor({ kind: "refuse", reason, help })
        : misused("refuse", "a reason and a remedy, both as text"),
  });
}

function isJsonData(value: unknown, depth: number): value is Json {
  if (typeof value !== "object" || value === null)
    return value === null || typeof value === "string" || typeof value === "boolean" || Number.isFinite(value);
  const isPlain: boolean =
    Array.isArray(value) || (Object.getPrototypeOf(value) === Object.prototype && !("datamapper: step" in value));
  return isPlain && depth < MAX_DATA_DEPTH && Object.values(value).every((part) => isJsonData(part, depth + 1));
}
