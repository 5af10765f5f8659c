// Usage: node bench/run.mjs [converters [WORKLOAD...] | generator [entities | adopt | lint | many | mappers | PROJECT...]]
const HALVES = ["converters", "generator"];
const [chosen, ...only] = process.argv.slice(2);
if (chosen !== undefined && !HALVES.includes(chosen)) {
  console.error(
    "Usage: npm run bench -- [converters [WORKLOAD...] | generator [entities | adopt | lint | many | mappers | PROJECT...]]",
  );
  process.exit(2);
}
for (const half of chosen === undefined ? HALVES : [chosen]) {
  const { default: run } = await import(`./${half}/run.mjs`);
  console.table(await run(only));
}
