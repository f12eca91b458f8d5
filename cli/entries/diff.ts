/** Where ./vkgold starts `diff`. It has no driver to load meanwhile, and one graph of modules is read sooner than three. @module */
import "../commands/diff.ts";
import "../run.ts";
import "../main.ts";
