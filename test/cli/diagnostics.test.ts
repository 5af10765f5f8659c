import path from "node:path";
import { expect, it } from "vitest";
import { formatDiagnostics } from "../../src/cli/diagnostics.js";
import { wantsColour } from "../../src/cli/text.js";
import type { Diagnostic } from "../../src/model/diagnostic.js";
import { project } from "./project.js";

const error: Diagnostic = { code: "no-conversion", severity: "error", message: "cannot convert", help: "add one" };

it("prints the place, both sides, the remedy and the source line", () => {
  const cwd = project({ "src/a.ts": "interface A {\r\n\tid: 1; amount: string;\r\n}" });
  const place = { file: path.join(cwd, "src/a.ts"), line: 2, column: 9 };
  const details = [
    { label: "from", text: "Money", place },
    { label: "to", text: "string" },
  ];
  expect(formatDiagnostics([{ ...error, place, details }], cwd, false))
    .toBe(`src/a.ts:2:9 error no-conversion: cannot convert
  from  Money   src/a.ts:2:9
  to    string
  help: add one
    2 | id: 1; amount: string;
      |        ^

`);
});

it("cuts a long source line around the column", () => {
  const cwd = project({ "a.ts": `${"a".repeat(500)}X${"b".repeat(500)}` });
  const place = { file: path.join(cwd, "a.ts"), line: 1, column: 501 };
  const [, , source = "", caret = ""] = formatDiagnostics([{ ...error, place }], cwd, false).split("\n");
  expect(source.length).toBeLessThan(120);
  expect(source[caret.indexOf("^")]).toBe("X");
});

it("groups the warnings of one code for one model", () => {
  const warning = (model: string, message: string): Diagnostic => ({
    code: "nullable-source",
    severity: "warning",
    message,
    model,
    help: "set on-null",
  });
  const warnings = [warning("A", "A.x can be null"), warning("B", "B.x can be null"), warning("A", "A.y can be null")];
  expect(formatDiagnostics(warnings, "/", false)).toBe(`warning nullable-source: A.x can be null
  nullable-source: A.y can be null
  help: set on-null

warning nullable-source: B.x can be null
  help: set on-null

`);
});

it("escapes control characters", () => {
  expect(formatDiagnostics([{ ...error, message: "a\nb\u001b[2J\u009b" }], "/", false)).toContain(
    "a\\nb\\u001b[2J\\u009b",
  );
});

it("colours a terminal only, unless NO_COLOR is set", () => {
  expect(formatDiagnostics([error], "/", true)).toContain("\u001b[31m");
  expect([wantsColour(true, {}), wantsColour(undefined, {}), wantsColour(true, { NO_COLOR: "1" })]).toEqual([
    true,
    false,
    false,
  ]);
});
