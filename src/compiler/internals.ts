// Every member that TypeScript has but does not declare is used here, or for lazy programs in lazy/hooks/.
// test/compiler-internals.test.ts fails when an upgrade changes one of them.
import { ts } from "./compiler.js";

/** The checker, with its undeclared methods. */
export interface Checker extends ts.TypeChecker {
  getUnionType(types: readonly ts.Type[]): ts.Type;
  createArrayType(item: ts.Type): ts.Type;
  createAnonymousType(
    symbol: undefined,
    members: ts.SymbolTable,
    calls: readonly ts.Signature[],
    constructs: readonly ts.Signature[],
    indexes: readonly ts.IndexInfo[],
  ): ts.Type;
  getTypeOnlyAliasDeclaration(symbol: ts.Symbol): ts.Declaration | undefined;
  tryFindAmbientModule(name: string): ts.Symbol | undefined;
  createSymbol(flags: ts.SymbolFlags, name: string): ts.Symbol;
  createSignature(
    declaration: undefined,
    typeParameters: undefined,
    thisParameter: undefined,
    parameters: readonly ts.Symbol[],
    result: ts.Type,
    predicate: undefined,
    minArgumentCount: number,
    flags: 0,
  ): ts.Signature;
}

/** A mapped type, such as `Partial<User>`, as the checker records it. */
export interface MappedType extends ts.Type {
  readonly declaration: ts.MappedTypeNode;
  /** The keys that it maps over. */
  readonly constraintType?: ts.Type;
  /** The type whose `?` and `readonly` it keeps. */
  readonly modifiersType?: ts.Type;
  readonly mapper?: TypeMapper;
}

/** Where the checker has computed a property from. */
export interface PropertyLinks {
  readonly mappedType?: MappedType;
  readonly keyType?: ts.Type;
  readonly syntheticOrigin?: ts.Symbol;
  readonly containingType?: ts.UnionOrIntersectionType;
  readonly checkFlags?: number;
}

interface TypeMapper {
  readonly source?: ts.Type;
  readonly target?: ts.Type;
  readonly sources?: readonly ts.Type[];
  readonly targets?: readonly ts.Type[];
  readonly mapper1?: TypeMapper;
  readonly mapper2?: TypeMapper;
}

const READONLY_CHECK_FLAG: number = 8;

export function checkerOf(program: ts.Program): Checker {
  return program.getTypeChecker() as Checker;
}

export function typeId(type: ts.Type): number {
  return (type as ts.Type & { id: number }).id;
}

export function syntaxErrorsOf(file: ts.SourceFile): readonly ts.DiagnosticWithLocation[] {
  return (file as ts.SourceFile & { parseDiagnostics: ts.DiagnosticWithLocation[] }).parseDiagnostics;
}

export function linksOf(property: ts.Symbol): PropertyLinks {
  return (property as ts.Symbol & { links?: PropertyLinks }).links ?? {};
}

/** Whether a mapped type has made the property readonly, which leaves no modifier in the source. */
export function isMappedReadonly(property: ts.Symbol): boolean {
  return ((linksOf(property).checkFlags ?? 0) & READONLY_CHECK_FLAG) !== 0;
}

/** Whether this is the type of a name that does not resolve. Its flags are those of `any`. */
export function isErrorType(type: ts.Type): boolean {
  const name: string | undefined = (type as ts.Type & { intrinsicName?: string }).intrinsicName;
  return (type.flags & ts.TypeFlags.Any) !== 0 && name !== "any";
}

export function asMappedType(type: ts.Type): MappedType | undefined {
  const isMapped: boolean =
    (type.flags & ts.TypeFlags.Object) !== 0 && ((type as ts.ObjectType).objectFlags & ts.ObjectFlags.Mapped) !== 0;
  return isMapped ? (type as MappedType) : undefined;
}

/** Returns each type parameter that the mapped type was instantiated with, beside its argument. */
export function bindingsOf({ mapper }: Pick<MappedType, "mapper">): [ts.Type, ts.Type][] {
  if (mapper === undefined) return [];
  const { source, target, sources = [], targets, mapper1, mapper2 } = mapper;
  if (source !== undefined && target !== undefined) return [[source, target]];
  const own = sources.map((parameter, index): [ts.Type, ts.Type] => [parameter, targets?.[index] ?? parameter]);
  return [...own, ...bindingsOf({ mapper: mapper1 }), ...bindingsOf({ mapper: mapper2 })];
}

