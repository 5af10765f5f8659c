import { fails, same } from "#check";
import { convertRouteToRouteDto, convertStopToStopDto } from "./out.js";

const stop = { wait: "5", driverNote: "private" };

same(convertStopToStopDto(stop), { minutes: 5 });
same(convertRouteToRouteDto({ stops: [stop], depot: null }), { stops: [{ minutes: 5 }], depot: null });
same(convertRouteToRouteDto({ stops: [], depot: stop }), { stops: [], depot: { minutes: 5 } });

fails(
  () => convertRouteToRouteDto({ stops: [stop, { ...stop, wait: "long" }], depot: null }),
  ["stops", 1, "wait"],
  /^convert Route\.stops\[1\]\.wait -> RouteDto\.stops\[1\]\.minutes failed: /,
);
