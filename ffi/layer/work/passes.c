// Finds the targets of each pass, whether a render pass and a framebuffer name them or dynamic rendering does.
#include "work.h"

// What a render pass says of an attachment. It has no aspect if no subpass draws to it.
typedef struct {
  VkImageAspectFlagBits aspect;
  // The attachment that holds its pixels afterwards.
  uint32_t result;
  VkImageLayout finalLayout;
  bool isStored;
} Attachment;

typedef struct {
  uint32_t viewMask, count;
  Attachment attachments[];
} RenderPass;

// An imageless one has no views.
typedef struct {
  uint32_t layers;
  VkImageView views[];
} Framebuffer;

static void drawsTo(RenderPass *pass, uint32_t index, VkImageAspectFlagBits aspect, uint32_t resolve) {
  if (index >= pass->count) return;
  pass->attachments[index].aspect = aspect;
  if (resolve < pass->count) pass->attachments[index].result = resolve;
}

// Both versions of the create info have these members, in structures of different types.
#define DESCRIBE(pass, info) \
  pass = allocate(1, sizeof *pass + info->attachmentCount * sizeof(Attachment)); \
  pass->count = info->attachmentCount; \
  for (uint32_t i = 0; i < pass->count; i++) { \
    bool isStored = info->pAttachments[i].storeOp == VK_ATTACHMENT_STORE_OP_STORE; \
    pass->attachments[i] = (Attachment){0, i, info->pAttachments[i].finalLayout, isStored}; \
  } \
  for (__auto_type subpass = info->pSubpasses; subpass < info->pSubpasses + info->subpassCount; subpass++) { \
    for (uint32_t i = 0; i < subpass->colorAttachmentCount; i++) { \
      uint32_t resolve = ATTACHMENT_AT(subpass->pResolveAttachments, i); \
      drawsTo(pass, subpass->pColorAttachments[i].attachment, VK_IMAGE_ASPECT_COLOR_BIT, resolve); \
    } \
    uint32_t depth = ATTACHMENT_AT(subpass->pDepthStencilAttachment, 0); \
    drawsTo(pass, depth, VK_IMAGE_ASPECT_DEPTH_BIT, VK_ATTACHMENT_UNUSED); \
  }

#define ATTACHMENT_AT(references, i) ((references) ? (references)[i].attachment : VK_ATTACHMENT_UNUSED)

static VKAPI_ATTR VkResult VKAPI_CALL CreateRenderPass(
  VkDevice device, const VkRenderPassCreateInfo *info, const VkAllocationCallbacks *allocator, VkRenderPass *handle
) {
  Link *link = linkOf(device);
  VkResult result = NEXT(link, CreateRenderPass)(device, info, allocator, handle);
  if (result != VK_SUCCESS) return result;

  RenderPass *pass;
  DESCRIBE(pass, info)
  const VkRenderPassMultiviewCreateInfo *views =
    findInChain(info->pNext, VK_STRUCTURE_TYPE_RENDER_PASS_MULTIVIEW_CREATE_INFO);
  for (uint32_t i = 0; views && i < views->subpassCount; i++) pass->viewMask |= views->pViewMasks[i];
  remember(RENDER_PASS, link, (uint64_t)*handle, pass);
  return VK_SUCCESS;
}

static VKAPI_ATTR VkResult VKAPI_CALL CreateRenderPass2(
  VkDevice device, const VkRenderPassCreateInfo2 *info, const VkAllocationCallbacks *allocator, VkRenderPass *handle
) {
  Link *link = linkOf(device);
  VkResult result = link->calls->CreateRenderPass2(device, info, allocator, handle);
  if (result != VK_SUCCESS) return result;

  RenderPass *pass;
  DESCRIBE(pass, info)
  for (uint32_t i = 0; i < info->subpassCount; i++) {
    const VkSubpassDescription2 *subpass = &info->pSubpasses[i];
    pass->viewMask |= subpass->viewMask;
    const VkSubpassDescriptionDepthStencilResolve *depth =
      findInChain(subpass->pNext, VK_STRUCTURE_TYPE_SUBPASS_DESCRIPTION_DEPTH_STENCIL_RESOLVE);
    if (!depth || !depth->depthResolveMode) continue;
    uint32_t resolve = ATTACHMENT_AT(depth->pDepthStencilResolveAttachment, 0);
    drawsTo(pass, ATTACHMENT_AT(subpass->pDepthStencilAttachment, 0), VK_IMAGE_ASPECT_DEPTH_BIT, resolve);
  }
  remember(RENDER_PASS, link, (uint64_t)*handle, pass);
  return VK_SUCCESS;
}

