import fs from "node:fs";
import path from "node:path";
import { afterEach, describe, expect, it, vi } from "vitest";
import { HEADER, type OutputFile } from "../../src/model/output.js";
import { writeFiles } from "../../src/write/write-files.js";
import { project } from "../cli/project.js";
import { readTree } from "../support/folders.js";

const OLD = `${HEADER}\nold\n`;
const NEW = `${HEADER}\nnew\n`;

afterEach(() => {
  vi.restoreAllMocks();
  vi.useRealTimers();
});

const outputs = (folder: string, names: string[], content = NEW): OutputFile[] =>
  names.map((name) => ({ path: path.join(folder, name), content, kind: "converters" }));
const write = (folder: string, ...names: string[]) => writeFiles(outputs(folder, names));
const read = (folder: string, name: string) => fs.readFileSync(path.join(folder, name), "utf8");
const listing = (folder: string) => fs.readdirSync(folder, { recursive: true }).toSorted();
const failure = (code: string) => Object.assign(new Error(code), { code });

function expectRefusal(folder: string, names: string[], code: string, message: RegExp) {
  const before = [listing(folder), readTree(folder)];
  expect(write(folder, ...names)).toMatchObject({
    changes: [],
    diagnostics: [{ code, message: expect.stringMatching(message) }],
  });
  expect([listing(folder), readTree(folder)]).toEqual(before);
}

describe("writing", () => {
  it("creates, updates and leaves alone", () => {
    const folder = project({ "old.ts": OLD, "same.ts": NEW, "crlf.ts": NEW.replaceAll("\n", "\r\n") });
    const inode = fs.statSync(path.join(folder, "same.ts")).ino;
    const { changes } = write(folder, "a/new.ts", "old.ts", "same.ts", "crlf.ts");
    expect(changes.map(({ status }) => status)).toEqual(["created", "updated", "unchanged", "unchanged"]);
    expect([read(folder, "a/new.ts"), read(folder, "old.ts")]).toEqual([NEW, NEW]);
    expect(fs.statSync(path.join(folder, "same.ts")).ino).toBe(inode);
    expect([...readTree(folder).keys()]).toEqual(["a/new.ts", "crlf.ts", "old.ts", "same.ts"]);
  });

  it.each(["utf8", "utf16le"] as const)("knows its own file in %s with a byte order mark", (encoding) => {
    const folder = project();
    fs.writeFileSync(path.join(folder, "a.ts"), `\uFEFF${OLD.replaceAll("\n", "\r\n")}`, encoding);
    write(folder, "a.ts");
    expect(read(folder, "a.ts")).toBe(NEW);
  });

  it("keeps a file's mode", () => {
    const file = path.join(project({ "a.ts": OLD }), "a.ts");
    fs.chmodSync(file, 0o766);
    write(path.dirname(file), "a.ts");
    expect([fs.readFileSync(file, "utf8"), fs.statSync(file).mode & 0o777]).toEqual([NEW, 0o766]);
  });

  it("writes through symbolic links, dangling ones too", () => {
    const folder = project({ "real/a.ts": OLD });
    fs.symlinkSync("real/a.ts", path.join(folder, "a.ts"));
    fs.symlinkSync("other/b.ts", path.join(folder, "b.ts"));
    write(folder, "a.ts", "b.ts");
    expect([read(folder, "real/a.ts"), read(folder, "other/b.ts")]).toEqual([NEW, NEW]);
    expect(fs.readlinkSync(path.join(folder, "a.ts"))).toBe("real/a.ts");
  });

  it("works without hard links", () => {
    const folder = project({ "a.ts": OLD });
    vi.spyOn(fs, "linkSync").mockImplementation(() => {
      throw failure("EPERM");
    });
    write(folder, "a.ts");
    expect([listing(folder), read(folder, "a.ts")]).toEqual([["a.ts"], NEW]);
  });

  it("is safe beside another run", () => {
    const folder = project({ "a.ts": OLD });
    const rename = fs.renameSync;
    vi.spyOn(fs, "renameSync").mockImplementationOnce((from, to) => {
      expect(writeFiles(outputs(folder, ["a.ts", "lib/b.ts"], `${HEADER}\nother\n`)).diagnostics).toEqual([]);
      rename(from, to);
    });
    expect(write(folder, "a.ts", "lib/b.ts").diagnostics).toEqual([]);
    expect([...readTree(folder).values()].map(String)).toEqual([NEW, NEW]);
  });

  it("removes what a killed run left, once it is old", () => {
    const folder = project({ ".datamapper-0123456789abcdef.tmp": "half", ".datamapper-notes.tmp": "mine" });
    write(folder, "a.ts");
    expect(listing(folder)).toHaveLength(3);
    vi.setSystemTime(Date.now() + 3_600_000);
    write(folder, "a.ts");
    expect(listing(folder)).toEqual([".datamapper-notes.tmp", "a.ts"]);
  });
});

describe("a failure changes nothing:", () => {
  it("a person's file", () => {
    expectRefusal(project({ "mine.ts": `// mine\n${OLD}` }), ["a.ts", "mine.ts"], "not-generated", /not overwritten/);
  });

  it("a directory as the destination", () => {
    expectRefusal(project({ "b.ts/x": "" }), ["a.ts", "b.ts"], "write-failed", /a directory/);
  });

  it("a file as a parent", () => {
    expectRefusal(project({ file: "" }), ["a.ts", "file/x/b.ts"], "write-failed", /is a file/);
  });

  it("a loop of links", () => {
    const folder = project();
    fs.symlinkSync("a.ts", path.join(folder, "a.ts"));
    expectRefusal(folder, ["a.ts"], "write-failed", /symbolic links/);
  });

  it("two outputs in one file", () => {
    const folder = project();
    fs.symlinkSync("a.ts", path.join(folder, "b.ts"));
    const { diagnostics } = writeFiles([...outputs(folder, ["a.ts"]), ...outputs(folder, ["b.ts"], OLD)]);
    expect([diagnostics.map(({ code }) => code), listing(folder)]).toEqual([["write-failed"], ["b.ts"]]);
  });

  it.each([
    ["ENOSPC", /no space/],
    ["EACCES", /permission denied/],
  ])("%s halfway through a file", (code, message) => {
    const folder = project({ "a.ts": OLD });
    const real = fs.writeFileSync;
    vi.spyOn(fs, "writeFileSync")
      .mockImplementationOnce(real)
      .mockImplementationOnce((file) => {
        real(file, "half");
        throw failure(code);
      });
    expectRefusal(folder, ["a.ts", "new/deep/b.ts"], "write-failed", message);
  });

  it("a rename that fails after others succeeded", () => {
    expectRefusal(project({ "a.ts": OLD }), ["a.ts", "new/b.ts", "c.ts", "c.ts/d.ts"], "write-failed", /a directory/);
  });
});

it("keeps the old text, and says where, if it cannot be put back", () => {
  const folder = project({ "a.ts": OLD });
  const real = fs.renameSync;
  vi.spyOn(fs, "renameSync")
    .mockImplementationOnce(real)
    .mockImplementation(() => {
      throw failure("EIO");
    });
  const backup = write(folder, "a.ts", "b.ts").diagnostics[1]?.help.split(" ").at(-1) ?? "";
  expect(read(folder, backup)).toBe(OLD);
});
