import fs from "node:fs";
import path from "node:path";
import { afterAll, describe, expect, it } from "vitest";
import { applied } from "../fixes/apply.js";
import { testLayouts } from "../fixes/layouts.js";
import { writeTree } from "../support/folders.js";
import { REPOSITORY } from "../support/process.js";
import type { Case, Remedy } from "./case.js";
import { CLASSES } from "./cases/classes.js";
import { COMMANDS } from "./cases/commands.js";
import { CONFIGS } from "./cases/configs.js";
import { DOMAIN } from "./cases/domain.js";
import { FIELDS } from "./cases/fields.js";
import { FORMATTERS } from "./cases/formatters.js";
import { FUNCTIONS } from "./cases/functions.js";
import { GUESSES } from "./cases/guesses.js";
import { LIMITS } from "./cases/limits.js";
import { LOOSE } from "./cases/loose.js";
import { LOSSES } from "./cases/losses.js";
import { MAPPERS } from "./cases/mappers.js";
import { PROJECTS } from "./cases/projects.js";
import { SETTINGS } from "./cases/settings.js";
import { TAGS } from "./cases/tags.js";
import { VALUES } from "./cases/values.js";
import { RemedyProject, typeErrors } from "./project.js";

const CASES: readonly Case[] = [
  CLASSES,
  COMMANDS,
  CONFIGS,
  DOMAIN,
  FIELDS,
  FORMATTERS,
  FUNCTIONS,
  GUESSES,
  LIMITS,
  LOOSE,
  LOSSES,
  MAPPERS,
  PROJECTS,
  SETTINGS,
  TAGS,
  VALUES,
].flat();

/** The codes that have no case, each with the reason. */
const WITHOUT_CASE: Readonly<Record<string, string>> = {
  internal: "Only a fault of datamapper provokes it, and a known one is mended rather than kept.",
};

const projects: RemedyProject[] = [];
const outputs: string[] = [];

function projectOf(given: Case, remedy?: Remedy): RemedyProject {
  const project = new RemedyProject(given, remedy);
  projects.push(project);
  return project;
}

afterAll(() => {
  for (const project of projects) project.remove();
});

it("has a case for every diagnostic code, or a reason for having none", () => {
  // diagnostic-codes.test.ts sees to it that the page has every code.
  const page = fs.readFileSync(path.join(REPOSITORY, "docs/reference/diagnostics.md"), "utf8");
  const codes = [...page.matchAll(/^\| `([a-z-]+)` /gm)].map(([, code]) => code);
  const covered = new Set(CASES.filter(({ remedies }) => remedies.length > 0).map(({ code }) => code));
  expect([...covered, ...Object.keys(WITHOUT_CASE)].toSorted()).toEqual(codes.toSorted());
});

for (const given of CASES) {
  describe(`${given.code}: ${given.about}`, () => {
    it("is the only diagnostic, offers each remedy, and goes with each fix", async () => {
      const project = projectOf(given);
      const { diagnostics } = await project.report();
      expect(diagnostics).toMatchObject([{ code: given.code }]);
      for (const { offer } of given.remedies) expect(diagnostics[0]?.help).toContain(offer);

      for (const fix of diagnostics[0]?.fixes ?? []) {
        const texts = applied(fix, (file) => project.read(file));
        if (RemedyProject.pastes(given, texts)) continue;
        const fixed = projectOf(given);
        writeTree(fixed.folder, texts);
        const left = (await fixed.report()).diagnostics;
        expect(
          left.map(({ message }) => message),
          fix.title,
        ).not.toContain(diagnostics[0]?.message);
        expect(
          left.filter(({ code }) => /^(?:bad-|broken-|internal)/.test(code)),
          fix.title,
        ).toEqual([]);
        outputs.push(
          ...Object.keys(texts)
            .filter((file) => file.endsWith(".ts"))
            .map((file) => fixed.path(file)),
        );
      }
    });

    for (const remedy of given.remedies) {
      it(remedy.offer, async () => {
        const project = projectOf(given, remedy);
        const diagnostics = remedy.leaves ? [{ code: remedy.leaves, severity: "warning" }] : [];
        expect(await project.report()).toMatchObject({ status: 0, diagnostics });

        const { run, gives, throws, output = "out.ts" } = { ...given, ...remedy };
        if (run === undefined || (gives ?? throws) === undefined) throw new Error("nothing checks the converter");
        outputs.push(project.path(output));
        const result = project.evaluate(run, output);
        if (throws === undefined) expect(await result).toEqual(gives);
        else await expect(result).rejects.toThrow(throws);
      });
    }
  });
}

it("compiles the converters of the remedies above, with their models and functions", () => {
  expect(typeErrors(outputs)).toEqual([]);
});

describe("a fix keeps the layout", testLayouts);
