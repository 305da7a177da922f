import { create } from "zustand";
import { reasonOf } from "../state/reason.js";
import type { SetAnswer } from "./sets-from-page.js";
import type { Reply, TaskInput, TaskName, TaskResult } from "./tasks.js";

export interface Job {
  label: string;
  /** From 0 to 1, where the task can tell. */
  share?: number;
  cancel?(): void;
}

interface JobOptions {
  label: string;
  /** Lets the caller stop the job. Without it, the user is offered a button that does. */
  signal?: AbortSignal;
}

export const useJobs = create<{ jobs: Job[] }>(() => ({ jobs: [] }));

let spare: Worker | undefined;

/** The worker comes as text inside a module, so once that is in, a cancelled worker is replaced without a network. */
export function loadWorker(): Promise<{ default: new () => Worker }> {
  return import("./worker.js?worker&inline");
}

/** Runs a task off the page's thread, with its progress on screen. Resolves to undefined if it is cancelled. */
export async function runJob<Name extends TaskName>(
  task: Name,
  input: TaskInput<Name>,
  { label, signal }: JobOptions,
): Promise<TaskResult<Name> | undefined> {
  const own = new AbortController();
  const job: Job = { label, cancel: signal ? undefined : () => own.abort() };
  useJobs.setState(({ jobs }) => ({ jobs: [...jobs, job] }));
  try {
    const result = await ask({ task, input }, signal ?? own.signal, (share) => {
      job.share = share;
      useJobs.setState(({ jobs }) => ({ jobs: [...jobs] }));
    });
    return result as TaskResult<Name> | undefined;
  } finally {
    useJobs.setState(({ jobs }) => ({ jobs: jobs.filter((other) => other !== job) }));
  }
}

async function fetchSet(set: string): Promise<SetAnswer> {
  const sets = import.meta.glob("../../../assets/pbr/*.js", { import: "default" });
  try {
    return { files: await sets[`../../../assets/pbr/${set}.js`]() };
  } catch (error) {
    return { error: `the ${set} texture did not load: ${reasonOf(error)}` };
  }
}

async function ask(request: object, signal: AbortSignal, onProgress: (share: number) => void): Promise<unknown> {
  const { default: StudioWorker } = await loadWorker();
  if (signal.aborted) return undefined;
  const worker = spare ?? new StudioWorker();
  spare = undefined;
  return new Promise((resolve, reject) => {
    const stop = (): void => {
      worker.terminate();
      resolve(undefined);
    };
    signal.addEventListener("abort", stop);
    worker.onerror = (event) => {
      reject(new Error(event.message || "the worker stopped"));
      worker.terminate();
    };
    worker.onmessage = ({ data, ports }: MessageEvent<Reply>) => {
      if ("set" in data) return void fetchSet(data.set).then((answer) => ports[0].postMessage(answer));
      if ("share" in data) return onProgress(data.share);
      signal.removeEventListener("abort", stop);
      spare?.terminate();
      spare = worker;
      if ("error" in data) reject(new Error(data.error));
      else resolve(data.result);
    };
    worker.postMessage(request);
  });
}