/**
 * Returns a generic signature with the type arguments that the compiler infers for arguments of these types. It does so
 * even if they do not fit. The checker resolves only calls in source text, so it is handed one that looks like those.
 */
export function instantiateCall(checker: Checker, signature: ts.Signature, args: readonly ts.Type[]): ts.Signature {
  const file: ts.SourceFile | undefined = signature.declaration?.getSourceFile();
  if (signature.typeParameters === undefined || file === undefined) return signature;
  const factory = ts.factory as ts.NodeFactory & { createSyntheticExpression(type: ts.Type): ts.Expression };
  const call: ts.CallExpression = factory.createCallExpression(factory.createNull(), undefined, []);
  const asParsed = { flags: ts.NodeFlags.None, pos: 0, end: 0 };
  const valueOf = (type: ts.Type): ts.Expression =>
    Object.assign(factory.createSyntheticExpression(type), asParsed, { parent: call });
  const callee: ts.Type = checker.createAnonymousType(undefined, new Map(), [signature], [], []);
  Object.assign(call, asParsed, {
    parent: file,
    expression: valueOf(callee),
    arguments: factory.createNodeArray(args.map(valueOf)),
  });
  // Asking for the candidates keeps the checker from reporting errors at a node that has no text.
  return checker.getResolvedSignature(call, []) ?? signature;
}

/** Returns what the parameter extends. The public `getConstraint` would go on through other type parameters. */
export function writtenConstraintOf(checker: Checker, parameter: ts.TypeParameter): ts.Type | undefined {
  // Asking for the base constraint makes the checker record the written one.
  checker.getBaseConstraintOfType(parameter);
  const { constraint } = parameter as ts.TypeParameter & { constraint?: ts.Type };
  const isWritten: boolean = (parameter.symbol.declarations ?? []).some(
    (node) => ts.isTypeParameterDeclaration(node) && node.constraint !== undefined,
  );
  return isWritten ? constraint : undefined;
}

/** Returns the type `(value: From) => To`. */
export function functionType(checker: Checker, from: ts.Type, to: ts.Type): ts.Type {
  const parameter: ts.Symbol = checker.createSymbol(ts.SymbolFlags.FunctionScopedVariable, "value");
  Object.assign(linksOf(parameter), { type: from });
  const signature: ts.Signature = checker.createSignature(
    undefined,
    undefined,
    undefined,
    [parameter],
    to,
    undefined,
    1,
    0,
  );
  return checker.createAnonymousType(undefined, new Map(), [signature], [], []);
}

/** Returns what a name stands for in a node that `typeToTypeNode` has made. */
export function printedSymbolOf(name: ts.Identifier): ts.Symbol | undefined {
  return (name as ts.Identifier & { symbol?: ts.Symbol }).symbol;
}

/** The paths at which the compiler looked for a module in vain. */
export function failedLookupsOf(lookup: ts.ResolvedModuleWithFailedLookupLocations): readonly string[] {
  return (lookup as { failedLookupLocations?: readonly string[] }).failedLookupLocations ?? [];
}

/** The directory of the tsconfig that declares `paths`, which may be one that another extends. */
export function pathsBaseOf(options: ts.CompilerOptions): string | undefined {
  return options["pathsBasePath"] as string | undefined;
}

/** Returns the compiler's own `readDirectory`, for a disk that is seen through these two functions. */
export function directoryReader(
  realPath: (path: string) => string,
  entriesOf: (directory: string) => { files: string[]; directories: string[] },
): ts.ParseConfigHost["readDirectory"] {
  const { matchFiles } = ts as typeof ts & { matchFiles: (...args: unknown[]) => string[] };
  return (root, extensions, excludes, includes, depth): string[] =>
    matchFiles(
      root,
      extensions,
      excludes,
      includes,
      ts.sys.useCaseSensitiveFileNames,
      root,
      depth,
      entriesOf,
      realPath,
    );
}
