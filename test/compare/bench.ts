import { type Callable, Comparer, inputsFor, type Verdict } from "../../src/compare/comparer.js";
import { ts } from "../../src/compiler/compiler.js";
import { Project } from "../../src/read/project/project.js";
import { slashed } from "../../src/support/paths.js";
import { TestProject, type Tree } from "../support/project.js";

const TSCONFIG = {
  compilerOptions: {
    strict: true,
    target: "es2022",
    lib: ["es2022"],
    types: [],
    module: "preserve",
    experimentalDecorators: true,
    paths: { "@app/*": ["./lib/*"] },
  },
};

/** A project whose functions in `main.ts` are compared by name, with one program and one child process. */
export class Bench {
  readonly project: TestProject;
  readonly comparer: Comparer;
  readonly source: ts.SourceFile;
  readonly #checker: ts.TypeChecker;

  constructor(files: Tree) {
    this.project = new TestProject({ "tsconfig.json": TSCONFIG, ...files });
    const file = this.path("main.ts");
    const opened = new Project(this.project.folder, undefined);
    const tsconfig = opened.tsconfigs.ownerOf(file);
    const program = opened.load(tsconfig, [file]);
    this.source = program.getSourceFile(file)!;
    this.#checker = program.getTypeChecker();
    this.comparer = new Comparer({ compilerOptions: tsconfig.options });
  }

  path(name: string): string {
    return slashed(this.project.path(name));
  }

  functionNamed(name: string): ts.SignatureDeclaration {
    const find = (node: ts.Node, wanted: string): ts.Node | undefined =>
      (node as ts.NamedDeclaration).name?.getText() === wanted && !ts.isPropertyAccessExpression(node)
        ? node
        : ts.forEachChild(node, (child) => (ts.isBlock(child) ? undefined : find(child, wanted)));
    const found = name.split(".").reduce<ts.Node>((node, part) => find(node, part)!, this.source);
    return ((found as ts.VariableDeclaration).initializer ?? found) as ts.SignatureDeclaration;
  }

  compare(old: string, fresh: string = old, overlay?: Callable["overlay"], shrinks = true): Promise<Verdict> {
    const checker = this.#checker;
    const node = this.functionNamed(old);
    const parameters = node.parameters.map((each) => ({
      type: checker.getTypeAtLocation(each),
      optional: checker.isOptionalParameter(each),
    }));
    const inputs = inputsFor(checker, parameters, [node], checker.getSignatureFromDeclaration(node)!.getReturnType());
    const file = this.source.fileName;
    return this.comparer.compare({ file, name: old }, { file, name: fresh, overlay }, inputs, { shrinks });
  }

  /** Compares a function with itself after an edit of `main.ts`. */
  edited(name: string, before: string, after: string): Promise<Verdict> {
    const { fileName, text } = this.source;
    if (!text.includes(before)) throw new Error(`main.ts lacks ${before}`);
    return this.compare(name, name, new Map([[fileName, text.replace(before, () => after)]]));
  }

  async close(): Promise<void> {
    await this.comparer.close();
    this.project.remove();
  }
}
