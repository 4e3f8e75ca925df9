/* Runs the module of stepping.hlsl while RenderDoc records it, for .ci/renderdoc.
 * Usage: capture MODULE CAPTURE_WITHOUT_ENDING */
#include <dlfcn.h>
#include <errno.h>
#include <stdio.h>
#include <sys/socket.h>

#include "test/runner/device.h"
#include "test/runner/job.h"

enum { RENDERDOC_API_1_0_0 = 10000 };

/* RenderDoc's table of functions, of which we need three. */
typedef struct RenderDoc {
    void (*before_path[11])(void);
    void (*set_capture_path)(const char *path);
    void (*before_start[7])(void);
    void (*start_capture)(void *device, void *window);
    void (*before_end)(void);
    uint32_t (*end_capture)(void *device, void *window);
} RenderDoc;

/* RenderDoc would listen on every network interface for remote control. This takes the place of the
 * C library's function, and it does without. */
__attribute__((visibility("default"))) int socket(int domain, int type, int protocol)
{
    (void)domain, (void)type, (void)protocol;
    errno = EACCES;
    return -1;
}

static const RenderDoc *find_renderdoc(void)
{
    void *library = dlopen("librenderdoc.so", RTLD_NOW | RTLD_NOLOAD);
    int (*get_api)(int version, const RenderDoc **api) = NULL;
    const RenderDoc *api = NULL;
    if (library)
        *(void **)&get_api = dlsym(library, "RENDERDOC_GetAPI");
    if (!get_api || !get_api(RENDERDOC_API_1_0_0, &api))
        fail("RenderDoc's layer is not loaded: set ENABLE_VULKAN_RENDERDOC_CAPTURE=1");
    return api;
}

static void capture(const void *argument)
{
    char *const *paths = argument;
    size_t size = 0;
    const void *words = read_file(paths[0], &size);
    if (!words)
        fail("cannot read %s", paths[0]);
    float contents[2][2] = {{2, 5}, {0, 0}};
    Resource buffers[2];
    Job job = {.shader = {words, size / sizeof(uint32_t)}, .groups = {1, 1, 1}};
    for (uint32_t i = 0; i < COUNT_OF(buffers); i++) {
        buffers[i] = (Resource){.kind = RESOURCE_STORAGE_BUFFER,
                                .binding = i,
                                .bytes = (uint8_t *)contents[i],
                                .size = sizeof contents[i]};
        APPEND(job.resources, &buffers[i]);
    }

    open_device();
    const RenderDoc *renderdoc = find_renderdoc();
    renderdoc->set_capture_path(paths[1]);
    renderdoc->start_capture(NULL, NULL);
    run_job(&job);
    if (!renderdoc->end_capture(NULL, NULL))
        fail("RenderDoc made no capture");
}

int main(int count, char **arguments)
{
    if (count != 3)
        return 2;
    Verdict verdict = run_test(capture, arguments + 1);
    if (verdict.outcome != PASSED)
        fprintf(stderr, "capture: %s\n", verdict.message);
    return verdict.outcome != PASSED;
}
