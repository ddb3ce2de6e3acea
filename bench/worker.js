// `node worker.js CONTENDER JOB` warms up, then prints the microseconds of CPU and of wall time for one operation.
import { JOBS } from "./jobs.js";

const [contender, job] = process.argv.slice(2);
const { prepare, count } = JOBS[job];
const work = await prepare(await import(`./contenders/${contender}.js`));

if (work) {
  await work(count / 2);
  const [cpuBefore, wallBefore] = [process.cpuUsage(), performance.now()];
  await work(count);
  const { user, system } = process.cpuUsage(cpuBefore);
  console.log(
    JSON.stringify({ cpu: (user + system) / count, wall: ((performance.now() - wallBefore) * 1000) / count }),
  );
}
process.exit(0);
