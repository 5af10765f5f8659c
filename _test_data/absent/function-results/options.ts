import { Option } from "./models.js";

export const toOption = (date: Date | null): Option<Date> => new Option(date);
export const fromOption = (option: Option<Date>): Date | null => option.orNull();
