import { same } from "#check";
import { value } from "./aliased.js";
import * as out from "./out.js";

same(Object.keys(out), [
  "convertDomainAddressToTransportAddress",
  "convertDomainPageAddressToTransportPageAddress",
  "convertDomainUserToTransportUser",
  "convertTransportAddressToDomainAddress",
  "convertTransportPageAddressToDomainPageAddress",
  "convertTransportUserToDomainUser",
]);
const user = { home: { zip: 1 }, moves: { items: [{ zip: 2 }] } };
same(out.convertTransportUserToDomainUser(out.convertDomainUserToTransportUser(user)), user);
same(value({ zip: 1 }, user), user);
