import type { Mapper } from "datamapper";
import type { Contact, ContactDto, Login, Member, NamePatch, Order, OrderDto, Pet, PetCard } from "./models.js";

const PREFIX = "to";
const SHARED = { use: ["seconds"], unmappedOptional: "ignore" } as const;
const label = (order: Order) => `${order.code} to ${order.town}`;

export const order = {
  ...SHARED,
  name: `${PREFIX}OrderDto`,
  fields: {
    kind: () => "order",
    number: "code func-from=shout",
    "shipping.city": (from) => from.town,
    "totals.net": async ({ billing }) => billing.zip,
    "totals.label": label,
    payload: (from): unknown => JSON.parse(from.payload),
    "x-trace": (from) => (from.code === "" ? new RangeError("no code") : [{ id: from.code.length }]),
  },
} satisfies Mapper<Order, OrderDto>;

const contact = { fields: { "address.city": "location.town" }, inverse: true } satisfies Mapper<Contact, ContactDto>;
export { contact as contacts };

export const rename = {
  update: true,
  fields: { fullName: (patch) => (patch.first && patch.last ? `${patch.first} ${patch.last}` : undefined) },
} satisfies Mapper<NamePatch, Member>;

export const login = {
  fields: { "constructor.pin": (data) => JSON.stringify(data).length },
} satisfies Mapper<unknown, Login>;

export default { fields: { title: (pet) => `${pet.name} the ${pet.kind}` } } satisfies Mapper<
  (pet: Pet | null) => Promise<PetCard | null>
>;
