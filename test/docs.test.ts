// A code block after `<!-- file: PATH -->` is that file, and one after `<!-- args: SCENARIO -->` is its command.
import fs from "node:fs";
import path from "node:path";
import { describe, expect, it } from "vitest";
import { REPOSITORY } from "./support/process.js";

const UPDATE = Boolean(process.env["UPDATE"]) || process.env["MODE"] === "update";
const INCLUDED = /(<!-- (file|args): (\S+) -->\n+```\w*\n)(?:[^]*?\n)??(```)/g;

const read = (file: string) => fs.readFileSync(path.join(REPOSITORY, file), "utf8").replaceAll("\r\n", "\n");
const pages = fs
  .readdirSync(path.join(REPOSITORY, "docs"), { recursive: true, encoding: "utf8" })
  .filter((name) => name.endsWith(".md"))
  .map((name) => `docs/${name}`)
  .concat("README.md");

describe.each(pages)("%s", (page) => {
  it("shows its examples as they are", () => {
    const current = read(page).replace(INCLUDED, (_whole, opening, kind, file, closing) => {
      return opening + (kind === "file" ? read(file) : `npx datamapper ${read(`${file}/args.txt`)}`) + closing;
    });
    if (UPDATE) fs.writeFileSync(path.join(REPOSITORY, page), current);
    expect(read(page), "npm run test:update refreshes it").toBe(current);
  });

  it("links to headings that exist", () => {
    const anchorsOf = (file: string) =>
      [...read(file).matchAll(/^#+ (.*)/gm)].map(([, title = ""]) =>
        title
          .toLowerCase()
          .replace(/[^\w -]/g, "")
          .replaceAll(" ", "-"),
      );
    const broken = [...read(page).matchAll(/\]\((?!https?:)([^)#\s]*)#([^)\s]+)/g)].filter(
      ([, file, anchor = ""]) => !anchorsOf(file ? path.join(path.dirname(page), file) : page).includes(anchor),
    );
    expect(broken.map(([link]) => link)).toEqual([]);
  });

  it("links to files that exist", () => {
    const targets = [...read(page).matchAll(/\]\((?!https?:|#)([^)#\s]+)/g)].map(([, target = ""]) => target);
    expect(targets.filter((target) => !fs.existsSync(path.join(REPOSITORY, path.dirname(page), target)))).toEqual([]);
  });
});
