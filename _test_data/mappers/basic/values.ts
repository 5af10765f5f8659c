import { same } from "#check";
import { toUserDto } from "./user.mapper.gen.js";

const roles = [
  { id: 1, active: true },
  { id: 2, active: false },
];
same(toUserDto({ id: 7, firstName: "Ann", lastName: "Lee", address: { city: "Oslo" }, roles, internalNote: "x" }), {
  id: "7",
  fullName: "Ann Lee",
  city: "Oslo",
  roles: [{ id: "1" }],
});
