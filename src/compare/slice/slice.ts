import { basename } from "node:path";
import { ts } from "../../compiler/compiler.js";
import { DECORATOR_READERS, MAPPING_PACKAGES } from "../../libraries/mapping-packages.js";
import { cached, compareText } from "../../support/collections.js";
import { type Effect, type Link, originName, type Slice, type SliceUnit } from "../protocol.js";
import type { Inputs } from "../value-spec.js";
import { exportedBinding, exportedNames, type TopBinding, topBindingOf } from "./bindings.js";
import { type Mentions, mentionsIn, rootNameOf } from "./mentions.js";
import type { ModuleOutline, Piece } from "./module-outline.js";
import type { ModuleView, Resolved } from "./modules.js";
import { textOfPiece } from "./piece-text.js";
import type { Transpiler } from "./transpiler.js";
import { type Write, writesIn, writesOf } from "./writes.js";

/** A piece that has been reached, on its way to being a unit. */
interface Kept {
  readonly index: number;
  readonly piece: Piece;
  readonly links: Map<string, Link>;
  readonly omitted: Set<ts.Node>;
  readonly writes: Write[];
  isDynamic: boolean;
}

/** Collects what a function can reach, going by names alone. It takes too much, and the child runs only what is read. */
export function sliceOf(file: string, name: string, inputs: Inputs, view: ModuleView, transpiler: Transpiler): Slice {
  const [owner = "", member]: string[] = name.split(".");
  const reach: Reach = new Reach(view);
  if (member !== undefined) reach.useMember(member);
  const entry: Link = reach.linkTo(file, owner);
  const classes: Map<string, Link> = new Map();
  for (const spec of inputs.specs) {
    if (spec.kind !== "object" || spec.instanceOf === undefined) continue;
    const { file: home, name: className } = spec.instanceOf;
    cached(classes, originName(home, className), () => reach.linkTo(home, className));
  }
  return { units: reach.units(transpiler), entry, member, classes };
}

class Reach {
  readonly #view: ModuleView;
  readonly #kept: Map<Piece, Kept> = new Map();
  readonly #modules: Set<ModuleOutline> = new Set();
  readonly #namespaces: Map<ModuleOutline, Map<string, Link>> = new Map();
  readonly #members: Set<string> = new Set();
  readonly #packages: Set<string> = new Set();
  readonly #work: (() => void)[] = [];
  /** What is taken in as soon as its condition holds. */
  readonly #waiting: Set<{ readonly isDue: () => boolean; readonly take: () => void }> = new Set();

  constructor(view: ModuleView) {
    this.#view = view;
  }

  useMember(name: string): void {
    this.#members.add(name);
  }

