/** The `vkgold` command, as ./vkgold starts it for the commands that read scenes. @module */
import "../lib/scene/packages.ts";
import "./main.ts";