static VKAPI_ATTR void VKAPI_CALL DestroyRenderPass(
  VkDevice device, VkRenderPass pass, const VkAllocationCallbacks *allocator
) {
  Link *link = linkOf(device);
  forget(RENDER_PASS, link, (uint64_t)pass);
  NEXT(link, DestroyRenderPass)(device, pass, allocator);
}

static VKAPI_ATTR VkResult VKAPI_CALL CreateFramebuffer(
  VkDevice device, const VkFramebufferCreateInfo *info, const VkAllocationCallbacks *allocator, VkFramebuffer *handle
) {
  Link *link = linkOf(device);
  // An imageless framebuffer repeats the usage of its images, which images.c has widened.
  VkFramebufferCreateInfo readable = *info;
  VkFramebufferAttachmentsCreateInfo list;
  VkFramebufferAttachmentImageInfo *images = NULL;
  if (startsWith(info->pNext, VK_STRUCTURE_TYPE_FRAMEBUFFER_ATTACHMENTS_CREATE_INFO)) {
    list = *(const VkFramebufferAttachmentsCreateInfo *)info->pNext;
    images = allocate(list.attachmentImageInfoCount, sizeof *images);
    for (uint32_t i = 0; i < list.attachmentImageInfoCount; i++) {
      images[i] = list.pAttachmentImageInfos[i];
      images[i].usage = readableUsage(images[i].usage);
    }
    list.pAttachmentImageInfos = images;
    readable.pNext = &list;
  }
  VkResult result = NEXT(link, CreateFramebuffer)(device, &readable, allocator, handle);
  free(images);
  if (result != VK_SUCCESS) return result;

  Framebuffer *framebuffer = allocate(1, sizeof *framebuffer + info->attachmentCount * sizeof(VkImageView));
  framebuffer->layers = info->layers;
  bool hasViews = !(info->flags & VK_FRAMEBUFFER_CREATE_IMAGELESS_BIT);
  for (uint32_t i = 0; hasViews && i < info->attachmentCount; i++) framebuffer->views[i] = info->pAttachments[i];
  remember(FRAMEBUFFER, link, (uint64_t)*handle, framebuffer);
  return VK_SUCCESS;
}

static VKAPI_ATTR void VKAPI_CALL DestroyFramebuffer(
  VkDevice device, VkFramebuffer framebuffer, const VkAllocationCallbacks *allocator
) {
  Link *link = linkOf(device);
  forget(FRAMEBUFFER, link, (uint64_t)framebuffer);
  NEXT(link, DestroyFramebuffer)(device, framebuffer, allocator);
}

static Pass *beginPass(Recording *recording, VkRect2D area, uint32_t layers, uint32_t viewMask, bool resumes) {
  if (!recording->pass) recording->pass = allocate(1, sizeof(Pass));
  Pass *pass = recording->pass;
  pass->area = area;
  pass->layers = viewMask ? (uint32_t)__builtin_popcount(viewMask) : layers;
  pass->viewMask = viewMask;
  pass->targetCount = 0;
  pass->suspends = false;
  print(
    eventsOf(recording), "{\"event\":\"%s\",\"width\":%u,\"height\":%u,\"layers\":%u}\n",
    resumes ? "resume" : "pass", area.extent.width, area.extent.height, pass->layers
  );
  return pass;
}

static void addTarget(Recording *recording, Target target) {
  Pass *pass = recording->pass;
  if (pass->targetCount == MAX_TARGETS) fail("a pass has too many attachments");
  const View *view = &target.view;
  if (view->format == VK_FORMAT_S8_UINT) target.aspect = VK_IMAGE_ASPECT_STENCIL_BIT;
  pass->targets[pass->targetCount++] = target;
  print(
    eventsOf(recording),
    "{\"event\":\"target\",\"aspect\":%d,\"format\":%d,\"width\":%u,\"height\":%u,\"samples\":%u}\n",
    target.aspect, view->format, view->size.width, view->size.height, view->samples
  );
}

