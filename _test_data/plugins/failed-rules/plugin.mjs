const double = { module: "./models.ts", name: "double" };
const endless = () => endless() + 1;

const ANSWERS = {
  throws: () => {
    throw new Error("oops");
  },
  nonsense: () => "from.x",
  promised: async () => undefined,
  recurses: endless,
  grows: (from, to, c) => c.call({ module: "./models.ts", name: "open" }, c.convert(from.fields[0].type, to)),
  noModule: (_from, _to, c) => c.call({ module: "./none.ts", name: "double" }),
  noFunction: (_from, _to, c) => c.call({ ...double, name: "doubel" }),
  misfit: (_from, _to, c) => c.call(double),
  deadEnd: (_from, _to, c) => c.call(double),
  badArgument: (_from, _to, c) => c.call(double, new Date(0)),
  madeUpType: (_from, to, c) => c.convert({ kind: "string" }, to),
  refuses: (_from, _to, c) => c.refuse("a length needs a unit", "add @unit"),
};

export default { name: "faulty", rules: [(from, to, c) => ANSWERS[c.toField?.name]?.(from, to, c)] };
