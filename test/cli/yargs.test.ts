import { expect, it } from "vitest";
import { parseCommandLine, readCommand } from "../../src/cli/command.js";
import { helpText } from "../../src/cli/help.js";
import { runCli } from "../../src/cli/run.js";
import { project } from "./project.js";

async function run(...args: string[]) {
  let text = "";
  const stream = { write: (more: string) => (text += more) };
  return { status: await runCli(args, { cwd: project({}), stdout: stream, stderr: stream }), text };
}

it.each(['"x"', "'x'", '""', '"', "a b", "007", "1e3", "0x10", "true", "a=b", "a\nb", "-x", "--to"])(
  "passes the value %j as it was typed",
  (value) => {
    const spellings = [[`--destination=${value}`], [`-d=${value}`], [`-d${value}`]];
    if (!value.startsWith("-")) spellings.push(["--destination", value], ["-d", value]);
    for (const args of spellings)
      expect([...parseCommandLine(args, "/").words.flags.values()], args.join(" ")).toEqual([[value]]);
  },
);

it("takes the quotes off a value in a tag, as a shell would", async () => {
  const cwd = project({ "m.ts": '/** @datamapper --to B --name="toB" */ export interface A {}' });
  expect((await readCommand(["scan"], cwd)).command).toMatchObject({
    config: { mappings: [{ options: { name: "toB" } }] },
  });
});

it("says in the help that scan finds mappers", () => {
  expect(helpText()).toMatch(/^ +datamapper scan .*mappers/m);
});

it("prints a completion script, and refuses arguments to that", async () => {
  expect(await run("completion")).toEqual({
    status: 0,
    text: expect.stringContaining("datamapper --get-yargs-completions"),
  });
  expect(await run("completion", "--json=no")).toMatchObject({ status: 2 });
});

it.each([
  [["sc"], "scan"],
  [["--wr"], "--wrap-errors"],
  [["--no-wr"], "--no-wrap-errors"],
  [["scan", "--ch"], "--check"],
  [["--formatter", ""], "biome"],
])("completes %j", async (words, wanted) => {
  const { status, text } = await run("--get-yargs-completions", "datamapper", ...words);
  // For zsh and fish, a description follows the word.
  expect([status, text.split("\n").map((line) => line.split(/[:\t]/)[0])]).toEqual([
    0,
    expect.arrayContaining([wanted]),
  ]);
});