static Recording *beginRenderPass(VkCommandBuffer commands, const VkRenderPassBeginInfo *info) {
  Recording *recording = recordingOf(commands);
  Link *link = recording->link;
  const RenderPass *pass = recall(RENDER_PASS, link, (uint64_t)info->renderPass);
  const Framebuffer *framebuffer = recall(FRAMEBUFFER, link, (uint64_t)info->framebuffer);
  if (!pass || !framebuffer) fail("the program uses a render pass or framebuffer that it has destroyed");
  const VkRenderPassAttachmentBeginInfo *given =
    findInChain(info->pNext, VK_STRUCTURE_TYPE_RENDER_PASS_ATTACHMENT_BEGIN_INFO);
  const VkImageView *views = given && given->attachmentCount ? given->pAttachments : framebuffer->views;

  beginPass(recording, info->renderArea, framebuffer->layers, pass->viewMask, false);
  for (uint32_t i = 0; i < pass->count; i++) {
    const Attachment *attachment = &pass->attachments[i], *result = &pass->attachments[attachment->result];
    if (!attachment->aspect) continue;
    addTarget(recording, (Target){
      .aspect = attachment->aspect,
      .view = viewOf(link, views[i]),
      .result = viewOf(link, views[attachment->result]),
      .layout = result->finalLayout,
      .isStored = result->isStored,
    });
  }
  return recording;
}

static void endPass(Recording *recording) {
  if (recording->pass && !recording->pass->suspends && wantsPasses()) copyAttachments(recording);
  print(eventsOf(recording), "{\"event\":\"passEnd\"}\n");
}

static VKAPI_ATTR void VKAPI_CALL CmdBeginRenderPass(
  VkCommandBuffer commands, const VkRenderPassBeginInfo *info, VkSubpassContents contents
) {
  beginRenderPass(commands, info)->next->CmdBeginRenderPass(commands, info, contents);
}

static VKAPI_ATTR void VKAPI_CALL CmdBeginRenderPass2(
  VkCommandBuffer commands, const VkRenderPassBeginInfo *info, const VkSubpassBeginInfo *subpass
) {
  beginRenderPass(commands, info)->next->CmdBeginRenderPass2(commands, info, subpass);
}

// Returns whether there is such an attachment.
static bool addAttachment(Recording *recording, const VkRenderingAttachmentInfo *info, VkImageAspectFlagBits aspect) {
  if (!info || !info->imageView) return false;
  bool resolves = info->resolveMode != VK_RESOLVE_MODE_NONE && info->resolveImageView;
  addTarget(recording, (Target){
    .aspect = aspect,
    .view = viewOf(recording->link, info->imageView),
    .result = viewOf(recording->link, resolves ? info->resolveImageView : info->imageView),
    .layout = resolves ? info->resolveImageLayout : info->imageLayout,
    .isStored = resolves || info->storeOp == VK_ATTACHMENT_STORE_OP_STORE,
  });
  return true;
}

static VKAPI_ATTR void VKAPI_CALL CmdBeginRendering(VkCommandBuffer commands, const VkRenderingInfo *info) {
  Recording *recording = recordingOf(commands);
  bool resumes = info->flags & VK_RENDERING_RESUMING_BIT;
  Pass *pass = beginPass(recording, info->renderArea, info->layerCount, info->viewMask, resumes);
  // No command may stand between a suspended pass and the one that resumes it.
  pass->suspends = info->flags & VK_RENDERING_SUSPENDING_BIT;
  for (uint32_t i = 0; i < info->colorAttachmentCount; i++) {
    addAttachment(recording, &info->pColorAttachments[i], VK_IMAGE_ASPECT_COLOR_BIT);
  }
  bool hasDepth = addAttachment(recording, info->pDepthAttachment, VK_IMAGE_ASPECT_DEPTH_BIT);
  if (!hasDepth) addAttachment(recording, info->pStencilAttachment, VK_IMAGE_ASPECT_STENCIL_BIT);
  recording->next->CmdBeginRendering(commands, info);
}

static VKAPI_ATTR void VKAPI_CALL CmdEndRenderPass(VkCommandBuffer commands) {
  Recording *recording = recordingOf(commands);
  recording->next->CmdEndRenderPass(commands);
  endPass(recording);
}

static VKAPI_ATTR void VKAPI_CALL CmdEndRenderPass2(VkCommandBuffer commands, const VkSubpassEndInfo *info) {
  Recording *recording = recordingOf(commands);
  recording->next->CmdEndRenderPass2(commands, info);
  endPass(recording);
}

static VKAPI_ATTR void VKAPI_CALL CmdEndRendering(VkCommandBuffer commands) {
  Recording *recording = recordingOf(commands);
  recording->next->CmdEndRendering(commands);
  endPass(recording);
}

const Hook PASS_HOOKS[] = {
  HOOK(CreateRenderPass), HOOK(CreateRenderPass2), HOOK(DestroyRenderPass),
  HOOK(CreateFramebuffer), HOOK(DestroyFramebuffer),
  HOOK(CmdBeginRenderPass), HOOK(CmdBeginRenderPass2), HOOK(CmdBeginRendering),
  HOOK(CmdEndRenderPass), HOOK(CmdEndRenderPass2), HOOK(CmdEndRendering), {0},
};
