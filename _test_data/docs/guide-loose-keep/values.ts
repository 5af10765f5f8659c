import { same } from "#check";
import { toMemberDto } from "./member.mapper.gen.js";

const member = JSON.parse('{ "name": null, "joinedAt": null, "home": null, "tags": null }');
same(JSON.stringify(toMemberDto(member)), '{"name":null,"joinedAt":null,"tags":[]}');
