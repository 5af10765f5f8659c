export interface User {
  id: number;
  created_by: string;
  passwordHash: string;
}
export interface UserDto {
  id: string;
  author: string;
  passwordHash?: string;
}
export interface Post {
  headline: string;
  created_by: string;
}
export interface PostDto {
  title: string;
  author: string;
}
