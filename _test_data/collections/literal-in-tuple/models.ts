export interface Row {
  seats: "FREE"[];
}

export interface Bench {
  seats: ["free", "free"];
}
