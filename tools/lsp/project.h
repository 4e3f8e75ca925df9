/* The flags of each file, from compile_commands.json or hlslc.json. */
#ifndef HLSLC_TOOLS_LSP_PROJECT_H
#define HLSLC_TOOLS_LSP_PROJECT_H

#include <jansson.h>
#include <stdbool.h>

#include "tools/common/buffer.h"

typedef struct Settings {
    char *folder;       /* that relative paths start from */
    json_t *args;       /* an array of strings */
    char *command_line; /* more of them, or NULL */
    bool is_command;    /* from compile_commands.json, so that the arguments name the file */
    char *includer;     /* the file to check this one through, or NULL */
    Buffer problem;     /* with a file of settings */
} Settings;

/* `cache` is an object in which parsed files are kept until they change. */
Settings settings_for(json_t *cache, const char *path);

void settings_free(Settings *settings);

#endif
