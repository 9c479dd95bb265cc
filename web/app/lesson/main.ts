// The sample lesson works offline, as the rest of the site does.
import { keepForOffline } from "../../offline/register.ts";

/** Its examples have the network first. */
const DELAY_MS = 1500;

addEventListener("load", () => setTimeout(keepForOffline, DELAY_MS));
