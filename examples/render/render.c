/* Compiles a compute shader, runs it and saves its picture; with --watch, again on every save. */
#include <png.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "pipeline.h"
#include "watch.h"

enum { LARGEST_SIDE = 4096 };

static const char usage[] =
    "usage: render [--watch] SHADER PICTURE.png [WIDTHxHEIGHT] [NAME=NUMBER[,NUMBER...]]...\n"
    "A name is that of a buffer's member, a push constant or a specialization constant.\n";

static Pipeline *load(const Gpu *gpu, const char *path, const Settings *settings,
                      WatchedFile **files)
{
    hlslc_request request = HLSLC_REQUEST_INIT;
    request.path = path;
    request.command_line = "-T cs_6_0 -fspv-target-env=vulkan1.1";
    request.features = HLSLC_FEATURE_REFLECTION;
    request.read_file = watch_file;
    request.read_user = files;
    hlslc_result *result = hlslc_compile(&request);
    (void)fputs(hlslc_result_messages(result), stderr);
    Pipeline *pipeline =
        hlslc_result_status(result) == HLSLC_OK ? pipeline_new(gpu, result, settings) : NULL;
    hlslc_result_free(result);
    return pipeline;
}

static int save(const char *path, VkExtent3D size, const unsigned char *pixels)
{
    png_image image = {.version = PNG_IMAGE_VERSION,
                       .width = size.width,
                       .height = size.height,
                       .format = PNG_FORMAT_RGBA};
    int is_saved = png_image_write_to_file(&image, path, 0, pixels, 0, NULL);
    (void)fprintf(stderr, "render: %s: %s\n", path, is_saved ? "saved" : image.message);
    return is_saved;
}

static int parse_size(const char *text, VkExtent3D *size)
{
    char *end;
    unsigned long width = strtoul(text, &end, 10);
    unsigned long height = *end == 'x' ? strtoul(end + 1, &end, 10) : 0;
    *size = (VkExtent3D){(uint32_t)width, (uint32_t)height, 1};
    return !*end && width && height && width <= LARGEST_SIDE && height <= LARGEST_SIDE;
}

int main(int argc, char **argv)
{
    int watches = argc > 1 && strcmp(argv[1], "--watch") == 0;
    char **args = argv + 1 + watches;
    Settings settings = {{640, 320, 1}, args + 2};
    if (argc - watches < 3 ||
        (args[2] && !strchr(args[2], '=') && !parse_size(args[2], &settings.size))) {
        (void)fputs(usage, stderr);
        return EXIT_FAILURE;
    }

    Gpu gpu = gpu_open();
    Pipeline *pipeline = NULL;
    int is_saved;
    do { /* NOLINT(bugprone-infinite-loop): watching ends only with the process */
        WatchedFile *files = NULL;
        Pipeline *loaded = load(&gpu, args[0], &settings, &files);
        if (loaded) {
            pipeline_free(pipeline);
            pipeline = loaded;
        } else if (pipeline) {
            (void)fputs("render: keeping the last good pipeline\n", stderr);
        }
        is_saved = pipeline && save(args[1], settings.size, pipeline_draw(pipeline));
        if (watches)
            watch_wait(files);
        watch_free(files);
    } while (watches);
    pipeline_free(pipeline);
    gpu_close(&gpu);
    return is_saved ? EXIT_SUCCESS : EXIT_FAILURE;
}
