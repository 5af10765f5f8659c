// To `import` these CommonJS packages, Node would first scan their megabytes for exports.
import morph = require("ts-morph");
// ts-morph does not export the standard library, and by itself would accept any patch of the package that holds it.
import common = require("@ts-morph/common");

export import ts = morph.ts;
export { morph };
export const { getLibFiles } = common;
