import { fails, ok, same } from "#check";
import { Alarm, Level, Page, Sensor } from "./models.js";
import * as out from "./out.js";

const dto = { key: "1", name: "door" };
same(out.convertSensorToSensorDto(out.convertSensorDtoToSensor(dto)), dto);

const alarm = new Alarm(
  2,
  new Map([
    ["a", Level.High],
    ["b", null],
  ]),
);
same(out.convertAlarmToAlarmDto(alarm), { key: "2", levels: { a: "high", b: null } });
same(out.convertAlarmDtoToAlarm(out.convertAlarmToAlarmDto(alarm)), alarm);
fails(() => out.convertAlarmDtoToAlarm({ key: "2", levels: { a: "loud" as "low" } }), ["levels", "a"]);

const page = out.convertPageDtoToPageSensor({ items: [dto], total: "1" });
ok(page instanceof Page && page.first instanceof Sensor);
