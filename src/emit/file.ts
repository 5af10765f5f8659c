import { HEADER } from "../model/output.js";
import type { Converter, Plan, Traits } from "../model/plan.js";
import type { SymbolRef } from "../model/type-ref.js";
import { schemaNameOf } from "../model/walk.js";
import { cached } from "../support/collections.js";
import { type Code, separated, print } from "./code.js";
import { FileNames, type Imported } from "./file-names.js";
import type { Unit } from "./frame.js";
import { hasWorker, privateFunction, publicFunction } from "./function.js";
import { BLANK_LINE, lines } from "./layout.js";
import { mapperClass, mapperMembers } from "./mapper.js";
import { defaultName } from "./names.js";
import { schemaDeclaration } from "./schema.js";
import { staleGuard } from "./stale-guard.js";

export interface FileJob {
  readonly plan: Plan;
  readonly converters: readonly Converter[];
  /** Holds the exported name of each converter, in this file and in the others. */
  readonly exportNames: ReadonlyMap<Converter, string>;
  /** The comment that names its origin. */
  readonly origin: string | undefined;
  importOf(symbol: SymbolRef): Imported;
}

/** The text of one destination. */
export function fileText(job: FileJob, globals: Iterable<string> = []): string {
  const names: FileNames = new FileNames(job.importOf, globals);
  const functions: Code[] = [...declarationsOf(job, names), ...staleGuard(job.converters, names)];
  const declarations: Code[] = [...names.privateDeclarations(), ...functions];
  // Which globals the code needs is known only now; the second time they are out of the way from the start.
  if (names.shadowsGlobal()) return fileText(job, names.globals);
  const imports: Code[] = names.importLines();
  const head: string[] = [
    HEADER,
    ...(job.origin === undefined ? [] : [job.origin]),
    ...[...names.exemptions].toSorted(),
  ];
  return `${print(separated([lines(head), ...(imports.length > 0 ? [lines(imports)] : []), ...declarations], BLANK_LINE))}\n`;
}

function declarationsOf({ plan, converters, exportNames }: FileJob, names: FileNames): Code[] {
  const here: Set<Converter> = new Set(converters);
  const nameOf = (converter: Converter): string =>
    exportNames.get(converter) ?? defaultName(converter.updates, converter.from.name, converter.to.name);
  const locals = new Map(
    converters
      .filter(({ role }) => role !== "helper")
      .map((converter) => [converter, names.declare(nameOf(converter))]),
  );
  const mappers = [...mapperMembers(converters)].map(([name, members]) => ({
    name,
    members,
    local: names.declare(name),
  }));
  const schemas = converters.flatMap((converter) => {
    const name: string | undefined = schemaNameOf(converter);
    return name === undefined ? [] : [{ converter, name, local: names.declare(name) }];
  });
  const privates: Map<Converter, string> = new Map();

  const unit: Unit = {
    plan,
    names,
    traitsOf: (converter): Traits => plan.traits.get(converter) as Traits,
    isHere: (converter) => here.has(converter),
    calleeName: (converter): string => {
      if (!here.has(converter)) return names.nameOf(exportOf(converter, nameOf(converter)));
      const local: string | undefined = locals.get(converter);
      if (local !== undefined && !hasWorker(unit, converter)) return local;
      return cached(privates, converter, () =>
        names.declare(local === undefined ? nameOf(converter) : `${nameOf(converter)}Inner`),
      );
    },
  };

  // A name that a local or a global has inside the file is still the name of the export.
  const renamed = (local: string, name: string): string[] =>
    local === name ? [] : [`export { ${local} as ${name} };`];
  const declarations: Code[] = [...locals].flatMap(([converter, local]) => [
    publicFunction(unit, converter, local, local === nameOf(converter)),
    ...renamed(local, nameOf(converter)),
  ]);
  for (const { converter, name, local } of schemas) {
    const head: string = `${local === name ? "export " : ""}const ${local}`;
    declarations.push(schemaDeclaration(unit, converter, head, locals.get(converter) ?? ""), ...renamed(local, name));
  }
  for (const { name, members, local } of mappers) {
    const methods = members.map((converter) => ({
      converter,
      name: nameOf(converter),
      local: locals.get(converter) ?? "",
    }));
    declarations.push(
      mapperClass(unit, `${local === name ? "export " : ""}class ${local}`, methods),
      ...renamed(local, name),
    );
  }
  for (const [converter, name] of privates) declarations.push(privateFunction(unit, converter, name));
  return declarations;
}

function exportOf({ mapping }: Converter, name: string): SymbolRef {
  return { origin: { kind: "file", path: mapping.location }, exported: name, name, members: [] };
}
