/** Where ./vkgold starts the commands that read scenes. @module */
import "../../lib/scene/packages.ts";
import "../main.ts";
