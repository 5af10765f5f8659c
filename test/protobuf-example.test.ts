import fs from "node:fs";
import path from "node:path";
import { afterAll, beforeAll, expect, it } from "vitest";
import { discard, scratchFolder } from "./support/folders.js";
import { REPOSITORY, runNode, succeeds, TSC } from "./support/process.js";

const EXAMPLE = path.join(REPOSITORY, "integration/examples/protobuf");
const GENERATED = "src/shipment.gen.ts";
let copy: string;

// In a copy, so that the test never repairs the committed file that it checks.
beforeAll(async () => {
  copy = scratchFolder(path.join(REPOSITORY, "integration"), "protobuf");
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

it("gets equal shipments back from the binary encoding", async () => {
  await succeeds(runNode([TSC, "-p", "."], copy));
  const output = await succeeds(runNode(["dist/main.js"], copy));

  expect(output).toMatch(/^home: \d+ bytes, and equal after decoding$/m);
  expect(output).toMatch(/^locker: \d+ bytes, and equal after decoding$/m);
  expect(output).toContain("ConversionError: convert ShipmentMessage.speed -> Shipment.speed failed");
});
