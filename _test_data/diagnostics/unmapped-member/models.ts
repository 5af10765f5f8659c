export interface Shirt {
  size: "small" | "large" | "huge";
}
export interface ShirtDto {
  size: "SMALL" | "LARGE";
}
