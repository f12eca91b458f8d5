/** vk.xml and video.xml, narrowed to the Vulkan API and to what needs no other system's headers. @module */
import { parseXml, XmlElement } from "@rgrove/parse-xml";

export type Element = XmlElement;

/** Whether a comma list of APIs, if there is one, has Vulkan itself and not only Vulkan SC. */
const isVulkan = (apis: string = "vulkan"): boolean => apis.split(",").includes("vulkan");

/** The elements reached from `parent` by a path of tag names. */
export function select(parent: Element, ...path: string[]): Element[] {
  if (path.length === 0) return [parent];
  return parent.children
    .filter((child): child is Element => child instanceof XmlElement && child.name === path[0])
    .filter(({ attributes }) => isVulkan(attributes.api) && isVulkan(attributes.supported))
    .flatMap((child) => select(child, ...path.slice(1)));
}

export function nameOf(element: Element): string {
  return element.attributes.name ?? (select(element, "name")[0] ?? select(element, "proto", "name")[0]).text;
}

/** The name of an extension or version. Most of a version is listed in internal features of the same number. */
export function sourceOf(block: Element): string {
  return block.name === "feature" ? `VK_VERSION_${block.attributes.number.replace(".", "_")}` : nameOf(block);
}

/** A struct member or a parameter, as C declares it. */
export interface Declaration {
  name: string;
  type: string;
  /** The whole declaration, for comments. */
  text: string;
  constant: boolean;
  pointers: number;
  /** The lengths of its dimensions, as numbers or names of constants. */
  dimensions: string[];
  bits?: number;
  attributes: Record<string, string>;
}

export function declarationOf(element: Element): Declaration {
  const parts = element.children.filter((child) => !(child instanceof XmlElement && child.name === "comment"));
  const text = parts.map((part) => "text" in part ? part.text : "").join("").replace(/\s+/g, " ").trim();
  const bits = /: ?(\d+)$/.exec(text)?.[1];
  return {
    name: nameOf(element),
    type: select(element, "type")[0].text,
    text,
    constant: text.startsWith("const"),
    pointers: text.split("*").length - 1,
    dimensions: [...text.matchAll(/\[(\w+)\]/g)].map((match) => match[1]),
    bits: bits ? Number(bits) : undefined,
    attributes: element.attributes,
  };
}

export class Registry {
  readonly root: Element;
  readonly video: Element;
  /** Every type and command by C name, without aliases. */
  readonly #definitions = new Map<string, Element>();
  readonly #aliases = new Map<string, string>();
  readonly #providers = new Map<string, Set<string>>();

  constructor(vkXml: string, videoXml: string) {
    [this.root, this.video] = [vkXml, videoXml].map((text) => parseXml(text).root!);
    const videoTypes = select(this.video, "types", "type").filter(({ attributes }) => attributes.category);
    const all = [...select(this.root, "types", "type"), ...videoTypes, ...select(this.root, "commands", "command")];
    for (const element of all) {
      if (element.attributes.alias) this.#aliases.set(nameOf(element), element.attributes.alias);
      else this.#definitions.set(nameOf(element), element);
    }

    const portable = this.extensions.filter(({ attributes }) =>
      (attributes.platform ?? "provisional") === "provisional"
    );
    for (const block of [...select(this.root, "feature"), ...portable]) this.#provide(block);
    for (const type of videoTypes) this.#providers.set(nameOf(type), new Set());
  }

  #provide(block: Element): void {
    for (const element of [...select(block, "require", "type"), ...select(block, "require", "command")]) {
      const name = this.resolve(nameOf(element));
      this.#providers.set(name, (this.#providers.get(name) ?? new Set()).add(sourceOf(block)));
    }
  }

  get extensions(): Element[] {
    return select(this.root, "extensions", "extension");
  }

  /** The name that `name` is an alias of, or itself. */
  resolve(name: string): string {
    return this.#aliases.has(name) ? this.resolve(this.#aliases.get(name)!) : name;
  }

  aliasesOf(name: string): string[] {
    return [...this.#aliases.keys()].filter((alias) => this.resolve(alias) === name);
  }

  definition(name: string): Element {
    const element = this.#definitions.get(this.resolve(name));
    if (!element) throw new Error(`the registry does not define ${name}`);
    return element;
  }

  /** The versions and extensions that bring a type or command. */
  providers(name: string): string[] {
    return [...this.#providers.get(name) ?? []];
  }

  /** The types of some categories, or the commands, that the bindings cover. */
  covered(...categories: string[]): Element[] {
    return [...this.#definitions]
      .filter(([name, { name: tag, attributes }]) =>
        this.#providers.has(name) && categories.includes(attributes.category ?? tag)
      )
      .map(([, element]) => element);
  }
}
