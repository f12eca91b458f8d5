// Text that grows, for the lines of events.
#include "work.h"
#include <stdarg.h>

void append(Text *text, const char *bytes, size_t length) {
  if (length == 0) return;
  if (text->length + length > text->capacity) {
    text->capacity = 2 * (text->length + length);
    text->bytes = reallocate(text->bytes, text->capacity);
  }
  memcpy(text->bytes + text->length, bytes, length);
  text->length += length;
}

void print(Text *text, const char *format, ...) {
  // Only a label can be longer, and that does not pass through here.
  char line[256];
  va_list values;
  va_start(values, format);
  vsnprintf(line, sizeof line, format, values);
  va_end(values);
  append(text, line, strlen(line));
}

void printLabel(Text *text, const char *event, const char *label) {
  print(text, "{\"event\":\"%s\",\"text\":\"", event);
  for (const char *at = label; at && *at; at++) {
    bool needsEscape = (unsigned char)*at < ' ' || *at == '"' || *at == '\\';
    if (needsEscape) print(text, "\\u%04x", *at);
    else append(text, at, 1);
  }
  print(text, "\"}\n");
}
