/* The flags of each file, from a list of compile commands or hlslc.json. */
#ifndef HLSLC_TOOLS_LSP_PROJECT_H
#define HLSLC_TOOLS_LSP_PROJECT_H

#include <jansson.h>
#include <stdbool.h>

#include "tools/common/buffer.h"

/* The list that CMake's hlslc_add_shader writes, in the form of compile_commands.json. */
#define SHADER_COMMANDS_NAME "hlslc_commands.json"

typedef struct Settings {
    char *path;
    /* Each way in which the file is compiled; at least one. A variant is an object, which never
     * changes, with its "name", the "folder" that relative paths start from, the "input" as the
     * command spells it, and the other "args". */
    json_t *variants;
    bool is_command;    /* they come from the build, so that nothing is left to guess */
    char *project_path; /* of the hlslc.json that applies, or NULL */
    char *includer;     /* the file to check this one through, or NULL */
    char *appended;     /* a header to check as if the file included it at its end, or NULL */
    Buffer problem;     /* with a file of settings */
} Settings;

/* `cache` is an object in which parsed files are kept until they change. `command_lists` has the
 * paths of the workspace's files named SHADER_COMMANDS_NAME. */
Settings settings_for(json_t *cache, const json_t *command_lists, const char *path);

Settings settings_copy(const Settings *settings);
void settings_free(Settings *settings);

/* Takes `args` over. The variant is still to be named. */
json_t *new_variant(const char *folder, const char *input, json_t *args);

/* A copy of a variant that has more arguments, and is still to be named. */
json_t *variant_with(const json_t *variant, json_t *more);

/* commands.c and rules.c. A digest is what is kept of a file of settings that lies in `folder`. To
 * apply one fills in the settings of a shader, or returns false if given NULL. */

json_t *digest_commands(json_t *commands, const char *folder, Buffer *problem);
bool apply_commands(Settings *settings, json_t *shader);

json_t *digest_rules(json_t *project, const char *folder, Buffer *problem);
bool apply_rules(Settings *settings, const json_t *project, const char *folder);

#endif
