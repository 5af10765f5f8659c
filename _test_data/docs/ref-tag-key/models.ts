export interface User {
  /** @map login */
  name: string;
}

export interface UserDto {
  login: string;
}
