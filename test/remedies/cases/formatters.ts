import type { Case, Remedy } from "../case.js";
import { PLAIN } from "./projects.js";

const FORMATTED = { code: "formatter-failed", ...PLAIN, flags: "--formatter prettier" };
const WITHOUT: Remedy = { offer: "leave out the formatter option", edit: { "--formatter prettier": "" } };

/** A plug-in for Prettier that puts a comment above the notice. */
const BANNER = `import { parsers as own } from "prettier/plugins/typescript";
  const preprocess = (text) => (text.startsWith("// Ours.") ? text : "// Ours.\\n" + text);
  export const parsers = { typescript: { ...own.typescript, preprocess } };`;

export const FORMATTERS: readonly Case[] = [
  {
    ...FORMATTED,
    about: "a formatter that is not installed",
    remedies: [{ offer: "npm install --save-dev prettier", installs: "prettier" }, WITHOUT],
  },
  {
    ...FORMATTED,
    about: "a broken config",
    installed: "prettier",
    files: { ".prettierrc": '{ "tabWidth": "wide" }' },
    remedies: [{ offer: "mend what prettier reports", edit: { '"wide"': "4" } }, WITHOUT],
  },
  {
    ...FORMATTED,
    about: "a formatter that moves the notice",
    installed: "prettier",
    files: { ".prettierrc": '{ "plugins": ["./banner.mjs"] }', "banner.mjs": BANNER },
    remedies: [
      { offer: "have prettier ignore the file", files: { ".prettierignore": "out.ts\ndatamapper-converts/\n" } },
      WITHOUT,
    ],
  },
];
