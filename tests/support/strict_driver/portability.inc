// VK_KHR_portability_subset with none of its features, or with those that STRICT_SUBSET_FEATURES=all gives back.

static const VkExtensionProperties SUBSET = {VK_KHR_PORTABILITY_SUBSET_EXTENSION_NAME, 1};

REPLACE(VkResult, EnumerateDeviceExtensionProperties, VkPhysicalDevice physical, const char *layer, uint32_t *count,
        VkExtensionProperties *out) {
  uint32_t total = 0;
  inner_EnumerateDeviceExtensionProperties(physical, layer, &total, NULL);
  VkExtensionProperties all[total + 1];
  inner_EnumerateDeviceExtensionProperties(physical, layer, &total, all);
  all[total++] = SUBSET;
  for (uint32_t i = room(count, out, total); i-- > 0;) out[i] = all[i];
  return *count < total ? VK_INCOMPLETE : VK_SUCCESS;
}

REPLACE(void, GetPhysicalDeviceFeatures2, VkPhysicalDevice physical, VkPhysicalDeviceFeatures2 *out) {
  inner_GetPhysicalDeviceFeatures2(physical, out);
  VkPhysicalDevicePortabilitySubsetFeaturesKHR *subset =
      chained(out, VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_PORTABILITY_SUBSET_FEATURES_KHR);
  if (!subset) return;
  const char *wanted = getenv("STRICT_SUBSET_FEATURES");
  VkBool32 *first = &subset->constantAlphaColorBlendFactors, *last = &subset->vertexAttributeAccessBeyondStride;
  for (VkBool32 *feature = first; feature <= last; feature++) *feature = wanted && !strcmp(wanted, "all");
}

// Copies the enabled extensions that the inner driver knows to `names`, and counts them.
static uint32_t withoutSubset(const VkDeviceCreateInfo *info, const char **names) {
  uint32_t count = 0;
  for (uint32_t i = 0; i < info->enabledExtensionCount; i++) {
    if (strcmp(info->ppEnabledExtensionNames[i], SUBSET.extensionName)) names[count++] = info->ppEnabledExtensionNames[i];
  }
  return count;
}
