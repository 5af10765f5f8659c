import { ts } from "../../compiler/compiler.js";
import {
  asMappedType,
  type Checker,
  checkerOf,
  isErrorType,
  type MappedType,
  typeId,
} from "../../compiler/internals.js";
import type { LazyProgram } from "../../compiler/lazy/lazy-program.js";
import { isStandardFile } from "../../compiler/standard.js";
import { memberNamesOf, objectFlagsOf, placeOfNode, typeArgumentsOf, unionParts } from "../../compiler/types.js";
import { LimitExceeded } from "../../model/diagnostic.js";
import type { ObjectShape, Shape, ShapeBase, Slot, SourceFault } from "../../model/shape.js";
import type { TagLookup } from "../../model/tag.js";
import type { SymbolRef } from "../../model/type-ref.js";
import { cached, compareText, firstOf, lazy } from "../../support/collections.js";
import { isInPackage } from "../../support/paths.js";
import { askLibraries, objectFactsOf } from "../libraries.js";
import { Tags } from "../tags/tags.js";
import { classInfo } from "./classes.js";
import { containerShape, iteratedSlot, jsonShape, recordShape } from "./containers.js";
import type { Meaning, TypeContext } from "./context.js";
import { Faults } from "./faults.js";
import { awaitedSlot, innerTypesOf } from "./inner-types.js";
import { withoutMarkers } from "./markers.js";
import { isClassInstance, membersOfType } from "./members.js";
import { argumentFileOf, declarationsOf, nameOfType, refOfShape } from "./naming.js";
import { originsOf } from "./origins.js";
import { scalarShape } from "./scalars.js";
import type { Symbols } from "./symbols.js";
import { valueShape, valueUnionShape } from "./value-classes.js";

const ABSENT: ts.TypeFlags = ts.TypeFlags.Null | ts.TypeFlags.Undefined | ts.TypeFlags.Void;
const MAX_LITERAL_LENGTH: number = 100_000;
const MAX_TEXT_LENGTH: number = 80;

/** Turns the checker's types into shapes. */
export class Shapes implements TypeContext {
  readonly checker: Checker;
  readonly filesWhere: LazyProgram["filesWhere"];
  readonly someFile: LazyProgram["someFile"];
  /** Once it is true, any file of the program may have had a part in an answer. */
  hasSearchedAllFiles: boolean = false;
  readonly #symbols: Symbols;
  readonly #tags: Tags;
  readonly #faults: Faults;
  readonly #shapes: Map<ts.Type, Shape> = new Map();

  constructor(program: LazyProgram, symbols: Symbols) {
    const checker: Checker = checkerOf(program);
    this.checker = checker;
    this.filesWhere = (isWanted): ts.SourceFile[] => {
      this.hasSearchedAllFiles = true;
      return program.filesWhere(isWanted);
    };
    this.someFile = program.someFile;
    this.#symbols = symbols;
    this.#tags = new Tags(checker);
    this.#faults = new Faults(checker);
  }

