import { relative } from "node:path";

import { ts } from "../compiler/compiler.js";
import { writtenConstraintOf } from "../compiler/internals.js";
import { declaredName, placeOfNode } from "../compiler/types.js";
import type { Place } from "../model/diagnostic.js";
import { slotKey } from "../model/identity.js";
import type {
  PluginField,
  PluginLocation,
  PluginSignature,
  PluginTag,
  PluginType,
  PluginTypeParameter,
} from "../model/plugin-api.js";
import { type Field, itemSlotOf, present, type Shape, type Slot, slotText } from "../model/shape.js";
import { typeOfSlot } from "../read/functions/apply.js";
import { isOptional, isRest } from "../read/functions/signature.js";
import type { ProgramAccess } from "../read/read.js";
import { typeOf } from "../read/types/context.js";
import { declarationsOf } from "../read/types/naming.js";
import { cached, isDefined, lazy } from "../support/collections.js";
import { packageNameOf, packageOfFile, slashed } from "../support/paths.js";
import { annotationsOn, proseOn } from "./comments.js";

const FULL_TEXT: ts.TypeFormatFlags =
  ts.TypeFormatFlags.NoTruncation | ts.TypeFormatFlags.UseAliasDefinedOutsideCurrentScope;

/** What a view of a type stands for. A container that the planner made up has no type of the compiler's. */
export interface Viewed {
  readonly slot: Slot;
  readonly type: ts.Type | undefined;
}

/** Makes the read-only objects that plug-ins see, and remembers what each stands for. */
export class Views {
  readonly #access: ProgramAccess;
  readonly #directory: string;
  readonly #viewed: WeakMap<object, Viewed> = new WeakMap();
  readonly #bySlot: Map<string, PluginType> = new Map();

  constructor(access: ProgramAccess, directory: string) {
    this.#access = access;
    this.#directory = directory;
  }

  /** Returns undefined for anything that is no view of a type. */
  behind(view: unknown): Viewed | undefined {
    return this.#viewed.get(view as object);
  }

