/**
 * Someone with an account.
 * @datamapper --to UserDto --inverse -d ./user.gen.ts
 * @datamapper --to UserCard -d ./user.gen.ts
 */
export interface User {
  id: number;
  name: string;
}
