// The documents of Mongoose, and the arrays and maps in them.
import { ts } from "../compiler/compiler.js";
import { declaringPackage, ownerName, propertyType } from "../compiler/types.js";
import type { ObjectFacts } from "../model/shape.js";
import type { Library, LibraryHolder, ProgramView } from "./library.js";

export const MONGOOSE: Library = { internalFields, holder, typeFacts };

const DOCUMENTS: readonly (string | undefined)[] = ["Document", "Subdocument", "ArraySubdocument"];
/** `Document` declares these too, but they are stored. */
const STORED: readonly string[] = ["_id", "__v"];
const ID_FALLBACK: ReadonlyMap<string, string> = new Map([["id", "_id"]]);

function isOfPackage(node: ts.Declaration): boolean {
  return declaringPackage(node) === "mongoose";
}

/** A member that the user's schema declares as well is the user's. */
function isOnlyOfPackage(member: ts.Symbol | undefined): boolean {
  const nodes: readonly ts.Declaration[] = member?.declarations ?? [];
  return nodes.length > 0 && nodes.every(isOfPackage);
}

function isDocument(type: ts.Type): boolean {
  return isOnlyOfPackage(type.getProperty("$isDefault"));
}

function internalFields(type: ts.Type, { checker }: ProgramView): string[] | undefined {
  if (!isDocument(type)) return undefined;
  // The virtual `id` only prints `_id`. It is the better source where the type of `_id` is not known.
  const idFlags: ts.TypeFlags = propertyType(checker, type, "_id")?.flags ?? ts.TypeFlags.Unknown;
  const kept: readonly string[] = idFlags & (ts.TypeFlags.Any | ts.TypeFlags.Unknown) ? [...STORED, "id"] : STORED;
  const isMachinery = (member: ts.Symbol): boolean =>
    isOnlyOfPackage(member) && (member.declarations ?? []).every((node) => DOCUMENTS.includes(ownerName(node)));
  return type
    .getProperties()
    .filter((member) => isMachinery(member) && !kept.includes(member.name))
    .map(({ name }) => name);
}

function holder({ checker }: ProgramView, type: ts.Type): LibraryHolder | undefined {
  if (!isOnlyOfPackage(type.getProperty("toObject")) || isDocument(type)) return undefined;
  const item: ts.Type | undefined = type.getProperty("isMongooseArray") && type.getNumberIndexType();
  if (item !== undefined) return { holds: "items", content: item };
  const setter: ts.Signature | undefined = propertyType(checker, type, "set")?.getCallSignatures()[0];
  const value: ts.Symbol | undefined = type.getProperty("size") && setter?.parameters[1];
  return value && { holds: "entries", content: checker.getTypeOfSymbol(value) };
}

function typeFacts(program: ProgramView, type: ts.Type): ObjectFacts | undefined {
  const isLive: boolean = isDocument(type) || holder(program, type) !== undefined;
  const id: ts.Symbol | undefined = type.getProperty("id");
  const needsId: boolean = (id === undefined || isOnlyOfPackage(id)) && hasOwnId(program, type);
  return {
    isLive: isLive || undefined,
    isPlainData: isLive || undefined,
    fallbacks: needsId ? ID_FALLBACK : undefined,
  };
}

/** A lean document is a plain object, so only its `_id` or its version key shows where it comes from. */
function hasOwnId({ checker }: ProgramView, type: ts.Type): boolean {
  const id: ts.Type | undefined = propertyType(checker, type, "_id");
  if (id === undefined) return false;
  const symbols = [checker.getNonNullableType(id).getSymbol(), ...STORED.map((name) => type.getProperty(name))];
  return symbols.some((symbol) => symbol?.declarations?.some(isOfPackage));
}
