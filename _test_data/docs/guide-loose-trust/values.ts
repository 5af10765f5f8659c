import { same } from "#check";
import { toWebhook } from "./webhook.mapper.gen.js";

same(
  JSON.stringify(toWebhook({ id: "7", created_at: "today", event_names: null, retry_policy: { max_attempts: 3 } })),
  '{"id":"7","createdAt":"today","events":[],"retryPolicy":{"max_attempts":3}}',
);
