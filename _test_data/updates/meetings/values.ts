import { fails, same } from "#check";
import { type Cart, type Settings, type Shop, Thermostat } from "./models.js";
import * as out from "./out.js";

const bare = (): Shop => ({ name: "n", billing: null });
const full = (): Shop => ({ name: "n", address: { city: "A", zip: 1 }, billing: { city: "B", zip: 2 } });
same(out.updateShopFromFlatPatch(bare(), { name: "" }), bare());
same(out.updateShopFromFlatPatch(full(), { addressZip: "5" }), { ...full(), address: { city: "A", zip: 5 } });
same(
  out.updateShopFromFlatPatch(bare(), { addressCity: "A", addressZip: "1", billing_city: "B", billing_zip: 2 }),
  full(),
);
same(out.updateShopFromFlatPatch(full(), { billing_city: null, billing_zip: null }), { ...full(), billing: null });
fails(() => out.updateShopFromFlatPatch(full(), { billing_city: null }), ["billing_city"]);
fails(() => out.updateShopFromFlatPatch(bare(), { addressCity: "A" }), ["addressZip"], /-> Shop\.address\.zip /);

same(out.updateFlatShopFromNestedPatch({ addressCity: "A" }, { address: {} }), { addressCity: "A" });
same(out.updateFlatShopFromNestedPatch({ addressCity: "A" }, { address: null }), { addressCity: null });

const thermostat = new Thermostat();
fails(() => out.updateThermostatFromReading(thermostat, { label: "attic", degrees: "50" }), ["degrees"], /too hot/);
same([thermostat.label, thermostat.degrees], ["hall", 20]);
same(out.updateThermostatFromReading(thermostat, { degrees: "0" }).degrees, 0);

const settings = (): Settings => ({
  pageSize: 5,
  admin: false,
  motto: "m",
  proxy: { host: "h", port: 1 },
  kind: "settings",
});
same(out.updateSettingsFromUnknown(settings(), { admin: true }), settings());
same(
  out.updateSettingsFromUnknown(settings(), { PAGE_SIZE: "9", motto: null, proxy: { port: 2, auth: { user: "u" } } }),
  { ...settings(), pageSize: 9, motto: null, proxy: { host: "h", port: 2, auth: { user: "u" } } },
);
same(out.updateSettingsFromUnknown(settings(), { proxy: null }).proxy, null);
same(out.updateSettingsFromUnknown(settings(), { PROXY_PORT: "3" }).proxy, { host: "h", port: 3 });
fails(() => out.updateSettingsFromUnknown(settings(), { pageSize: null }), ["pageSize"]);
fails(() => out.updateSettingsFromUnknown(settings(), { proxy: { auth: {} } }), ["proxy", "auth", "user"]);
fails(() => out.updateSettingsFromUnknown(settings(), "text"), []);

// A later update must not reach the object that an earlier patch brought.
const patch = { address: { city: "A", zip: 1, geo: { lat: 1 } }, billing: { city: "B", zip: 2 } };
const shop = out.patchShop(bare(), patch);
out.patchShop(shop, { address: { city: "Z", zip: 9, geo: { lat: 9 } } });
same(shop, { name: "n", address: { city: "Z", zip: 9, geo: { lat: 9 } }, billing: { city: "B", zip: 2 } });
same(patch.address, { city: "A", zip: 1, geo: { lat: 1 } });

const cart = (): Cart => ({
  lines: [{ sku: "a", count: 2 }],
  totals: { a: 1 },
  payment: { kind: "card", number: "1" },
  at: new Date(0),
});
same(
  out.updateCartFromCartPatch(cart(), {
    lines: [{ sku: "b" }],
    totals: { b: "2" },
    payment: { kind: "cash", change: "3" },
    at: "1970-01-02",
  }),
  { lines: [{ sku: "b", count: 1 }], totals: { b: 2 }, payment: { kind: "cash", change: 3 }, at: new Date(86_400_000) },
);
same(out.patchCart(cart(), { payment: { kind: "cash", change: 1 }, totals: {} }), {
  ...cart(),
  payment: { kind: "cash", change: 1 },
  totals: {},
});
same(out.updateCartFromCartPatch(cart(), { state: "PAID", range: ["1", "2"] }), {
  ...cart(),
  state: "paid",
  range: [1, 2],
});
same(out.updateSettingsFromUnknown(settings(), { theme: "dark" }).theme, "dark");

const renamed = { owner: { name: "new" } };
same(out.updateCartFromCartPatch({ ...cart(), owner: { id: 1, name: "old" } }, renamed).owner, { id: 1, name: "new" });
fails(() => out.updateCartFromCartPatch(cart(), renamed), ["owner"], /too few fields/);
fails(() => out.patchCart(cart(), { owner: { id: 9, name: "new" } }), ["owner"]);
same(out.patchShop(full(), { billing: null }), { ...full(), billing: null });
