export interface User {
  id: number;
  created_by: string;
}
export interface UserDto {
  id: string;
  author: string;
}
