import { fails, same } from "#check";
import { Email, Tags } from "./models.js";
import { convertContactRowToContact, convertContactToContactRow } from "./out.js";

const row = { tags: "new vip", emails: ["a@example.com"], backup: null };
const contact = { tags: Tags.fromString("new vip"), emails: [new Email("a@example.com")], backup: null };
same(convertContactRowToContact(row), contact);
same(convertContactToContactRow(contact), row);
fails(() => convertContactRowToContact({ ...row, emails: ["a@example.com", "b"] }), ["emails", 1]);
