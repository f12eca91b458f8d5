/** As main.ts, for the commands that read scenes. The launchers choose it; packages.ts says what it saves. @module */
import "../lib/scene/packages.ts";
import "./main.ts";
