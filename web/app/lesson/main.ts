// The sample lesson works offline, as the rest of the site does.
import { cacheForOffline } from "../../offline/register.ts";

/** The delay lets the lesson's embeds load first. */
const DELAY_MS = 1500;

addEventListener("load", () => setTimeout(cacheForOffline, DELAY_MS));
