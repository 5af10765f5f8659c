// Times `adopt` on a project of hand-written mappers, against a cold run on what it has written.
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { CLI, here, measure, median, ratio, ROUNDS } from "./measure.mjs";

/** @import { Row } from "./measure.mjs" */

const MAPPERS = 230;
const MOST_MEGABYTES = 1500;

/** Each model holds the one before it, in chains of five. @type {(index: number) => boolean} */
const hasPart = (index) => index % 5 !== 0;

/** @type {(index: number) => string} */
const modelText = (index) => {
  const part = `M${index - 1}`;
  return `${hasPart(index) ? `import type { ${part}, ${part}Wire } from "./m${index - 1}.js";\n` : ""}
export interface M${index}Wire {
  id: string;
  display_name: string;
  state: "open" | "closed";
  size_${index}: number;
  note?: string | null;
  tags: string[] | null;
  created_at: string;
  owner: { id: string; email: string };${hasPart(index) ? `\n  parts: ${part}Wire[];` : ""}
}

export interface M${index} {
  id: string;
  title: string;
  state: "open" | "closed";
  size${index}: number;
  note?: string | null;
  tags: string[];
  createdAt: Date;
  contact: string;${hasPart(index) ? `\n  parts: ${part}[];` : ""}
}
`;
};

/** @type {(index: number) => string} */
const mapperText = (index) => `import type { M${index}, M${index}Wire } from "../models/m${index}.js";
${hasPart(index) ? `import { toM${index - 1} } from "./m${index - 1}.js";\n` : ""}
export function toM${index}(wire: M${index}Wire): M${index} {${index % 3 === 0 ? '\n  if (wire.id === "") throw new RangeError("no id");' : ""}
  return {
    id: wire.id,
    title: wire.display_name,
    state: wire.state,
    size${index}: wire.size_${index},
    note: wire.note,
    tags: wire.tags ?? [],
    createdAt: new Date(wire.created_at),
    contact: wire.owner.email${index % 2 === 0 ? ".toLowerCase()" : ""},${hasPart(index) ? `\n    parts: wire.parts.map(toM${index - 1}),` : ""}
  };
}
`;

/** @type {(folder: string) => void} */
const writeMappers = (folder) => {
  for (const name of ["src/models", "src/mappers", "node_modules"])
    fs.mkdirSync(path.join(folder, name), { recursive: true });
  fs.symlinkSync(here("../.."), path.join(folder, "node_modules/datamapper"), "junction");
  const compilerOptions = { strict: true, module: "nodenext", lib: ["es2022"], types: [] };
  fs.writeFileSync(path.join(folder, "tsconfig.json"), JSON.stringify({ compilerOptions }));
  fs.writeFileSync(
    path.join(folder, "package.json"),
    JSON.stringify({ type: "module", dependencies: { datamapper: "*" } }),
  );
  for (let index = 0; index < MAPPERS; index++) {
    fs.writeFileSync(path.join(folder, `src/models/m${index}.ts`), modelText(index));
    fs.writeFileSync(path.join(folder, `src/mappers/m${index}.ts`), mapperText(index));
  }
};

/** @type {() => Row[]} */
export const timeAdopt = () => {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), "datamapper-bench-"));
  try {
    writeMappers(folder);
    const { seconds, megabytes } = measure(folder, [CLI, "adopt", "src", "--write"]);
    const adopted = fs.readdirSync(path.join(folder, "src/mappers")).filter((name) => name.endsWith(".gen.ts")).length;
    if (adopted !== MAPPERS) throw new Error(`only ${adopted} of ${MAPPERS} mappers were adopted`);
    const colds = Array.from({ length: ROUNDS }, () => measure(folder, [CLI, "--no-cache"]).seconds);
    return [
      ratio(`Adopting ${MAPPERS} mappers (one run), against a cold run`, seconds, median(colds), 30),
      {
        job: `Adopting ${MAPPERS} mappers, peak memory without the child`,
        measured: `${Math.round(megabytes)} MB`,
        target: `${MOST_MEGABYTES} MB`,
        met: megabytes < MOST_MEGABYTES,
      },
    ];
  } finally {
    fs.rmSync(folder, { recursive: true, force: true });
  }
};
