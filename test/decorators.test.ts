import fs from "node:fs";
import path from "node:path";
import { expect, it, onTestFinished } from "vitest";
import { discard, scratchFolder, writeTree } from "./support/folders.js";
import { REPOSITORY, runNode, succeeds, TSC } from "./support/process.js";
import { STRICT_OPTIONS } from "./support/strict-options.js";

const program = (parameterDecorator: string) => `
import { map } from "./decorators.js";

class Account {
  @map() id = 1;
  @map("full_name") name = "Kim";
  @map({ name: "at", default: 0, omitempty: true, funcTo: "a", funcFrom: "b", prefix: "p", epoch: "seconds", encoding: "hex" })
  accessor seen = 2;
  @map("twice") get double(): number { return this.seen * 2; }
  // @ts-expect-error
  @map({ nmae: "typo" }) other = 3;

  constructor(${parameterDecorator} readonly code: string) {}
}

const account = new Account("x");
export const values = [account.id, account.name, account.seen, account.double, account.code];
`;

it.each([
  ["standard", false, ""],
  ["legacy", true, '@map("account_code")'],
])("map compiles as a %s decorator and changes nothing", async (_mode, experimentalDecorators, parameterDecorator) => {
  const folder = scratchFolder(REPOSITORY, "decorators");
  onTestFinished(() => discard(folder));
  writeTree(folder, {
    "tsconfig.json": { compilerOptions: { ...STRICT_OPTIONS, experimentalDecorators } },
    "decorators.ts": fs.readFileSync(path.join(REPOSITORY, "src/decorators.ts"), "utf8"),
    "account.ts": program(parameterDecorator),
    "main.mjs": 'import { values } from "./account.js"; console.log(JSON.stringify(values));',
  });

  await succeeds(runNode([TSC, "-p", "."], folder));
  expect(JSON.parse(await succeeds(runNode(["main.mjs"], folder)))).toEqual([1, "Kim", 2, 4, "x"]);
});
