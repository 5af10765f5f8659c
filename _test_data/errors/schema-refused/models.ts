export interface Form {
  age: string;
}
export interface Signup {
  age: number;
}
