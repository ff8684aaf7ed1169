import { expect, it, onTestFinished, vi } from "vitest";

/** The limit is read when the module loads, and the binary is chosen later. */
async function channelFor(platform) {
  vi.resetModules();
  await import("../../../lib/types/native/process.ts");
  const pretence = vi.spyOn(process, "platform", "get").mockReturnValue(platform);
  const { Channel } = await import("../../../lib/types/native/channel.ts").finally(() => pretence.mockRestore());
  const channel = new Channel(import.meta.dirname);
  onTestFinished(() => channel.close());
  return channel;
}

it.each([
  ["darwin", 8192],
  ["win32", 4096],
])("lets no more requests wait than a pipe of %s holds, and gives each its own answer", async (platform, room) => {
  const channel = await channelFor(platform);
  const requests = Array.from({ length: 40 }, (_, index) => ({ index, text: "é".repeat(room / 8) }));
  const replies = [];
  let mostWaiting = 0;
  for (const request of requests) {
    replies.push(channel.askLater("echo", request));
    mostWaiting = Math.max(mostWaiting, replies.filter((reply) => !reply.hasCome()).length);
  }
  expect(mostWaiting).toBeGreaterThan(1);
  expect(mostWaiting * Buffer.byteLength(JSON.stringify(requests[0]))).toBeLessThan(room);
  expect(replies.toReversed().map((reply) => reply.wait())).toEqual(requests.toReversed());
});

it("carries a request and an answer that are larger than any pipe", async () => {
  const channel = await channelFor(process.platform);
  const requests = [{ text: "a" }, { text: "b".repeat(3_000_000) }, { text: "c" }];
  const replies = requests.map((request) => channel.askLater("echo", request));
  expect(replies.map((reply) => reply.wait())).toEqual(requests);
});
