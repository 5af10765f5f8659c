import { fails, same } from "#check";
import * as out from "./out.js";

const $typeName = "google.protobuf.Duration" as const;
const duration = { $typeName, seconds: -1n, nanos: -500_000_000 };
const at = (nanos: number) => ({ $typeName: "google.protobuf.Timestamp" as const, seconds: 7n, nanos });
const message = {
  timeout: duration,
  delay: duration,
  retries: [duration],
  pauses: [duration],
  created: at(0),
  started: at(1),
  ended: at(1e6),
};
const job = out.convertJobMessageToJob(message);
// The mapping's epoch is for instants, and leaves a duration in milliseconds.
same([job.timeout, job.delay, job.retries, job.pauses, job.created], [-1.5, -1500, [-1.5], [-1500], 7]);
same([job.started.epochNanoseconds, job.ended.valueOf()], [7_000_000_001n, 7001]);
same(out.convertJobToJobMessage(job), message);
fails(() => out.convertJobToJobMessage({ ...job, timeout: 1e12 }), ["timeout"]);
