// To `import` these CommonJS packages, Node would first scan their megabytes for exports.
import common = require("@ts-morph/common");
import tsMorph = require("ts-morph");

export import ts = tsMorph.ts;
export const { getLibFiles } = common;
