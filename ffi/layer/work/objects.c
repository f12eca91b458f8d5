// A hash table from the handles of the program's objects to what the layer knows of them.
#include "work.h"

typedef struct Entry {
  struct Entry *next;
  Kind kind;
  Link *link;
  uint64_t handle;
  void *data;
} Entry;

enum { BUCKETS = 4093 };
static Entry *buckets[BUCKETS];
static pthread_mutex_t table = PTHREAD_MUTEX_INITIALIZER;

// The pointer that leads to an entry, or the null one at the end of its bucket.
static Entry **placeOf(Kind kind, Link *link, uint64_t handle) {
  Entry **place = &buckets[handle % BUCKETS];
  for (; *place; place = &(*place)->next) {
    if ((*place)->handle == handle && (*place)->kind == kind && (*place)->link == link) break;
  }
  return place;
}

static void removeAt(Entry **place) {
  Entry *entry = *place;
  *place = entry->next;
  free(entry->data);
  free(entry);
}

void remember(Kind kind, Link *link, uint64_t handle, void *data) {
  Entry *entry = allocate(1, sizeof *entry);
  pthread_mutex_lock(&table);
  Entry **place = placeOf(kind, link, handle);
  // A swapchain's images vanish without a call of their own, and their handles may come again.
  if (*place) removeAt(place);
  *entry = (Entry){*place, kind, link, handle, data};
  *place = entry;
  pthread_mutex_unlock(&table);
}

void *recall(Kind kind, Link *link, uint64_t handle) {
  pthread_mutex_lock(&table);
  Entry *entry = *placeOf(kind, link, handle);
  void *data = entry ? entry->data : NULL;
  pthread_mutex_unlock(&table);
  return data;
}

void forget(Kind kind, Link *link, uint64_t handle) {
  pthread_mutex_lock(&table);
  Entry **place = placeOf(kind, link, handle);
  if (*place) removeAt(place);
  pthread_mutex_unlock(&table);
}

void forgetEach(Kind kind, bool (*isGone)(void *data, const void *context), const void *context) {
  pthread_mutex_lock(&table);
  for (int i = 0; i < BUCKETS; i++) {
    for (Entry **place = &buckets[i]; *place;) {
      if ((*place)->kind == kind && isGone((*place)->data, context)) removeAt(place);
      else place = &(*place)->next;
    }
  }
  pthread_mutex_unlock(&table);
}

void forgetObjectsOf(Link *link) {
  pthread_mutex_lock(&table);
  for (int i = 0; i < BUCKETS; i++) {
    for (Entry **place = &buckets[i]; *place;) {
      if ((*place)->link == link) removeAt(place);
      else place = &(*place)->next;
    }
  }
  pthread_mutex_unlock(&table);
}
