// Takes away what the specification's tables "Required Format Support" leave optional, for the formats most in use.

#define EVERY_FEATURE (~0ull)

// What images of a format cannot do here.
static uint64_t withheld(VkFormat format) {
  switch (format) {
    case VK_FORMAT_R16_UNORM:
    case VK_FORMAT_R16G16_UNORM:
    case VK_FORMAT_R16G16B16A16_UNORM:
    case VK_FORMAT_R8G8B8_UNORM:
    case VK_FORMAT_R8G8B8_SRGB:
    case VK_FORMAT_R32G32B32_SFLOAT:
    case VK_FORMAT_D24_UNORM_S8_UINT:
      return EVERY_FEATURE;
    case VK_FORMAT_R32_SFLOAT:
    case VK_FORMAT_R32G32_SFLOAT:
    case VK_FORMAT_R32G32B32A32_SFLOAT:
      return VK_FORMAT_FEATURE_SAMPLED_IMAGE_FILTER_LINEAR_BIT | VK_FORMAT_FEATURE_COLOR_ATTACHMENT_BLEND_BIT;
    case VK_FORMAT_D16_UNORM:
    case VK_FORMAT_D32_SFLOAT:
    case VK_FORMAT_D32_SFLOAT_S8_UINT:
      return VK_FORMAT_FEATURE_SAMPLED_IMAGE_FILTER_LINEAR_BIT | VK_FORMAT_FEATURE_BLIT_DST_BIT;
    default:
      return 0;
  }
}

#define WITHHOLD(properties, format) \
  ((properties)->optimalTilingFeatures &= ~withheld(format), (properties)->linearTilingFeatures = 0)

REPLACE(void, GetPhysicalDeviceFormatProperties, VkPhysicalDevice physical, VkFormat format, VkFormatProperties *out) {
  inner_GetPhysicalDeviceFormatProperties(physical, format, out);
  WITHHOLD(out, format);
}

REPLACE(void, GetPhysicalDeviceFormatProperties2, VkPhysicalDevice physical, VkFormat format, VkFormatProperties2 *out) {
  inner_GetPhysicalDeviceFormatProperties2(physical, format, out);
  WITHHOLD(&out->formatProperties, format);
  VkFormatProperties3 *extended = chained(out, VK_STRUCTURE_TYPE_FORMAT_PROPERTIES_3);
  if (extended) WITHHOLD(extended, format);
}
