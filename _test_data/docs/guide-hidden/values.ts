import { same } from "#check";
import { convertLoginToAuditEntry } from "./login-to-audit-entry.gen.js";

same(convertLoginToAuditEntry({ user: { name: "Ann", passwordHash: "x" } }), { user: { name: "Ann" } });
