import { expect, it } from "vitest";
import { exportDocument } from "../../src/index.js";
import { house } from "../mesh/inspect.js";
import { STREET } from "../write/street.js";
import { openInGodot } from "./godot.js";
import { expectStreet } from "./survey.js";

it.each([false, true])("imports a styled street, and draws one level (lods: %s)", async (lods) => {
  const [{ data }] = await exportDocument(STREET, { target: "godot", lods });
  expectStreet(await openInGodot(data));
});

it("takes no building's name for an instruction", async () => {
  const names = ["a-noimp", "b_colonly.001", "c$rigid", "d-col!", "e-navmesh", "東京"];
  const [{ data }] = await exportDocument({ buildings: names.map((name) => house({ name })) }, { target: "godot" });
  const { drawn, colliders } = await openInGodot(data);
  expect([drawn.length, colliders.length]).toEqual([names.length, names.length]);
});
