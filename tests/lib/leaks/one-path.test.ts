// Remedies for a resource that one path loses, and that the others need.
import { testSamples } from "../../support/samples.ts";
import { PRELUDE } from "./samples.ts";

const inFunction = (code) => `export async function run(sink: NodeJS.WritableStream, all: Set<unknown>) {\n${code}\n}`;
const sample = (before, after) => [inFunction(before), undefined, inFunction(after)];

testSamples(
  "a remedy on one path",
  { "no-unclosed-resource": true },
  {
    "before a return": sample(
      `  const stream = «fs.createReadStream(path)»;
  if (flag) {
    return;
  }
  stream.pipe(sink);`,
      `  const stream = fs.createReadStream(path);
  if (flag) {
    stream.destroy();
    return;
  }
  stream.pipe(sink);`,
    ),
    "before an assignment": sample(
      `  let stream = «fs.createReadStream(path)»;
  if (flag) {
    stream = fs.createReadStream(path, { start: 1 });
  }
  stream.pipe(sink);`,
      `  let stream = fs.createReadStream(path);
  if (flag) {
    stream.destroy();
    stream = fs.createReadStream(path, { start: 1 });
  }
  stream.pipe(sink);`,
    ),
    "until it is kept": sample(
      `  const file = await «open(path)»;
  await file.stat();
  all.add(file);
  await later();`,
      `  const file = await open(path);
  try {
    await file.stat();
  } catch (error) {
    await file.close();
    throw error;
  }
  all.add(file);
  await later();`,
    ),
    "an audio context that only decodes": sample(
      `  const audio = «new AudioContext()»;
  await audio.decodeAudioData(new ArrayBuffer(1));`,
      `  const audio = new AudioContext();
  try {
    await audio.decodeAudioData(new ArrayBuffer(1));
  } finally {
    await audio.close();
  }`,
    ),
  },
  { header: PRELUDE },
);
