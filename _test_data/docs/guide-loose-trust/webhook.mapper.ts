import type { Mapper } from "datamapper";
import type { Webhook } from "./models.js";

export const webhookMapper = {
  name: "toWebhook",
  trust: true,
  keys: "snake_case",
  fields: { events: "event_names default=[]" },
} satisfies Mapper<any, Webhook>;
