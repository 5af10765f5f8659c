export default {
  name: "bags",
  rules: [
    (from, to, c) => {
      if (from.name !== "Bag" || to.name !== "Bag") return undefined;
      const item = c.convert(from.typeArguments[0], to.typeArguments[0]);
      return c.fromField.name === "plain"
        ? c.call({ module: "./plain.ts", name: "mapPlainly" }, item)
        : c.call({ module: "./bag.ts", name: "mapBag" }, item);
    },
  ],
};
