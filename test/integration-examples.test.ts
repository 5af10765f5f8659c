import fs from "node:fs";
import path from "node:path";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { discard, scratchFolder } from "./support/folders.js";
import { REPOSITORY, runNode, succeeds, TSC } from "./support/process.js";

/** Generates in a copy, so that the test never repairs the committed file that it checks. Returns how to run it. */
function example(name: string, generated: string): () => Promise<string> {
  const original = path.join(REPOSITORY, "integration/examples", name);
  let copy: string;

  beforeAll(async () => {
    copy = scratchFolder(path.join(REPOSITORY, "integration"), name);
    fs.cpSync(original, copy, {
      recursive: true,
      filter: (file) => !/(?:dist|datamapper-converts|\.gen\.ts)$/.test(file),
    });
    await succeeds(runNode([path.join(REPOSITORY, "dist/esm/src/cli/main.js"), "-c", "datamapper.config.yaml"], copy));
  });

  afterAll(() => discard(copy));

  it("has current converters committed", () => {
    const textIn = (folder: string) => fs.readFileSync(path.join(folder, generated), "utf8").replaceAll("\r\n", "\n");
    expect(textIn(original), "npm start in the example rewrites it").toBe(textIn(copy));
  });

  return async () => {
    await succeeds(runNode([TSC, "-p", "."], copy));
    return succeeds(runNode(["dist/main.js"], copy));
  };
}

describe("the protobuf example", () => {
  const run = example("protobuf", "src/shipment.gen.ts");

  it("gets equal shipments back from the binary encoding", async () => {
    const output = await run();

    expect(output).toMatch(/^home: \d+ bytes, and equal after decoding$/m);
    expect(output).toMatch(/^locker: \d+ bytes, and equal after decoding$/m);
    expect(output).toContain("ConversionError: convert ShipmentMessage.speed -> Shipment.speed failed");
  });
});

describe("the service example", () => {
  const run = example("service", "src/customer.gen.ts");

  it("reads a customer from Postgres and patches it", { timeout: 120_000 }, async () => {
    const lines = (await run()).matchAll(/^(\w+) (.*)$/gm);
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
});
