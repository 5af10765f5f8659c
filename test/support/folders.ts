import fs from "node:fs";
import path from "node:path";

/** A new git-ignored folder inside a package, so that the package's dependencies resolve from it. */
export function scratchFolder(packageFolder: string, prefix: string): string {
  fs.mkdirSync(path.join(packageFolder, ".tmp"), { recursive: true });
  const folder = fs.mkdtempSync(path.join(packageFolder, ".tmp", `${prefix}-`));
  // Marks a repository's top, so that our own .gitignore does not hide the models in it.
  fs.mkdirSync(path.join(folder, ".git"));
  return folder;
}

/** Removes a folder, unless KEEP=1 asks to look at it. */
export function discard(folder: string): void {
  if (process.env["KEEP"]) process.stderr.write(`kept ${folder}\n`);
  else fs.rmSync(folder, { recursive: true, force: true });
}

/** Every file below a folder by its relative path, with forward slashes; none if the folder is missing. */
export function readTree(folder: string): Map<string, Buffer> {
  if (!fs.existsSync(folder)) return new Map();
  return new Map(
    fs
      .readdirSync(folder, { recursive: true, encoding: "utf8" })
      .filter((name) => fs.lstatSync(path.join(folder, name)).isFile())
      .toSorted()
      .map((name) => [name.replaceAll(path.sep, "/"), fs.readFileSync(path.join(folder, name))]),
  );
}

/** Writes files below a folder: text as it is, anything else as JSON. */
export function writeTree(folder: string, files: Readonly<Record<string, string | object>>): void {
  for (const [name, content] of Object.entries(files)) {
    const file = path.join(folder, name);
    fs.mkdirSync(path.dirname(file), { recursive: true });
    fs.writeFileSync(file, typeof content === "string" ? content : `${JSON.stringify(content, null, 2)}\n`);
  }
}
