export interface Signup {
  email: string;
  birthday: Date;
  plan: "free" | "team";
}
