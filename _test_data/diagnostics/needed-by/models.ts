export interface Point {
  x: number;
}
export interface PointDto {
  x: number;
  y: number;
}
export interface Pin {
  at: Point;
}
export interface PinDto {
  at: PointDto;
}
export interface Route {
  stops: Point[];
}
export interface RouteDto {
  stops: PointDto[];
}
