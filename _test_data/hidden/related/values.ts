import { same } from "#check";
import * as out from "./out.js";

const warden = { id: 3, pin: "secret" };
const plane = { id: 2, code: "secret", owner: warden, hangar: { id: 4, warden } };
const pilot = { id: 1, pin: "secret", plane };

same(out.convertPilotToPilotCard(pilot), { id: "1", plane: { id: "2", owner: { id: "3" }, ownerId: 3 } });
same(out.convertPilotToPilotLog(pilot), { plane: { hangar: { warden: { id: 3 } } } });
same(out.convertPlaneToPlaneLog(plane), { hangar: { warden } });

const patch = { id: "1", plane: { id: "2", code: "set", owner: { id: "3", pin: "set" } } };
same(out.updatePilotFromPilotCard({ id: 1 }, patch), { id: 1, plane: { id: 2, owner: { id: 3 } } });
