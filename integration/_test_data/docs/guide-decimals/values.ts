import { same } from "#check";
import { convertInvoiceDtoToInvoice, convertInvoiceToInvoiceDto } from "./invoice.gen.js";

const dto = { id: "65a1b2c3d4e5f60718293a4b", total: "12.5" };
same(convertInvoiceToInvoiceDto(convertInvoiceDtoToInvoice(dto)), dto);
