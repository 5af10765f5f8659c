import { fails, same } from "#check";
import * as out from "./out.js";

const bean = out.convertFormToBean({ name: "abc", age: "20" });
same(out.convertBeanToView(bean), { name: "abc", mode: "plain", empty: false, isAdult: true, initial: "a", length: 3 });
fails(() => out.convertFormToBean({ name: "abc", age: "-1" }), ["age"], /too young/);

fails(() => out.updateBeanFromPartialForm(bean, { name: "x", age: "-1" }), ["age"]);
same(bean.getName(), "abc");
out.updateBeanFromPartialForm(bean, { age: "3", home: { city: "Oslo", zip: 1 } });
same([bean.getName(), bean.getAge(), bean.getHome()], ["abc", 3, { city: "Oslo", zip: "1" }]);
