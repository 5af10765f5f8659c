import { isStandardFile } from "../../compiler/standard.js";
import { placeOfNode } from "../../compiler/types.js";
import type { ConfigEntry } from "../../model/config.js";
import type { Diagnostic, Place } from "../../model/diagnostic.js";
import type { FieldOverride, Model } from "../../model/reading.js";
import type { Shape, Slot, SourceFault } from "../../model/shape.js";
import type { Tag } from "../../model/tag.js";
import { genericRef, type SymbolRef, type TypeRef } from "../../model/type-ref.js";
import { firstOf } from "../../support/collections.js";
import { isInPackage } from "../../support/paths.js";
import { type ts } from "../../compiler/compiler.js";
import { parseTag } from "../tags/parse.js";
import type { TypeContext } from "../types/context.js";
import { privateRef, unreachableDiagnostic } from "../types/written.js";
import type { Unreachable } from "../types/written.js";
import type { Found } from "./lookup.js";
import type { Search } from "./request.js";

/** `probed` declares the expression, where one name was not enough. */
export function modelOf(
  context: TypeContext,
  search: Search,
  found: readonly Found[],
  probed: ts.TypeNode | undefined,
): Model | Diagnostic {
  const { checker } = context;
  const { request, expression } = search;
  const nodes = found
    .flatMap(({ symbol }) => symbol.declarations ?? [])
    .filter((node) => !isStandardFile(node.getSourceFile().fileName));
  const first: ts.Declaration | undefined =
    nodes.find((node) => !isInPackage(node.getSourceFile().fileName)) ?? nodes[0];
  const place: Place | undefined = first && placeOfNode(first);
  const named: ts.Type =
    found[0] === undefined ? checker.getUnknownType() : checker.getDeclaredTypeOfSymbol(found[0].symbol);
  const own: Slot = context.slotOf(probed === undefined ? named : checker.getTypeFromTypeNode(probed));

  const fault: SourceFault | undefined = firstOf(nodes, (node) => context.faultIn(node));
  if (fault !== undefined || own.shape.kind === "broken") {
    return {
      code: "broken-source",
      severity: "error",
      message: `cannot read ${expression.text}: ${fault?.message ?? "its type does not resolve"}`,
      place: fault?.place ?? place,
      help: "mend the error, or install or generate what is missing",
    };
  }
  const isUntyped: boolean = own.shape.kind === "unknown";
  const refs = found.map(({ symbol, ref }) => ref ?? privateRef(context, symbol));
  const obstacle: Unreachable | undefined = refs.find((ref) => ref !== undefined && "unreachable" in ref);
  if (obstacle !== undefined) return unreachableDiagnostic(obstacle, expression.text);
  const written: TypeRef = refOf(
    search,
    refs.map((ref) => (ref && "origin" in ref ? ref : undefined)),
  );
  return {
    slot: {
      shape: own.shape,
      nullable: own.nullable || expression.nullable,
      undefinable: own.undefinable || expression.undefinable,
    },
    ref: isUntyped
      ? (own.shape.ref() ?? written)
      : own.nullable || own.undefinable
        ? genericRef("NonNullable", written)
        : written,
    name: expression.name,
    // A dot or a bracket would read as the start of a path.
    label: /[.[\n]/.test(expression.text) ? expression.name : expression.text,
    place,
    tagName: request.tag,
    overrides: request.fields.map((entry) => overrideOf(entry, own.shape)),
    aliasFor: (file: string | undefined): string | undefined => aliasFor(search, file),
  };
}

export function overrideOf(entry: ConfigEntry, model: Shape): FieldOverride {
  const { name, value, inherited, place } = entry;
  const tag: Tag = {
    ...parseTag(value.replace(/^@\S+\s*/, "")),
    place,
    entry: { id: `${model.id} ${name} ${value}`, name, inherited },
  };
  return { name, tag, entry };
}

function aliasFor({ request, sources }: Search, file: string | undefined): string | undefined {
  if (request.alias === undefined || file === undefined) return undefined;
  const holder = sources.find(({ listing }) => listing.files.includes(file));
  return holder && (sources.length > 1 ? (holder.source.alias ?? request.alias) : request.alias);
}

function refOf({ expression }: Search, refs: readonly (SymbolRef | undefined)[]): TypeRef {
  const parts: (string | SymbolRef)[] = [];
  let at: number = 0;
  for (const [index, { start, name }] of expression.roots.entries()) {
    parts.push(expression.text.slice(at, start), refs[index] ?? name);
    at = start + name.length;
  }
  return { parts: [...parts, expression.text.slice(at)].filter((part) => part !== ""), compound: expression.compound };
}
