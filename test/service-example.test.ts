import fs from "node:fs";
import path from "node:path";
import { afterAll, beforeAll, expect, it } from "vitest";
import { discard, scratchFolder } from "./support/folders.js";
import { REPOSITORY, runNode, succeeds, TSC } from "./support/process.js";

const EXAMPLE = path.join(REPOSITORY, "integration/examples/service");
const GENERATED = "src/customer.gen.ts";
let copy: string;

// In a copy, so that the test never repairs the committed file that it checks.
beforeAll(async () => {
  copy = scratchFolder(path.join(REPOSITORY, "integration"), "service");
  fs.cpSync(EXAMPLE, copy, {
    recursive: true,
    filter: (file) => !/(?:dist|datamapper-converts|\.gen\.ts)$/.test(file),
  });
  await succeeds(runNode([path.join(REPOSITORY, "dist/esm/src/cli/main.js"), "-c", "datamapper.config.yaml"], copy));
});

afterAll(() => discard(copy));

it("has current converters committed", () => {
  const textIn = (folder: string) => fs.readFileSync(path.join(folder, GENERATED), "utf8").replaceAll("\r\n", "\n");
  expect(textIn(EXAMPLE), "npm start in the example rewrites it").toBe(textIn(copy));
});

it("reads a customer from Postgres and patches it", { timeout: 120_000 }, async () => {
  await succeeds(runNode([TSC, "-p", "."], copy));
  const lines = (await succeeds(runNode(["dist/main.js"], copy))).matchAll(/^(\w+) (.*)$/gm);
  const shown = Object.fromEntries([...lines].map(([, label, json = ""]) => [label, JSON.parse(json)]));

  const kept = { id: "1", name: "Corner Bakery", joined_at: "2025-03-14T09:30:00.000Z" };
  const preferences = { language: "fr", newsletter: true };
  expect(shown).toEqual({
    GET: {
      ...kept,
      phone: "555-0100",
      plan: "free",
      is_paying: false,
      preferences: { ...preferences, language: "en" },
    },
    PATCH: { ...kept, plan: "team-plus", is_paying: true, preferences },
    REFUSED: expect.stringMatching(/^ConversionError: .*plan failed: "gold"/),
    STORED: {
      id: 1,
      full_name: kept.name,
      phone: null,
      plan: "team_plus",
      discount: "0.15",
      preferences,
      password_hash: "x1f9",
      joined_at: kept.joined_at,
    },
  });
});
