import { EnvironmentError } from "../../lib/base/errors.ts";
import { extensionInfo } from "./catalogue.ts";
import { extendersOf } from "./codecs.ts";
import { CORE_FEATURES, type Feature, findFeature } from "./features.ts";
import { API_VERSION_1_1, versionText } from "./versions.ts";
import type * as vk from "./generated/types/namespace.ts";
import { structTable } from "./tables.ts";

/** Feature structs by name, such as `PhysicalDeviceFeatures` and `PhysicalDeviceVulkan12Features`. */
export type FeatureSet = Record<string, Record<string, boolean>>;

/** Features and extensions by name. A feature is given alone or as `Struct.member`. */
export interface Needs {
  /** Such as `shaderFloat16`. */
  features?: readonly string[];
  /** Device extensions, such as `VK_KHR_swapchain`. */
  extensions?: readonly string[];
}

/** Extensions that became features. The specification wants both enabled if the feature's struct is chained. */
const FEATURES_OF_EXTENSIONS: Record<string, string[]> = {
  VK_KHR_shader_draw_parameters: ["shaderDrawParameters"],
  VK_KHR_draw_indirect_count: ["drawIndirectCount"],
  VK_KHR_sampler_mirror_clamp_to_edge: ["samplerMirrorClampToEdge"],
  VK_EXT_descriptor_indexing: ["descriptorIndexing"],
  VK_EXT_sampler_filter_minmax: ["samplerFilterMinmax"],
  VK_EXT_shader_viewport_index_layer: ["shaderOutputViewportIndex", "shaderOutputLayer"],
  VK_KHR_push_descriptor: ["pushDescriptor"],
};

/** Features that are valid, or of use, only together with another. */
const PREREQUISITES: Record<string, string | undefined> = {
  variablePointers: "variablePointersStorageBuffer",
  multiviewGeometryShader: "multiview",
  multiviewTessellationShader: "multiview",
  robustBufferAccess2: "robustBufferAccess",
  rayQuery: "accelerationStructure",
  rayTracingPipeline: "accelerationStructure",
  accelerationStructure: "bufferDeviceAddress",
};

/** A device that has this extension must be created with it. */
const PORTABILITY_SUBSET = "VK_KHR_portability_subset";
const SUBSET_FEATURES = "PhysicalDevicePortabilitySubsetFeaturesKHR";

/** What a physical device supports, by the names of the registry. */
export class DeviceSupport {
  /** The version that can be used: the lower of the device's and the instance's. */
  readonly apiVersion: number;
  /** The revision of each device extension. */
  readonly extensions: ReadonlyMap<string, number>;
  readonly #device: vk.PhysicalDevice;
  readonly #versions: Set<string>;
  readonly #features: FeatureSet = {};

  /** `instanceVersion` is the `apiVersion` that the device's instance was created with. */
  constructor(device: vk.PhysicalDevice, instanceVersion: number) {
    this.#device = device;
    const deviceVersion = device.getProperties().apiVersion;
    this.apiVersion = instanceVersion >>> 12 < deviceVersion >>> 12 ? instanceVersion : deviceVersion;
    const [major, minor] = versionText(this.apiVersion).split(".").map(Number);
    this.#versions = new Set(Array.from({ length: minor + 1 }, (_, older) => `VK_VERSION_${major}_${older}`));
    this.extensions = new Map(
      device.enumerateDeviceExtensionProperties().map(({ extensionName, specVersion }) => [extensionName, specVersion]),
    );
  }

  /** Whether the device has an extension, or a version named as `VK_VERSION_1_2`. */
  provides(name: string): boolean {
    return this.#versions.has(name) || this.extensions.has(name);
  }

