import { ok, same } from "#check";
import { StoreMock } from "./mocks/Store.mock.js";
import type { Store } from "./ports.js";
import plugin from "./recording-mock.js";

same(plugin.name, "recording-mock");

interface User {
  id: string;
  age: number;
}

const mock = new StoreMock<User>({ save: async () => {}, close: () => {}, pluck: () => [] });
const store: Store<User> = mock;
await store.save({ id: "a", age: 1 });
store.close();
const ages: number[] = mock.pluck("age", (age) => age > 1);
same(ages, []);
same(
  mock.calls.map(({ method }) => method),
  ["save", "close", "pluck"],
);

const [first] = mock.calls;
ok(first?.method === "save" && first.args[0]?.age === 1);

// @ts-expect-error No overload takes a number.
const misuse = (): unknown => mock.find(1);
ok(
  await Promise.resolve()
    .then(misuse)
    .catch((error) => error.message === "StoreMock has no answer for find"),
);
