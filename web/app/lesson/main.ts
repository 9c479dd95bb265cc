// The sample lesson works offline, as the rest of the site does.
import { keepForOffline } from "../../offline/register.ts";

keepForOffline();
