// The worker is one script, into which the build would copy every PBR set. So vite.config.ts has it ask the page instead,
// which fetches a set when it is first used.

export type SetAnswer = { files: unknown } | { error: string };

/** What importing the set's module would give. */
export function setFromPage(set: string): Promise<{ default: unknown }> {
  const { port1, port2 } = new MessageChannel();
  self.postMessage({ set }, { transfer: [port2] });
  return new Promise((resolve, reject) => {
    port1.onmessage = ({ data }: MessageEvent<SetAnswer>) => {
      port1.close();
      if ("error" in data) reject(new Error(data.error));
      else resolve({ default: data.files });
    };
  });
}
