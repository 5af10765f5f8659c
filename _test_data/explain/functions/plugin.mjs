export default {
  name: "rounding",
  rules: [(from, _to, c) => (from.kind === "number" ? c.call({ module: "./models.ts", name: "round" }) : undefined)],
};