  shapeOf(type: ts.Type): Shape {
    return cached(this.#shapes, type, (): Shape => {
      const shape: Shape = this.#classify(type, {
        id: String(typeId(type)),
        handle: type,
        isForm: askLibraries((library) => library.isForm?.(type)),
        mayHoldAbsent: mayHoldAbsent(this.checker, type),
        text: lazy(() => this.#textOf(type)),
        name: unlessCircular(() => nameOfType(this, type)),
        ref: unlessCircular(() => refOfShape(this, shape)),
        argumentFile: () => argumentFileOf(this, type),
        contents: () =>
          (type.isIntersection() ? type.types : typeArgumentsOf(this.checker, type)).map(
            (part) => this.slotOf(part).shape,
          ),
        innerTypes: lazy(() => innerTypesOf(this, type)),
        memberNames: () => memberNamesOf(this.checker, type),
        awaited: () => awaitedSlot(this, type),
        origins: lazy(() => originsOf(this, type)),
        place: () => {
          const node: ts.Declaration | undefined = this.#nodesOf(type)[0];
          return node && placeOfNode(node);
        },
      });
      return shape;
    });
  }

  slotOf(marked: ts.Type): Slot {
    const type: ts.Type = withoutMarkers(this.checker, marked);
    const isTop: boolean = (type.flags & (ts.TypeFlags.Any | ts.TypeFlags.Unknown)) !== 0 && !isErrorType(type);
    const absent: number = unionParts(type).reduce((flags: number, part) => flags | (part.flags & ABSENT), 0);
    return {
      shape: this.shapeOf(absent === 0 ? type : this.#withoutAbsent(type)),
      nullable: isTop || (absent & ts.TypeFlags.Null) !== 0,
      undefinable: isTop || (absent & ~ts.TypeFlags.Null) !== 0,
    };
  }

  symbolRef(symbol: ts.Symbol, meaning: Meaning): SymbolRef | undefined {
    return this.#symbols.refOf(symbol, meaning);
  }

  tagsOn(declarations: () => readonly ts.Declaration[]): TagLookup {
    return this.#tags.on(declarations);
  }

  faultIn(node: ts.Node): SourceFault | undefined {
    return this.#faults.in(node);
  }

  /** The checker would turn `T | null` into `T & {}`, which is another type than `T`. */
  #withoutAbsent(type: ts.Type): ts.Type {
    const parts: readonly ts.Type[] = unionParts(type);
    if (!parts.some((part) => part.isTypeParameter())) return this.checker.getNonNullableType(type);
    return this.checker.getUnionType(parts.filter(({ flags }) => !(flags & ABSENT)));
  }

  #classify(type: ts.Type, common: ShapeBase): Shape {
    if (isErrorType(type)) return { ...common, kind: "broken" };
    if (type.flags & (ts.TypeFlags.Any | ts.TypeFlags.Unknown | ts.TypeFlags.NonPrimitive))
      return { ...common, kind: "unknown" };
    if (type.flags & ts.TypeFlags.Never) return { ...common, kind: "never" };
    if (type.isStringLiteral() && type.value.length > MAX_LITERAL_LENGTH) {
      throw new LimitExceeded(
        `a string literal type is longer than ${MAX_LITERAL_LENGTH} characters`,
        undefined,
        "a template literal type that grows with each level does this: give that field the type string",
      );
    }
    const scalar: Shape | undefined = scalarShape(this, type, common);
    if (scalar !== undefined) return scalar;
    if (type.isUnion())
      return jsonShape(this, type, common) ?? valueUnionShape(this, type, common) ?? this.#union(type, common);
    const isObject: boolean = (type.flags & (ts.TypeFlags.Object | ts.TypeFlags.Intersection)) !== 0;
    if (!isObject || type.getCallSignatures().length + type.getConstructSignatures().length > 0)
      return { ...common, kind: "opaque" };
    const special: Shape | undefined =
      containerShape(this, type, common) ?? valueShape(this, type, common, () => this.#object(type, common));
    if (special?.kind === "value") return { ...special, iterated: lazy(() => iteratedSlot(this, type)) };
    if (special !== undefined) return special;
    if (
      type.isIntersection() &&
      type.types.some((part) => !["object", "record", "unknown"].includes(this.shapeOf(part).kind))
    ) {
      return { ...common, kind: "opaque" };
    }
    return (isClassInstance(type) ? undefined : recordShape(this, type, common)) ?? this.#object(type, common);
  }

  #union(type: ts.UnionType, common: ShapeBase): Shape {
    const booleans: ts.Type[] = type.types.filter((member) => member.flags & ts.TypeFlags.BooleanLiteral);
    const types =
      booleans.length < 2
        ? type.types
        : [...type.types.filter((member) => !booleans.includes(member)), this.checker.getBooleanType()];
    const members: Shape[] = types.map((member) => this.shapeOf(member));
    // An alias makes another type of the same union.
    const id: string = `(${members.map((member) => member.id).sort(compareText)})`;
    return { ...common, id, kind: "union", members: members.sort(inWrittenOrder) };
  }

  #object(type: ts.Type, common: ShapeBase): ObjectShape {
    const nodes: ts.Declaration[] = this.#nodesOf(type);
    const isGeneric: boolean =
      (objectFlagsOf(type) & (ts.ObjectFlags.Instantiated | ts.ObjectFlags.Mapped)) !== 0 ||
      declarationsOf(this, type).some(({ args }) => args.length > 0);
    const shape: ObjectShape = {
      ...common,
      kind: "object",
      foreign: !isGeneric && nodes.length > 0 && nodes.every((node) => isInPackage(node.getSourceFile().fileName)),
      class: isClassInstance(type) ? classInfo(this, type) : undefined,
      isKeyless: lazy(() => isKeyless(this.checker, type)),
      members: lazy(() => membersOfType(this, type)),
      iterated: lazy(() => iteratedSlot(this, type)),
      facts: lazy(() => objectFactsOf(this, type, shape)),
      fault: lazy(() => firstOf(nodes, (node) => this.faultIn(node))),
    };
    return shape;
  }

  /** Where the type is declared, outside the compiler's libraries. */
  #nodesOf(type: ts.Type): ts.Declaration[] {
    const { Variable, Module } = ts.SymbolFlags;
    return [type.aliasSymbol, type.getSymbol()]
      .flatMap((symbol) =>
        (symbol?.declarations ?? []).filter(
          (node) => !(symbol && symbol.flags & (Variable | Module)) || !isValueNode(node),
        ),
      )
      .filter((node) => !isStandardFile(node.getSourceFile().fileName));
  }

  #textOf(type: ts.Type): string {
    const text: string = this.checker
      .typeToString(type, undefined, ts.TypeFormatFlags.UseAliasDefinedOutsideCurrentScope)
      .replace(/import\("[^"]*"[^)]*\)\./g, "")
      .replace(/; \}/g, " }");
    return text.length <= MAX_TEXT_LENGTH ? text : `${text.slice(0, MAX_TEXT_LENGTH - 1)}…`;
  }
}

