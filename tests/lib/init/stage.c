// Draws a square with OpenGL, in the manner that the first argument names.
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

// GLFW's headers need not be installed.
int glfwInit(void);
void glfwPollEvents(void), glfwWaitEvents(void), glfwMakeContextCurrent(void *), glfwSwapBuffers(void *);
void *glfwCreateWindow(int, int, const char *, void *, void *), *glfwGetProcAddress(const char *);
double glfwGetTime(void);
enum { COLOR_BUFFER = 0x4000, SCISSOR_TEST = 0xc11 };
enum { BLACK = 0, RED = 0xff0000, GREEN = 0x00ff00 };

static void *window;

static void fill(int x, int side, int colour) {
  ((void (*)(unsigned))glfwGetProcAddress("glEnable"))(SCISSOR_TEST);
  ((void (*)(int, int, int, int))glfwGetProcAddress("glScissor"))(x, 0, side, side);
  void (*clearColor)(float, float, float, float) = glfwGetProcAddress("glClearColor");
  clearColor((colour >> 16) / 255.f, (colour >> 8 & 255) / 255.f, (colour & 255) / 255.f, 1);
  ((void (*)(unsigned))glfwGetProcAddress("glClear"))(COLOR_BUFFER);
}

static void show(int x, int colour) {
  fill(0, 64, BLACK);
  fill(x, 8, colour);
  glfwSwapBuffers(window);
  glfwPollEvents();
}

int main(int count, char **arguments) {
  const char *manner = arguments[1];
  if (!glfwInit() || !(window = glfwCreateWindow(64, 8, "stage", NULL, NULL))) return 1;
  glfwMakeContextCurrent(window);
  if (strcmp(manner, "editor") == 0) {
    show(0, RED);
    sleep(2);
    show(0, GREEN);
    for (;;) glfwWaitEvents();
  }
  if (strcmp(manner, "blank") == 0) return show(0, BLACK), 0;
  // A red logo stands for 2.5 s. Then a green square moves.
  while (glfwGetTime() < 2.5) show(0, RED);
  if (strcmp(manner, "crash") == 0) abort();
  for (;;) show((int)(glfwGetTime() * 7) % 53, GREEN);
}
