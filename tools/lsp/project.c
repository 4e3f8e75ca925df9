/* Finds the file of settings that applies to a shader. */
#include "tools/lsp/project.h"

#include <stdlib.h>
#include <string.h>

#include "tools/lsp/arguments.h"
#include "tools/lsp/disk.h"
#include "tools/lsp/paths.h"
#include "tools/lsp/variant_names.h"

json_t *new_variant(const char *folder, const char *input, json_t *args)
{
    return json_pack("{sososo}", "folder", json_string_nocheck(folder), "input",
                     json_string_nocheck(input), "args", args);
}

json_t *variant_with(const json_t *variant, json_t *more)
{
    json_t *args = json_copy(json_object_get(variant, "args"));
    arguments_append(args, more);
    return new_variant(string_member(variant, "folder"), string_member(variant, "input"), args);
}

typedef json_t *Digest(json_t *content, const char *folder, Buffer *problem);

static json_t *parse_settings_file(const char *path, Digest *digest)
{
    Buffer text = {0}, problem = {0};
    json_error_t error;
    json_t *content = NULL;
    if (!disk_read(path, &text))
        buffer_append_string(&problem, "it cannot be read");
    else if (!(content = json_loadb(text.bytes, text.size, 0, &error)))
        buffer_format(&problem, "line %d: %s", error.line, error.text);
    char *folder = path_parent(path);
    json_t *entry =
        json_pack("{so}", "content", content ? digest(content, folder, &problem) : json_object());
    if (problem.size)
        json_object_set_new(entry, "problem", text_to_json(problem.bytes));
    free(folder);
    json_decref(content);
    buffer_free(&problem);
    buffer_free(&text);
    return entry;
}

/* Returns what `digest` made of the file, which the cache owns, or NULL if there is no file. */
static const json_t *load_settings_file(json_t *cache, const char *folder, const char *name,
                                        Digest *digest, Settings *settings)
{
    char *path = path_join(folder, name);
    json_t *stamp = disk_stamp(path);
    json_t *entry = stamp ? json_object_get(cache, path) : NULL;
    if (stamp && !json_equal(stamp, json_object_get(entry, "stamp"))) {
        entry = parse_settings_file(path, digest);
        json_object_set(entry, "stamp", stamp);
        json_object_set_new_nocheck(cache, path, entry);
    }
    json_decref(stamp);
    const char *problem = string_member(entry, "problem");
    if (problem && !settings->problem.size)
        buffer_format(&settings->problem, "cannot use %s: %s", path, problem);
    free(path);
    return json_object_get(entry, "content");
}

static bool apply_list(Settings *settings, json_t *cache, const char *folder, const char *name)
{
    const json_t *shaders = load_settings_file(cache, folder, name, digest_commands, settings);
    return apply_commands(settings, json_object_get(shaders, settings->path));
}

static bool apply_folder(Settings *settings, json_t *cache, const json_t *command_lists,
                         const char *folder)
{
    static const char *const names[] = {"compile_commands.json", "build/compile_commands.json",
                                        SHADER_COMMANDS_NAME, ("build/" SHADER_COMMANDS_NAME)};
    for (size_t i = 0; i < sizeof names / sizeof *names; i++) {
        if (apply_list(settings, cache, folder, names[i]))
            return true;
    }
    for (size_t i = 0; i < json_array_size(command_lists); i++) {
        const char *name = path_within(folder, string_at(command_lists, i));
        if (name && apply_list(settings, cache, folder, name))
            return true;
    }
    const json_t *project = load_settings_file(cache, folder, "hlslc.json", digest_rules, settings);
    return apply_rules(settings, project, folder);
}

Settings settings_for(json_t *cache, const json_t *command_lists, const char *path)
{
    Settings settings = {.path = copy_string(path)};
    char *folder = path_parent(path);
    while (folder && !apply_folder(&settings, cache, command_lists, folder)) {
        char *parent = path_parent(folder);
        free(folder);
        folder = parent;
    }
    free(folder);
    if (!settings.variants) {
        settings.variants = json_pack("[o]", new_variant("/", path, json_array()));
        name_variants(settings.variants);
    }
    return settings;
}

static char *copy_if_any(const char *string)
{
    return string ? copy_string(string) : NULL;
}

Settings settings_copy(const Settings *settings)
{
    Settings copy = {.path = copy_string(settings->path),
                     .variants = json_incref(settings->variants),
                     .is_command = settings->is_command,
                     .project_path = copy_if_any(settings->project_path),
                     .includer = copy_if_any(settings->includer),
                     .appended = copy_if_any(settings->appended)};
    if (settings->problem.size)
        buffer_append_string(&copy.problem, settings->problem.bytes);
    return copy;
}

void settings_free(Settings *settings)
{
    free(settings->path);
    json_decref(settings->variants);
    free(settings->project_path);
    free(settings->includer);
    free(settings->appended);
    buffer_free(&settings->problem);
}
