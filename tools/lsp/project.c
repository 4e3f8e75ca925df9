/* Finds and applies compile_commands.json and hlslc.json. */
#include "tools/lsp/project.h"

#include <stdlib.h>
#include <string.h>

#include "tools/lsp/disk.h"
#include "tools/lsp/paths.h"
#include "tools/lsp/pattern.h"
#include "tools/lsp/positions.h"

static bool is_string_list(const json_t *list)
{
    for (size_t i = 0; i < json_array_size(list); i++) {
        if (!json_is_string(json_array_get(list, i)))
            return false;
    }
    return json_is_array(list);
}

/* compile_commands.json */

static size_t first_word_length(const char *command)
{
    return command[0] == '"' && strchr(command + 1, '"') ? strcspn(command + 1, "\"") + 2
                                                         : strcspn(command, " \t");
}

static bool is_shader_command(const json_t *entry)
{
    const json_t *arguments = json_object_get(entry, "arguments");
    const char *first = json_string_value(arguments ? json_array_get(arguments, 0)
                                                    : json_object_get(entry, "command"));
    if (!first || (arguments && !is_string_list(arguments)))
        return false;
    char *program = copy_string(first);
    if (!arguments)
        program[first_word_length(program)] = '\0';
    const char *name = path_base_name(program);
    bool is_shader_compiler = strstr(name, "hlslc") || strstr(name, "dxc") || strstr(name, "fxc");
    free(program);
    return is_shader_compiler;
}

/* Returns the first command of each shader, by its path. */
static json_t *digest_commands(json_t *commands, const char *folder, Buffer *problem)
{
    json_t *by_path = json_object();
    if (!json_is_array(commands))
        buffer_append_string(problem, "expected an array of commands");
    for (size_t i = 0; i < json_array_size(commands); i++) {
        json_t *entry = json_array_get(commands, i);
        const char *directory, *file;
        if (json_unpack(entry, "{ssss}", "directory", &directory, "file", &file) != 0 ||
            !is_shader_command(entry))
            continue;
        char *start = path_resolve(folder, directory);
        char *path = path_resolve(start, file);
        json_object_set_new(entry, "directory", json_string_nocheck(start));
        if (!json_object_get(by_path, path))
            json_object_set_nocheck(by_path, path, entry);
        free(path);
        free(start);
    }
    return by_path;
}

static bool apply_command(Settings *settings, const json_t *entry)
{
    if (!entry)
        return false;
    settings->is_command = true;
    settings->folder = copy_string(json_string_value(json_object_get(entry, "directory")));
    const char *command = json_string_value(json_object_get(entry, "command"));
    if (json_array_extend(settings->args, json_object_get(entry, "arguments")) == 0)
        json_array_remove(settings->args, 0);
    else
        settings->command_line = copy_string(command + first_word_length(command));
    return true;
}

/* hlslc.json */

static json_t *digest_project(json_t *project, const char *folder, Buffer *problem)
{
    (void)folder;
    json_error_t error;
    json_t *args = NULL, *rules = NULL;
    bool is_valid =
        json_unpack_ex(project, &error, 0, "{s?o s?o !}", "args", &args, "files", &rules) == 0;
    bool has_lists = (!args || is_string_list(args)) && (!rules || json_is_array(rules));
    for (size_t i = 0; is_valid && i < json_array_size(rules); i++) {
        const char *match, *includer;
        args = NULL;
        is_valid = json_unpack_ex(json_array_get(rules, i), &error, 0, "{s:s s?o s?s !}", "match",
                                  &match, "args", &args, "includer", &includer) == 0;
        has_lists = has_lists && (!args || is_string_list(args));
    }
    if (!is_valid || !has_lists)
        buffer_append_string(
            problem, is_valid
                         ? "expected an array of strings for \"args\", and an array for \"files\""
                         : error.text);
    return problem->size ? json_object() : json_incref(project);
}

static bool apply_project(Settings *settings, const json_t *project, const char *folder,
                          const char *path)
{
    if (!project)
        return false;
    settings->folder = copy_string(folder);
    json_array_extend(settings->args, json_object_get(project, "args"));
    const char *relative = path_within(folder, path);
    const json_t *rules = json_object_get(project, "files");
    for (size_t i = 0; i < json_array_size(rules); i++) {
        const json_t *rule = json_array_get(rules, i);
        const char *pattern = json_string_value(json_object_get(rule, "match"));
        if (!pattern_matches(pattern, strchr(pattern, '/') ? relative : path_base_name(path)))
            continue;
        json_array_extend(settings->args, json_object_get(rule, "args"));
        const char *includer = json_string_value(json_object_get(rule, "includer"));
        if (includer) {
            free(settings->includer);
            settings->includer = path_resolve(folder, includer);
        }
    }
    return true;
}

/* Finding them */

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
    const char *problem = json_string_value(json_object_get(entry, "problem"));
    if (problem && !settings->problem.size)
        buffer_format(&settings->problem, "cannot use %s: %s", path, problem);
    free(path);
    return json_object_get(entry, "content");
}

static bool apply_folder(Settings *settings, json_t *cache, const char *folder, const char *path)
{
    static const char *const lists[] = {"compile_commands.json", "build/compile_commands.json"};
    for (size_t i = 0; i < sizeof lists / sizeof *lists; i++) {
        const json_t *commands =
            load_settings_file(cache, folder, lists[i], digest_commands, settings);
        if (apply_command(settings, json_object_get(commands, path)))
            return true;
    }
    const json_t *project =
        load_settings_file(cache, folder, "hlslc.json", digest_project, settings);
    return apply_project(settings, project, folder, path);
}

Settings settings_for(json_t *cache, const char *path)
{
    Settings settings = {.args = json_array()};
    char *folder = path_parent(path);
    while (folder && !apply_folder(&settings, cache, folder, path)) {
        char *parent = path_parent(folder);
        free(folder);
        folder = parent;
    }
    free(folder);
    if (!settings.folder)
        settings.folder = copy_string("/");
    return settings;
}

void settings_free(Settings *settings)
{
    free(settings->folder);
    json_decref(settings->args);
    free(settings->command_line);
    free(settings->includer);
    buffer_free(&settings->problem);
}