  ofSlot(slot: Slot): PluginType {
    const type: ts.Type | undefined =
      slot.shape.handle === undefined ? undefined : typeOfSlot(this.#access.context, slot);
    return cached(this.#bySlot, slotKey(slot), () => this.#type({ slot, type }));
  }

  /** Unlike a slot, the compiler's type keeps `void`, and an alias that includes `null`. */
  ofType(type: ts.Type): PluginType {
    return this.#type({ slot: this.#access.context.slotOf(type), type });
  }

  field(field: Field): PluginField {
    const holders = (): readonly ts.Node[] => (field.holders?.() ?? []) as readonly ts.Node[];
    return readOnly<PluginField>({
      name: () => field.name,
      type: () => this.ofSlot(field.slot()),
      optional: () => field.optional,
      readonly: () => field.write === "readonly" || field.write === "none",
      rest: () => false,
      doc: () => this.doc(holders()),
      tags: () => this.tags(holders()),
      location: () => [field.place()].filter(isDefined).map((place) => this.location(place))[0],
    });
  }

  signature(name: string, signature: ts.Signature): PluginSignature {
    return readOnly<PluginSignature>({
      name: () => name,
      typeParameters: () => this.typeParameters(signature.typeParameters),
      parameters: () => signature.parameters.map((parameter, at) => this.#parameter(parameter, at)),
      returns: () => this.ofType(signature.getReturnType()),
      tags: () => this.tags(signature.declaration ? [signature.declaration] : []),
    });
  }

  typeParameters(parameters: readonly ts.TypeParameter[] = []): PluginTypeParameter[] {
    const optional = (type: ts.Type | undefined): PluginType | undefined => type && this.ofType(type);
    return parameters.map((parameter) =>
      readOnly<PluginTypeParameter>({
        name: () => parameter.symbol.name,
        constraint: () => optional(writtenConstraintOf(this.#access.context.checker, parameter)),
        default: () => optional(parameter.getDefault()),
      }),
    );
  }

  tags(nodes: readonly ts.Node[]): PluginTag[] {
    return nodes
      .flatMap(annotationsOn)
      .map(({ name, text, place }) => Object.freeze({ name, text, location: this.location(place) }));
  }

  doc(nodes: readonly ts.Node[]): string {
    return nodes.map(proseOn).find((text) => text !== "") ?? "";
  }

  location({ file, line = 1, column = 1 }: Place): PluginLocation {
    return Object.freeze({ file: slashed(relative(this.#directory, file)), line, column });
  }

  #parameter(parameter: ts.Symbol, position: number): PluginField {
    const { context } = this.#access;
    const nodes: ts.Declaration[] = parameter.declarations ?? [];
    return readOnly<PluginField>({
      name: () => (/^__\d+$/.test(parameter.name) ? `arg${position}` : parameter.name),
      type: () => this.ofType(context.checker.getTypeOfSymbol(parameter)),
      optional: () => isOptional(context, parameter) && !isRest(parameter),
      readonly: () => false,
      rest: () => isRest(parameter),
      doc: () => this.doc(nodes),
      tags: () => this.tags(nodes),
      location: () => nodes[0] && this.location(placeOfNode(nodes[0])),
    });
  }

  #type(viewed: Viewed): PluginType {
    const { context } = this.#access;
    const { slot, type } = viewed;
    const { shape } = slot;
    const declared = lazy(() => (shape.handle === undefined ? [] : declarationsOf(context, typeOf(shape))));
    const item: () => Slot | undefined = () =>
      shape.kind === "map" || shape.kind === "record" ? shape.value() : itemSlotOf(shape);
    const view: PluginType = readOnly<PluginType>({
      kind: () => kindOf(shape),
      name: () =>
        shape.kind === "array" && shape.name() === undefined
          ? undefined
          : declared().map(({ symbol }) => declaredName(symbol))[0],
      text: () =>
        type === undefined
          ? slotText(slot)
          : context.checker.typeToString(type, undefined, FULL_TEXT).replace(/import\("[^"]*"[^)]*\)\./g, ""),
      nullable: () => slot.nullable,
      optional: () => slot.undefinable,
      typeArguments: () => (declared().find(({ args }) => args.length > 0)?.args ?? []).map((arg) => this.ofType(arg)),
      fields: () =>
        (shape.kind === "object" ? shape.members().fields : [])
          .filter(({ read }) => read !== "method")
          .map((field) => this.field(field)),
      members: () =>
        (shape.kind === "union"
          ? shape.members.map(present)
          : shape.kind === "tuple"
            ? shape.items().map((one) => one.slot)
            : []
        ).map((one) => this.ofSlot(one)),
      item: () => [item()].filter(isDefined).map((one) => this.ofSlot(one))[0],
      value: () => (shape.kind === "literal" ? shape.value : undefined),
      is: () => (packageName, exportName) =>
        declared().some(({ symbol }) => this.#isExport(symbol, String(packageName), String(exportName))),
    });
    this.#viewed.set(view, viewed);
    return view;
  }

  /** A package may declare the type itself, or export it again from another one. */
  #isExport(symbol: ts.Symbol, packageName: string, exportName: string): boolean {
    const { project, symbols } = this.#access;
    const isOfPackage = (node: ts.Declaration): boolean => {
      const { fileName } = node.getSourceFile();
      return (packageOfFile(fileName) ?? project.packages.of(fileName)?.name) === packageNameOf(packageName);
    };
    const isDeclaredThere: boolean =
      declaredName(symbol) === exportName.split(".").at(-1) && (symbol.declarations ?? []).some(isOfPackage);
    return isDeclaredThere || symbols.isExportOf(packageName, symbol, exportName);
  }
}

/** Makes a frozen object whose members are each computed when they are first read. */
export function readOnly<View extends object>(members: { readonly [Name in keyof View]-?: () => View[Name] }): View {
  const descriptors = Object.entries<() => unknown>(members).map(([name, compute]): [string, PropertyDescriptor] => {
    const get = lazy((): unknown => {
      const value: unknown = compute();
      return Array.isArray(value) ? Object.freeze(value) : value;
    });
    return [name, { get, enumerable: true }];
  });
  return Object.freeze(Object.defineProperties({}, Object.fromEntries(descriptors))) as View;
}

function kindOf(shape: Shape): PluginType["kind"] {
  switch (shape.kind) {
    case "scalar":
      return shape.base;
    case "value":
      return "object";
    case "json":
      return "union";
    case "broken":
      return "unknown";
    case "opaque":
      return typeOf(shape).getCallSignatures().length > 0 ? "function" : "other";
    default:
      return shape.kind;
  }
}
