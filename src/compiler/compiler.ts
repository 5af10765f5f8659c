import { requireCompiler } from "./bytecode.js";

requireCompiler();
// To `import` this CommonJS package, Node would first scan its megabytes for exports.
import common = require("@ts-morph/common");

export import ts = common.ts;
export const { getLibFiles } = common;
