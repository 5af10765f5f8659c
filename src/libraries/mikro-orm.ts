// The relations and the marker types of MikroORM.
import { ts } from "../compiler/compiler.js";
import type { Checker } from "../compiler/internals.js";
import { declaringPackage, ownerName, propertyType, unionParts } from "../compiler/types.js";
import type { Library, LibraryHolder, ProgramView } from "./library.js";

export const MIKRO_ORM: Library = { holder, internalFields, isMarker, excludingType };

const PACKAGE: string = "@mikro-orm/core";
const MACHINERY: RegExp = /^(?:BaseEntity|(?:Loaded)?(?:Scalar)?Reference|(?:Loaded|Array)?Collection)$/;

/** Returns the class or interface of the package that declares the member. */
function declarerOf(member: ts.Symbol | undefined): string | undefined {
  const nodes: readonly ts.Declaration[] = member?.declarations ?? [];
  return nodes.every((node) => declaringPackage(node) === PACKAGE) ? nodes[0] && ownerName(nodes[0]) : undefined;
}

function internalFields(type: ts.Type): string[] | undefined {
  if (declarerOf(type.getProperty("isInitialized")) === undefined) return undefined;
  // The size of a collection is the one thing that a path reads of the collection itself.
  return type
    .getProperties()
    .filter((member) => MACHINERY.test(declarerOf(member) ?? "") && !["length", "count"].includes(member.name))
    .map(({ name }) => name);
}

function holder({ checker }: ProgramView, type: ts.Type): LibraryHolder | undefined {
  const declarer: string | undefined = declarerOf(type.getProperty("isInitialized"));
  const resultsOf = (method: string): ts.Type[] =>
    (propertyType(checker, type, method)?.getCallSignatures() ?? []).map((one) => one.getReturnType());
  if (declarer === "ArrayCollection") {
    const item: ts.Type | undefined = narrowest(
      checker,
      resultsOf("getItems").map((items) => items.getNumberIndexType()),
    );
    return (
      item && {
        holds: "items",
        content: item,
        lazy: { open: "loadedItems", ifLoaded: "ifLoaded", keys: keysOf(checker, item) },
      }
    );
  }
  if (declarer !== "Reference" && declarer !== "ScalarReference") return undefined;
  const held: ts.Type | undefined = narrowest(checker, resultsOf(declarer === "Reference" ? "unwrap" : "loadOrFail"));
  const content: ts.Type | undefined =
    held && (declarer === "Reference" ? entityOf(held) : checker.getAwaitedType(held));
  if (content === undefined) return undefined;
  const keys: string[] = declarer === "Reference" ? keysOf(checker, content) : [];
  return { holds: "value", content, lazy: { open: "loadedValue", ifLoaded: "ifLoaded", keys, peek: "unwrap" } };
}

/**
 * A `Loaded` relation is declared twice. The entity as it is declared has a name and mappings of its own, so it wins
 * unless the query selected only some of its fields.
 */
function narrowest(checker: Checker, [declared, ...others]: readonly (ts.Type | undefined)[]): ts.Type | undefined {
  return others.find((other) => other && declared && !checker.isTypeAssignableTo(other, declared)) ?? declared;
}

/** `Ref<User>` holds a `User & object`, which has neither the name nor the mappings of `User`. */
function entityOf(held: ts.Type): ts.Type {
  const parts: readonly ts.Type[] = held.isIntersection() ? held.types : [];
  const [only, another] = parts.filter(({ flags }) => !(flags & ts.TypeFlags.NonPrimitive));
  return only !== undefined && another === undefined ? only : held;
}

/** Returns the fields of the primary key, as the package's own `PrimaryProperty` finds them. */
function keysOf(checker: Checker, entity: ts.Type): string[] {
  const named = entity.getProperties().find(({ escapedName }) => String(escapedName).startsWith("__@PrimaryKeyProp@"));
  if (named !== undefined) {
    const key: ts.Type = checker.getNonNullableType(checker.getTypeOfSymbol(named));
    const names: ts.Type = (checker.isTupleType(key) && key.getNumberIndexType()) || key;
    return unionParts(names).flatMap((part) => (part.isStringLiteral() ? [part.value] : []));
  }
  const present = (...names: string[]): string[] => names.filter((name) => entity.getProperty(name));
  return present("id", "_id").length > 0 ? present("id", "_id") : present("uuid");
}

/** Returns `Opt`, `Hidden` or `RequiredNullable` for the interface that such a type adds to a field's own. */
function markerName(type: ts.Type): string | undefined {
  const node: ts.Declaration | undefined = type.symbol?.name === "Brand" ? type.symbol.declarations?.[0] : undefined;
  return node && declaringPackage(node) === PACKAGE ? ownerName(node.parent) : undefined;
}

function isMarker(part: ts.Type): true | undefined {
  return markerName(part) === undefined ? undefined : true;
}

function excludingType(type: ts.Type): string | undefined {
  const parts: ts.Type[] = unionParts(type).flatMap((member) => (member.isIntersection() ? member.types : []));
  return parts.map(markerName).find((name) => name === "Hidden");
}
