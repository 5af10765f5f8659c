// A canary: each test fails when an upgrade of the compiler changes a member that it does not declare.
import { expect, it } from "vitest";
import { getLibFiles, ts } from "../src/compiler/compiler.js";
import * as internals from "../src/compiler/internals.js";

const FILES: Record<string, string> = {
  "/lib.d.ts": getLibFiles().find(({ fileName }) => fileName.endsWith("lib.es5.d.ts"))!.text,
  "/user.ts": "export interface User { id: number }",
  "/broken.ts": "interface {",
  "/main.ts": `import type { User } from "./user";
    export type Frozen = Readonly<User>;
    export type Keyed = Record<"a", string>;
    export type Both = { id: number } & { id: 1 };
    export type Missing = Nowhere;
    export type Anything = any;
    export type Narrow = <A, B extends A>(value: B) => A;
    export type Wrap = <T>(value: T) => { items: T[] };`,
};

const host: ts.CompilerHost = {
  fileExists: (path) => path in FILES,
  readFile: (path) => FILES[path],
  getSourceFile: (path, target) => (path in FILES ? ts.createSourceFile(path, FILES[path]!, target) : undefined),
  getDefaultLibFileName: () => "/lib.d.ts",
  getCurrentDirectory: () => "/",
  getCanonicalFileName: (path) => path,
  useCaseSensitiveFileNames: () => true,
  getNewLine: () => "\n",
  writeFile: () => {},
};
const options = { strict: true, types: [], module: ts.ModuleKind.Preserve };
const program = ts.createProgram(["/main.ts", "/broken.ts"], options, host);
const checker = internals.checkerOf(program);
const main = program.getSourceFile("/main.ts")!;
const symbolOf = (name: string) => checker.resolveName(name, main.endOfFileToken, ts.SymbolFlags.All, true)!;
const typeOf = (name: string) => checker.getDeclaredTypeOfSymbol(symbolOf(name));

it("builds unions and arrays, and knows a type-only import", () => {
  const union = checker.getUnionType([checker.getStringType(), checker.getNumberType()]);
  expect(checker.typeToString(checker.createArrayType(union))).toBe("(string | number)[]");
  expect(checker.getTypeOnlyAliasDeclaration(symbolOf("User"))).toBeDefined();
});

it("instantiates a generic signature for the types of its arguments", () => {
  const signature = internals.instantiateCall(checker, typeOf("Wrap").getCallSignatures()[0]!, [
    checker.getStringType(),
  ]);
  expect(checker.typeToString(signature.getReturnType())).toBe("{ items: string[]; }");
});

it("builds the type of a function", () => {
  const type = internals.functionType(checker, checker.getStringType(), checker.getNumberType());
  expect(checker.typeToString(type)).toBe("(value: string) => number");
});

it("gives the constraint that a type parameter was written with", () => {
  const [a, b] = typeOf("Narrow").getCallSignatures()[0]!.typeParameters!;
  expect([a!, b!].map((parameter) => internals.writtenConstraintOf(checker, parameter))).toEqual([undefined, a]);
});

it("links a printed name to its symbol", () => {
  const node = checker.typeToTypeNode(typeOf("Frozen"), undefined, undefined) as ts.TypeReferenceNode;
  expect(internals.printedSymbolOf(node.typeName as ts.Identifier)?.name).toBe("Readonly");
});

it("gives each type an id of its own", () => {
  expect(internals.typeId(typeOf("Frozen"))).toBeTypeOf("number");
  expect(internals.typeId(typeOf("Frozen"))).not.toBe(internals.typeId(typeOf("Keyed")));
});

it("lists a file's syntax errors", () => {
  expect(internals.syntaxErrorsOf(main)).toEqual([]);
  expect(internals.syntaxErrorsOf(program.getSourceFile("/broken.ts")!)).not.toEqual([]);
});

it("tells a type that does not resolve from any", () => {
  expect(["Missing", "Anything"].map((name) => internals.isErrorType(typeOf(name)))).toEqual([true, false]);
});

it("says where a mapped type and its properties come from", () => {
  const id = typeOf("Frozen").getProperty("id")!;
  const { mappedType, keyType, syntheticOrigin } = internals.linksOf(id);
  const user = mappedType!.modifiersType!;
  expect([keyType!, user].map((type) => checker.typeToString(type))).toEqual(['"id"', "User"]);
  expect(syntheticOrigin).toBe(user.getProperty("id"));
  expect(internals.bindingsOf(mappedType!).map(([, argument]) => argument)).toContain(user);
  expect([id, syntheticOrigin!].map(internals.isMappedReadonly)).toEqual([true, false]);

  typeOf("Keyed").getProperties();
  const keyed = internals.asMappedType(typeOf("Keyed"))!;
  expect(checker.typeToString(keyed.constraintType!)).toBe('"a"');
  expect(ts.isMappedTypeNode(keyed.declaration)).toBe(true);
});

it("links a property of an intersection to that intersection", () => {
  expect(internals.linksOf(typeOf("Both").getProperty("id")!).containingType).toBe(typeOf("Both"));
});

it("lists where it looked for a module, and where paths start", () => {
  expect(internals.failedLookupsOf(ts.resolveModuleName("./gone", "/main.ts", options, host))).toContain("/gone.ts");
  const config = { compilerOptions: { paths: { "@/*": ["./*"] } } };
  const parsed = ts.parseJsonConfigFileContent(
    config,
    { ...host, useCaseSensitiveFileNames: true, readDirectory: () => [] },
    "/app",
  );
  expect(internals.pathsBaseOf(parsed.options)).toBe("/app");
});
