import { same } from "#check";
import { toUserDto } from "./user.mapper.gen.js";

same(toUserDto({ firstName: "Ann", lastName: "Lee", address: { city: "Oslo" }, joinedAt: new Date(0) }), {
  fullName: "Ann Lee",
  city: "Oslo",
  joinedAt: "1970-01-01T00:00:00.000Z",
});
