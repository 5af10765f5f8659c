// Follows docs/tutorial.md in an empty folder, once for each way to install. Each code block of the page is a step:
//
//   sh                        Commands that must succeed. A `text` block right after it is all that they print.
//   <!-- fails -->            The command must exit with status 1.
//   <!-- only: WAY -->        The commands belong to one way to install.
//   <!-- ci -->               The commands are the `run:` steps of a workflow.
//   <!-- save: PATH -->       The reader saves this file.
//   <!-- generated: PATH -->  The file must hold this text by now.
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { afterAll, beforeAll, it } from "vitest";
import { discard } from "./support/folders.js";
import { REPOSITORY, run, succeeds } from "./support/process.js";

const CLONE_IN_PAGE = "/path/to/datamapper";
// Most of the repository's files, none of which an install needs.
const LEFT_OUT = ["_test_data", "bench", "docs", "examples", "integration", "test"];
const TIMEOUT = 600_000;
const BLOCK = /^(?:<!-- (\w+)(?:: (\S+))? -->\n\n)?```(\w*)\n([^]*?)^```\n(?:\n```text\n([^]*?)^```\n)?/gm;

const page = fs.readFileSync(path.join(REPOSITORY, "docs/tutorial.md"), "utf8").replaceAll("\r\n", "\n");
const steps = [...page.matchAll(BLOCK)].map(({ 1: mark, 2: argument = "", 3: language, 4: text = "", 5: output }) => {
  return { mark, argument, language, text, output };
});

const ENVIRONMENT = {
  // `npm test` describes this package in npm_* variables and puts its tools on the PATH. A reader has neither.
  // A git hook sets GIT_* variables, which would point git at the index of this repository.
  ...Object.fromEntries(
    Object.keys(process.env)
      .filter((name) =>
        /^npm_(package_|lifecycle_|command$|config_local_prefix$)|^GIT_(DIR|INDEX_FILE|WORK_TREE)$/.test(name),
      )
      .map((name) => [name, undefined]),
  ),
  PATH: (process.env["PATH"] ?? "")
    .split(path.delimiter)
    .filter((entry) => !entry.endsWith(path.join("node_modules", ".bin")))
    .join(path.delimiter),
  npm_config_prefer_offline: "true",
  npm_config_audit: "false",
  npm_config_fund: "false",
  npm_config_update_notifier: "false",
  // If the install left no command, npx must fail, and not fetch a stranger's package of that name.
  npm_config_yes: "false",
};

// Outside the repository, so that nothing resolves from its node_modules.
let folder: string;
let clone: string;

// The clone holds the working tree, so uncommitted changes are tested too. Like any clone, it has no build yet.
beforeAll(async () => {
  folder = fs.mkdtempSync(path.join(os.tmpdir(), "datamapper-tutorial-"));
  clone = path.join(folder, "datamapper");
  const git = (...args: string[]) =>
    succeeds(run("git", [`--git-dir=${path.join(clone, ".git")}`, ...args], clone, TIMEOUT, ENVIRONMENT));
  const settings = ["user.name=Test", "user.email=test@example.com", "commit.gpgsign=false", "gc.auto=0"];
  fs.mkdirSync(clone);
  await git("--work-tree=.", "init");
  await git(`--work-tree=${REPOSITORY}`, "add", "--all", "--", ...LEFT_OUT.map((name) => `:(top,exclude)${name}`));
  await git(...settings.flatMap((setting) => ["-c", setting]), "commit", "--no-verify", "--message", "Working tree");
  await git("checkout-index", "--all");
});

afterAll(() => discard(folder));

it("names each file in the text, where a reader sees it", ({ expect }) => {
  const files = steps.filter(({ mark }) => mark === "save" || mark === "generated").map(({ argument }) => argument);
  expect(files).toContain("src/user.mapper.ts");
  expect(files.filter((file) => !page.includes(`\`${file}\``))).toEqual([]);
});

it.concurrent.for(["tarball", "git"])("works as written with a %s install", { timeout: TIMEOUT }, async (way, test) => {
  const { expect } = test;
  expect(steps.filter(({ mark, argument }) => mark === "only" && argument === way)).toHaveLength(1);
  let cwd = fs.mkdtempSync(path.join(folder, `${way}-`));

  /** Runs the commands in order, and returns what they printed. */
  async function type(commands: string[], status: number): Promise<string> {
    let printed = "";
    for (const command of commands) {
      if (command.startsWith("cd ")) {
        cwd = path.join(cwd, command.slice("cd ".length));
        continue;
      }
      // With a git URL, this would only repeat the slow build that the install has done.
      if (command === "npm ci" && way === "git") continue;
      const script = `{ ${command.replaceAll(CLONE_IN_PAGE, '"$CLONE"')}\n} 2>&1; test $? -eq ${status}`;
      const { ok, output } = await run("sh", ["-c", script], cwd, TIMEOUT, { ...ENVIRONMENT, CLONE: clone });
      expect(ok, `${command} should exit with ${status}, and printed:\n${output}`).toBe(true);
      printed += output;
    }
    // Editors drop the spaces on the empty lines of a diff.
    return printed.replaceAll(/ +$/gm, "");
  }

  for (const { mark, argument, language, text, output } of steps) {
    if (mark === "only" && argument !== way) continue;
    const lines = text.trimEnd().split("\n");
    if (mark === "save") {
      fs.writeFileSync(path.join(cwd, argument), text);
    } else if (mark === "generated") {
      expect.soft(fs.readFileSync(path.join(cwd, argument), "utf8"), argument).toBe(text);
    } else {
      if (mark !== "ci") expect(language, `this block needs a comment that says what it is:\n${text}`).toBe("sh");
      const commands = mark === "ci" ? lines.map((line) => line.replace("- run: ", "")) : lines;
      const printed = await type(commands, mark === "fails" ? 1 : 0);
      if (output !== undefined) expect.soft(printed, text).toBe(output);
    }
  }
});