/** A declared model without fields is not keyless, and neither is what `Pick` or `Omit` leaves of one. */
function isKeyless(checker: Checker, type: ts.Type): boolean {
  if (type.isIntersection()) return type.types.every((part) => isKeyless(checker, part));
  const mapped: MappedType | undefined = asMappedType(type);
  if (mapped === undefined && !(objectFlagsOf(type) & ts.ObjectFlags.Anonymous)) return false;
  if (checker.getPropertiesOfType(type).length + checker.getIndexInfosOfType(type).length > 0) return false;
  if (mapped === undefined) return true;
  const { constraintType, modifiersType } = mapped;
  // A key that is a type parameter gives no properties either.
  if (constraintType !== undefined && !(constraintType.flags & ts.TypeFlags.Never)) return false;
  return (
    modifiersType === undefined ||
    (modifiersType.flags & (ts.TypeFlags.Unknown | ts.TypeFlags.NonPrimitive)) !== 0 ||
    isKeyless(checker, modifiersType)
  );
}

function mayHoldAbsent(checker: Checker, type: ts.Type): boolean {
  if (!(type.flags & ts.TypeFlags.InstantiableNonPrimitive)) return false;
  const bound: ts.Type = checker.getBaseConstraintOfType(type) ?? checker.getUnknownType();
  return unionParts(bound).some(({ flags }) => flags & (ABSENT | ts.TypeFlags.Unknown | ts.TypeFlags.Any));
}

/** A constant or a namespace that only shares the type's name. */
function isValueNode(node: ts.Declaration): boolean {
  return ts.isVariableDeclaration(node) || ts.isModuleDeclaration(node);
}

/** Computes the value on demand. It gives undefined where the answer would hold itself, as for `type Tree = Tree[]`. */
function unlessCircular<T>(compute: () => T | undefined): () => T | undefined {
  let started: boolean = false;
  let value: T | undefined;
  return (): T | undefined => {
    if (!started) {
      started = true;
      value = compute();
    }
    return value;
  };
}

/** The checker orders a union by what it saw first, which would let an unrelated file change the output. */
function inWrittenOrder(left: Shape, right: Shape): number {
  const [a, b] = [left.place(), right.place()];
  if (a !== undefined && b !== undefined && a.file === b.file) {
    const byPlace: number = (a.line ?? 0) - (b.line ?? 0) || (a.column ?? 0) - (b.column ?? 0);
    if (byPlace !== 0) return byPlace;
  }
  if (left.kind !== "literal" || right.kind !== "literal") return compareText(left.text(), right.text());
  if (typeof left.value === "number" && typeof right.value === "number") return left.value - right.value;
  return compareText(String(left.value), String(right.value));
}