  /** The structs that this device knows, of those that can be chained to the struct `parent`. */
  extenders(parent: string): string[] {
    return extendersOf(["struct", parent]).filter((struct) => this.#knows(struct));
  }

  /** Every feature struct that the device knows, as it fills them. */
  features(): FeatureSet {
    return this.#query([CORE_FEATURES, ...this.extenders("PhysicalDeviceFeatures2")]);
  }

  /** Whether the device has a feature. False for a name that the registry does not know. */
  hasFeature(name: string): boolean {
    return this.#find(name) !== undefined;
  }

  /** The part of a `DeviceCreateInfo` that turns on `needs` and the extensions behind them. Throws if one is lacking. */
  enable(needs: Needs): Pick<vk.DeviceCreateInfo, "enabledExtensionNames" | "enabledFeatures" | "next"> {
    const extensions = new Set<string>();
    const structs: FeatureSet = {};
    const addExtension = (name: string): void => {
      if (!this.extensions.has(name)) throw new EnvironmentError(`the device lacks the extension ${name}`);
      if (extensions.has(name)) return;
      extensions.add(name);
      this.#dependencies(name).forEach(addExtension);
    };

    needs.extensions?.forEach(addExtension);
    const features = new Set(needs.features);
    if (this.provides(PORTABILITY_SUBSET)) {
      addExtension(PORTABILITY_SUBSET);
      // The extension takes away whatever its features do not give back.
      const subset = this.#query([SUBSET_FEATURES])[SUBSET_FEATURES] ?? {};
      for (const member of Object.keys(subset)) if (subset[member]) features.add(`${SUBSET_FEATURES}.${member}`);
    }
    for (const name of features) {
      const { struct, member } = this.#find(name) ?? {};
      if (!struct || !member) throw new EnvironmentError(`the device lacks the feature ${name}`);
      (structs[struct] ??= {})[member] = true;
      if (PREREQUISITES[member]) features.add(PREREQUISITES[member]);
      const source = structTable.get(struct)!.from?.find((source) => this.provides(source));
      if (source && this.extensions.has(source)) addExtension(source);
    }
    for (const name of [...extensions].flatMap((extension) => FEATURES_OF_EXTENSIONS[extension] ?? [])) {
      const { struct = "", member = "" } = this.#find(name) ?? {};
      if (struct in structs) structs[struct][member] = true;
    }
    const { [CORE_FEATURES]: enabledFeatures, ...next } = structs;
    return { enabledExtensionNames: [...extensions], enabledFeatures, next };
  }

  #knows(struct: string): boolean {
    return structTable.get(struct)!.from?.some((source) => this.provides(source)) ?? true;
  }

  #query(structs: string[]): FeatureSet {
    const chained = structs.filter((struct) => struct !== CORE_FEATURES && !(struct in this.#features));
    this.#features[CORE_FEATURES] ??= this.#device.getFeatures();
    if (chained.length > 0 && (this.apiVersion >= API_VERSION_1_1 || this.#device.has("getFeatures2"))) {
      Object.assign(this.#features, this.#device.getFeatures2(chained as never[]).next);
    }
    const filled = structs.filter((struct) => struct in this.#features);
    return Object.fromEntries(filled.map((struct) => [struct, this.#features[struct]]));
  }

  #find(name: string): Feature | undefined {
    return findFeature(name).find(({ struct, member }) =>
      this.#knows(struct) && this.#query([struct])[struct]?.[member]
    );
  }

  /** The device extensions that must be enabled with `extension`. Of alternatives, the shortest that is met. */
  #dependencies(extension: string): string[] {
    const tokens = extensionInfo(extension)?.depends?.match(/[\w:]+|./g) ?? [];
    const operand = (): string[] | undefined => {
      const token = tokens.shift()!;
      if (token === "(") return expression();
      // Instance extensions are the caller's to enable.
      if (extensionInfo(token)?.type === "instance") return [];
      return this.extensions.has(token) ? [token] : this.provides(token) ? [] : undefined;
    };
    // The registry gives both operators one precedence.
    const expression = (): string[] | undefined => {
      let left = operand();
      for (let operator; (operator = tokens.shift()) && operator !== ")";) {
        const right = operand();
        if (operator === "+") left = left && right && [...left, ...right];
        else if (right && right.length < (left?.length ?? Infinity)) left = right;
      }
      return left;
    };
    return tokens.length > 0 ? expression() ?? [] : [];
  }
}
