import type { EdgeAddress } from "../document/types.js";

/** An edge as warnings name it. */
export function edgeName({ ring, edge }: EdgeAddress): string {
  return `ring ${ring}, edge ${edge}`;
}

/** A length as warnings give it, to a millimetre. */
export function inMetres(length: number): string {
  return `${+length.toFixed(3)} m`;
}
