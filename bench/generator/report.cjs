// Preloaded into each measured process, to tell what it cost.
const fs = require("node:fs");

process.on("exit", () => {
  const loadedCompiler = Object.keys(require.cache).some((file) => file.includes("ts-morph"));
  fs.writeFileSync(3, JSON.stringify({ megabytes: process.resourceUsage().maxRSS / 1024, loadedCompiler }));
});
