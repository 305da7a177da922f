import { createRoot } from "react-dom/client";
import { loadPng } from "../mesh/textures.js";
import { FIRST_EXAMPLE } from "./files/examples.js";
import { prepareBatches } from "./files/open.js";
import { loadWorker } from "./jobs/jobs.js";
import { startStage } from "./models/stage.js";
import { restore } from "./saving/restore.js";
import { Guard } from "./shell/Guard.js";
import { Studio } from "./shell/Studio.js";
import { complain } from "./state/messages.js";
import "./styles/index.css";

await restore(FIRST_EXAMPLE);
startStage(prepareBatches);
createRoot(document.getElementById("studio")!).render(
  <Guard what="The studio">
    <Studio />
  </Guard>,
);

// With these in, nothing more is asked of the network but the PBR sets that a model uses.
Promise.all([loadWorker(), loadPng("plaster")]).catch((error) => complain("Part of the studio did not load", error));
