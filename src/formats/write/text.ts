import type { MaterialRole } from "../../document/types.js";
import { materialKey } from "../../mesh/materials.js";
import type { MeshMaterial } from "../../mesh/types.js";

/** A number rounded to so many decimals, at most six, with no exponent, trailing zero or minus before zero. */
export function decimal(value: number, decimals: number): string {
  const scale = 10 ** decimals;
  return String(Math.round(value * scale) / scale);
}

/** Replaces what would end a line, or is no character at all, so that a name cannot become a statement of the file. */
export function oneLine(text: string): string {
  return text.replace(/[\p{Cc}\p{Cs}\p{Zl}\p{Zp}\uFFFE\uFFFF]+/gu, " ").trim();
}

export function escapeXml(text: string): string {
  return oneLine(text).replace(/[<>&"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

/** Gives back each name as it is the first time, and with "_2", "_3" and so on after that. */
export function uniqueNames(): (name: string) => string {
  const uses = new Map<string, number>();
  return (name) => {
    let [unique, count] = [name, uses.get(name) ?? 1];
    while (uses.has(unique)) unique = `${name}_${++count}`;
    uses.set(unique, 1).set(name, count);
    return unique;
  };
}

/** The distinct materials of a file, numbered as they are met. */
export class MaterialTable {
  readonly materials: MeshMaterial[] = [];
  private readonly indices = new Map<string, number>();
  private readonly firstOfRole: Partial<Record<MaterialRole, number>> = {};

  /** @param keyOf Equal for materials that are to be one. */
  constructor(private readonly keyOf = materialKey) {}

  indexOf(material: MeshMaterial): number {
    const key = this.keyOf(material);
    const known = this.indices.get(key);
    if (known !== undefined) return known;
    const index = this.materials.push(material) - 1;
    this.indices.set(key, index);
    this.firstOfRole[material.role] ??= index;
    return index;
  }

  /** A role's first material has the role's name, by which engines swap it. Others add their texture and colour. */
  nameOf(index: number): string {
    const material = this.materials[index];
    return this.firstOfRole[material.role] === index ? material.role : materialKey(material);
  }
}
