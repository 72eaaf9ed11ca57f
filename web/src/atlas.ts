/** The logics that have names. */

import { Engine } from "./engine.ts";
import type { Diagram } from "./protocol.ts";

/** There are none if the module cannot run, which any other request then reports. */
export const diagrams: Promise<Diagram[]> = new Engine()
  .ask({ ask: "logics" })
  .then((outcome) => ("reply" in outcome ? outcome.reply : []));
