// To `import` this CommonJS package, Node would first scan its megabytes for exports. It holds the compiler that ts-morph
// uses, and the standard library.
import common = require("@ts-morph/common");

export import ts = common.ts;
export const { getLibFiles } = common;
