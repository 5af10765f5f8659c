import fs from "node:fs";
import path from "node:path";
import { afterAll, beforeAll, expect, it } from "vitest";
import { discard, scratchFolder } from "./support/folders.js";
import { REPOSITORY, runNode, succeeds, TSC } from "./support/process.js";

const GENERATED = "examples/orders/src/order.gen.ts";
let copy: string;

// In a copy, so that the test never repairs the committed file that it checks.
beforeAll(async () => {
  copy = scratchFolder(REPOSITORY, "example");
  for (const name of ["config.example.yaml", "examples/orders/tsconfig.json", "examples/orders/src"]) {
    fs.cpSync(path.join(REPOSITORY, name), path.join(copy, name), { recursive: true });
  }
  fs.rmSync(path.join(copy, GENERATED), { force: true });
  await succeeds(runNode([path.join(REPOSITORY, "dist/esm/src/cli/main.js"), "-c", "config.example.yaml"], copy));
});

afterAll(() => discard(copy));

it("has current converters committed", () => {
  const textIn = (folder: string) => fs.readFileSync(path.join(folder, GENERATED), "utf8").replaceAll("\r\n", "\n");
  expect(textIn(REPOSITORY), "npm run example rewrites it").toBe(textIn(copy));
});

it("shows a result and a wrapped error", async () => {
  await succeeds(runNode([TSC, "-p", "examples/orders"], copy));
  const output = await succeeds(runNode(["examples/orders/dist/main.js"], copy));

  expect(output).toContain("placed_at: '2025-03-14T09:30:00.000Z'");
  expect(output).toContain("{ sku: 'TEA-250', qty: 2, unit_price: '12.50 EUR' }");
  expect(output).toContain("unitPrice: { cents: 1250, currency: 'EUR' }");
  expect(output).not.toContain("0.02");
  expect(output).toContain("ConversionError: convert OrderDto.lines[1].unit_price -> Order.lines[1].unitPrice failed");
  expect(output).toContain("path: [ 'lines', 1, 'unit_price' ]");
  expect(output).toContain('cause: Error: "39 euros" is not a price');
});
