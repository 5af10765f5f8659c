import { ok, same } from "#check";
import { toEvent, toHook, toLimits, toPage, toTokenSlice } from "./models.gen.js";
import { Token } from "./models.js";

const options = { max_retries: "3" };
const hook = toHook({
  id: "7",
  created_at: "as stored",
  createdAt: 0,
  options,
  note: null,
  event_names: null,
  home: null,
  label: "ci",
  due_day: "2024-03-01",
  headers: '{"name":1}',
  ids: ["a"],
  address: { postal_code: 53111 },
  owners: [{ user_name: "ada", password: "p" }, null],
  team: { team_name: "core", token: "t" },
  secret: "s",
});
same(hook, {
  id: "7",
  createdAt: "as stored",
  options,
  note: null,
  events: [],
  city: undefined,
  label: "CI",
  dueDay: new Date("2024-03-01"),
  headers: { name: 1 },
  first: "a",
  address: { zip: 53111 },
  owners: [{ userName: "ada" }, null],
  team: { teamName: "core" },
});
ok(hook.options === (options as unknown));
same(JSON.stringify(toHook({})), '{"events":[]}');

same(toTokenSlice([{ id: "1" }, null as never]), [new Token("1" as never), null]);
same(toLimits({ port: "80" }), { port: 80, host: undefined });
same(toEvent({ id: 1, payload: options }), { id: "1", payload: options });
same(toPage({ items: [1, null], total: "2" }, String), { items: ["1", null], total: "2" });
