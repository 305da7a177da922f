import { DocumentError } from "../error.js";

/** What is wrong with an asset's bytes, in words that follow its name. Whoever knows the name reports it. */
export class AssetFault extends Error {
  constructor(
    reason: string,
    readonly code: "invalid-document" | "too-large" = "invalid-document",
  ) {
    super(reason);
  }

  /** @param path The field that names the asset, if it is known. */
  of(name: string, path = ""): DocumentError {
    return new DocumentError(this.code, `${JSON.stringify(name)} ${this.message}`, path);
  }
}

/** The result of some work on an asset, or the fault that it met, which is as much worth remembering. */
export function resultOrFault<T>(work: () => T): T | AssetFault {
  try {
    return work();
  } catch (error) {
    if (error instanceof AssetFault) return error;
    throw error;
  }
}
