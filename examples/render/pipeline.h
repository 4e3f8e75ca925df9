/* A compute pipeline and its resources, built from a shader's reflection alone. */
#ifndef RENDER_PIPELINE_H
#define RENDER_PIPELINE_H

#include <hlslc.h>

#include "gpu.h"

typedef struct Settings {
    VkExtent3D size;     /* of the picture */
    char *const *values; /* NAME=NUMBER[,NUMBER...], up to a NULL */
} Settings;

typedef struct Pipeline Pipeline;

/* Says why and returns NULL if the shader needs what this host cannot supply. The result may be
 * freed afterwards. */
Pipeline *pipeline_new(const Gpu *gpu, const hlslc_result *result, const Settings *settings);

/* Does nothing to NULL. */
void pipeline_free(Pipeline *pipeline);

/* Runs a thread for each pixel. Returns four bytes for each, which last until the next call. */
const unsigned char *pipeline_draw(Pipeline *pipeline);

#endif
