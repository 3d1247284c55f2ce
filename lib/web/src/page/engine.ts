// The page's one way to the engine, and the list of the long work that is under way.
import { signal } from "@preact/signals";
import {
  type Arguments,
  type Engine,
  EngineError,
  type Listeners,
  type Problem,
  type Progress,
  type Reply,
  type RequestName,
} from "../protocol";
import { startEngine } from "../worker/client";

let engine: Engine | undefined;

/** Starts loading the engine, so that it is ready by the time that a file is chosen. */
export function loadEngine(): Engine {
  engine ??= startEngine();
  return engine;
}

export function request<Name extends RequestName>(
  name: Name,
  args: Arguments<Name>,
  listeners?: Listeners,
): Promise<Reply<Name>> {
  return loadEngine().request(name, args, listeners);
}

export interface Task {
  id: symbol;
  label: string;
  progress: Progress | null;
  cancel: () => void;
}

export const tasks = signal<Task[]>([]);

/** A request that the status bar shows, with its progress and a button to cancel it. */
export async function requestAsTask<Name extends RequestName>(
  label: string,
  name: Name,
  args: Arguments<Name>,
  listeners: Listeners = {},
): Promise<Reply<Name>> {
  const id = Symbol();
  const controller = new AbortController();
  const cancel = () => controller.abort();
  const onProgress = (progress: Progress) => {
    tasks.value = tasks.peek().map((task) => (task.id === id ? { ...task, progress } : task));
  };
  listeners.signal?.addEventListener("abort", cancel);
  tasks.value = [...tasks.peek(), { id, label, progress: null, cancel }];
  try {
    return await request(name, args, { ...listeners, signal: controller.signal, onProgress });
  } finally {
    listeners.signal?.removeEventListener("abort", cancel);
    tasks.value = tasks.peek().filter((task) => task.id !== id);
  }
}

/** What to tell the user about a failure. It is null if the work was only cancelled. */
export function problemOf(error: unknown): Problem | null {
  if (error instanceof EngineError) return error.kind === "cancelled" ? null : error.problem;
  return pageProblem(error instanceof Error ? error.message : String(error));
}

/** Holds the failure of the last thing that was tried in one place of the page. */
export class ProblemSlot {
  private readonly held = signal<Problem | null>(null);

  get problem(): Problem | null {
    return this.held.value;
  }

  readonly show = (problem: Problem | null): void => {
    this.held.value = problem;
  };

  readonly clear = (): void => this.show(null);

  /** Returns whether the action worked. */
  async attempt(action: () => Promise<unknown>): Promise<boolean> {
    this.clear();
    try {
      await action();
      return true;
    } catch (error) {
      this.show(problemOf(error));
      return false;
    }
  }
}

const mostProblems = 100;

/** Adds to a list of problems, unless it says the same already or is too long to be read. */
export function withProblem(known: Problem[], problem: Problem): Problem[] {
  const isNews = known.length < mostProblems && known.every(({ text }) => text !== problem.text);
  return isNews ? [...known, problem] : known;
}

export function pageProblem(message: string, severity: Problem["severity"] = "error"): Problem {
  return { severity, text: message, message, hint: "" };
}
