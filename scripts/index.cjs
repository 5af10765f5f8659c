// @ts-nocheck Its paths start at dist/cjs/src, where the build puts it.
// src/index.ts for `require`. Written out, because the compiler would turn the import() into a require().
"use strict";
const { defineConfig, mapping } = require("./config/define.js");

exports.defineConfig = defineConfig;
exports.mapping = mapping;
exports.generate = async (config, options) => (await import("../../esm/src/index.js")).generate(config, options);
exports.compare = async (options) => (await import("../../esm/src/index.js")).compare(options);
exports.adopt = async (options) => (await import("../../esm/src/index.js")).adopt(options);
