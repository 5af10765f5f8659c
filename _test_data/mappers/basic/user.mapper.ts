import type { Mapper } from "datamapper";
import type { User, UserDto } from "./models.js";

export const userToDto = {
  name: "toUserDto",
  fields: {
    fullName: (user) => `${user.firstName} ${user.lastName}`,
    city: "address.city",
    roles: (user) => user.roles.filter((role) => role.active),
    internalNote: "-",
  },
} satisfies Mapper<User, UserDto>;
