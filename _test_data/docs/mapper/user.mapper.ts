import type { Mapper } from "datamapper";
import type { User, UserDto } from "./models.js";

export const userMapper = {
  name: "toUserDto",
  fields: {
    fullName: (user) => `${user.firstName} ${user.lastName}`,
    city: "address.city",
  },
} satisfies Mapper<User, UserDto>;
