export interface UserDto {
  id: string;
  name: string;
}
export interface UserCard {
  name: string;
}

// Of the same name as the tagged model, which does not make that ambiguous.
export interface User {
  login: string;
}
