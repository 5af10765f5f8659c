export interface OrderDto {
  id: string;
}