  linkTo(file: string, name: string): Link {
    const module: ModuleOutline | undefined = this.#view.at(file);
    const binding: TopBinding | undefined =
      module && (topBindingOf(this.#view, module, name) ?? exportedBinding(this.#view, module, name));
    if (binding !== undefined) return this.#link(binding, false);
    return { kind: "missing", reason: `${basename(file)} has no ${name} at its top level` };
  }

  units(transpiler: Transpiler): SliceUnit[] {
    while (this.#work.length > 0) {
      for (const work of this.#work.splice(0)) work();
      for (const each of this.#waiting) if (each.isDue() && this.#waiting.delete(each)) this.#work.push(each.take);
    }
    return [...this.#kept.values()].map(({ piece, links, omitted, writes }: Kept): SliceUnit => {
      const { file, source }: ModuleOutline = piece.module;
      return {
        file,
        line: source.getLineAndCharacterOfPosition(piece.nodes[0]?.getStart(source) ?? 0).line + 1,
        names: piece.names,
        code: transpiler.scriptOf(textOfPiece(piece, omitted), file),
        links,
        effects: this.#effectsOf(piece, writes),
      };
    });
  }

  #when(isDue: () => boolean, take: () => void): void {
    this.#waiting.add({ isDue, take });
  }

  #effectsOf({ module: home }: Piece, writes: readonly Write[]): Effect[] {
    // The statements of a declaration's own file run before those of any file that imports it.
    const rankOf = ({ step }: Write): string => (step.module === home ? "" : step.module.file);
    return writes
      .toSorted((left, right) => compareText(rankOf(left), rankOf(right)))
      .map(({ step, isCertain, isPlain }) => ({ unit: this.#keep(step).index, isCertain, isConfined: !isPlain }));
  }

  #link(binding: TopBinding, isWhole: boolean): Link {
    switch (binding.kind) {
      case "piece":
        return { kind: "unit", unit: this.#keep(binding.piece).index, name: binding.name };
      case "module":
        return { kind: "namespace", members: this.#namespace(binding.module, isWhole) };
      case "package":
        this.#packages.add(binding.specifier);
        return { ...binding, isHarmless: MAPPING_PACKAGES.has(binding.specifier) };
      default:
        return binding;
    }
  }

  #namespace(module: ModuleOutline, isWhole: boolean): Map<string, Link> {
    const isNew: boolean = !this.#namespaces.has(module);
    const members: Map<string, Link> = cached(this.#namespaces, module, () => new Map());
    for (const name of isNew || isWhole ? exportedNames(this.#view, module) : []) {
      const take = (): void => {
        const binding: TopBinding | undefined = exportedBinding(this.#view, module, name);
        if (binding !== undefined) members.set(name, this.#link(binding, false));
        else members.delete(name);
      };
      if (isNew) members.set(name, { kind: "missing", reason: `${name} is picked from its module by a computed key` });
      this.#when(() => isWhole || this.#members.has(name), take);
    }
    return members;
  }

  #keep(piece: Piece): Kept {
    return cached(this.#kept, piece, (): Kept => {
      const index: number = this.#kept.size;
      const kept: Kept = { index, piece, links: new Map(), omitted: new Set(), writes: [], isDynamic: false };
      this.#work.push((): void => {
        this.#watch(piece.module);
        for (const node of piece.nodes) this.#take(kept, node);
      });
      return kept;
    });
  }

  /** Of a class or a function, only a change to a member that is used matters. */
  #matters({ target, isCertain, members }: Write): boolean {
    const kept: Kept | undefined = this.#kept.get(target);
    if (kept === undefined || target.nodes.some(ts.isVariableDeclaration)) return kept !== undefined;
    return isCertain && (kept.isDynamic || members.some((member) => member === undefined || this.#members.has(member)));
  }

  /** Looks in a module for statements that change what is kept. */
  #watch(module: ModuleOutline): void {
    if (this.#modules.has(module)) return;
    this.#modules.add(module);
    for (const write of writesIn(this.#view, module)) {
      const take = (): void => {
        this.#keep(write.step);
        this.#keep(write.target).writes.push(write);
      };
      this.#when(() => this.#matters(write), take);
    }
    for (const specifier of module.bareImports) {
      const target: Resolved = this.#view.resolve(specifier, module.file);
      if (target.kind === "module") this.#watch(target.module);
    }
  }

  #take(kept: Kept, node: ts.Node): void {
    const { names, wholes, members, optional, decorators, staticBlocks, isDynamic }: Mentions = mentionsIn(node);
    kept.omitted.delete(node);
    kept.isDynamic ||= isDynamic;
    for (const name of members) this.#members.add(name);
    for (const name of names) this.#bind(kept, name, wholes.has(name));
    for (const member of optional) {
      kept.omitted.add(member.node);
      this.#when(
        () => kept.isDynamic || this.#members.has(member.name),
        () => this.#take(kept, member.node),
      );
    }
    for (const block of staticBlocks) {
      kept.omitted.add(block);
      const writes: Write[] = writesOf(this.#view, kept.piece, block);
      this.#when(
        () => writes.some((write) => this.#matters(write)),
        () => this.#take(kept, block),
      );
    }
    for (const decorator of decorators) this.#offer(kept, decorator);
  }

  #bind({ piece, links }: Kept, name: string, isWhole: boolean): void {
    if (piece.names.includes(name)) return;
    const binding: TopBinding | undefined = topBindingOf(this.#view, piece.module, name);
    if (binding !== undefined) links.set(name, this.#link(binding, isWhole));
  }

  /** A decorator stays only if a package that reads it is used. */
  #offer(kept: Kept, decorator: ts.Decorator): void {
    kept.omitted.add(decorator);
    const specifier: string = kept.piece.module.imports.get(rootNameOf(decorator.expression) ?? "")?.specifier ?? "";
    const readers: readonly string[] | undefined = DECORATOR_READERS.get(specifier);
    if (readers === undefined) return;
    const take = (): void => {
      this.#take(kept, decorator);
      // The compiler's metadata names the class of the decorated field.
      const { type } = decorator.parent as ts.PropertyDeclaration;
      if (type && ts.isTypeReferenceNode(type) && ts.isIdentifier(type.typeName)) {
        const binding: TopBinding | undefined = topBindingOf(this.#view, kept.piece.module, type.typeName.text);
        if (binding?.kind === "piece") this.#bind(kept, type.typeName.text, false);
      }
    };
    this.#when(() => readers.some((reader) => this.#packages.has(reader)), take);
  }
}
