/* Settings from a list of compile commands, such as compile_commands.json. */
#include <stdlib.h>
#include <string.h>

#include "tools/lsp/arguments.h"
#include "tools/lsp/paths.h"
#include "tools/lsp/project.h"
#include "tools/lsp/variant_names.h"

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
    char *program = copy_prefix(first, arguments ? strlen(first) : first_word_length(first));
    const char *name = path_base_name(program);
    bool is_shader_compiler = strstr(name, "hlslc") || strstr(name, "dxc") || strstr(name, "fxc");
    free(program);
    return is_shader_compiler;
}

/* Returns an object for each shader, by its path, with its "commands". */
json_t *digest_commands(json_t *commands, const char *folder, Buffer *problem)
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
        json_array_append(array_member(object_member(by_path, path), "commands"), entry);
        free(path);
        free(start);
    }
    return by_path;
}

/* Returns the index of the argument that names the file, or else their count. */
static size_t find_input(const json_t *args, const char *folder, const char *path)
{
    for (size_t i = json_array_size(args); i--;) {
        const char *word = string_at(args, i);
        char *named = *word != '-' && strchr(word, '.') ? path_resolve(folder, word) : NULL;
        bool is_input = named && strcmp(named, path) == 0;
        free(named);
        if (is_input)
            return i;
    }
    return json_array_size(args);
}

static json_t *variant_of_command(const json_t *entry, const char *path, bool *has_response_file)
{
    const char *folder = string_member(entry, "directory");
    json_t *args = json_array(), *arguments = json_object_get(entry, "arguments");
    arguments_append(args, arguments ? arguments : json_object_get(entry, "command"));
    json_array_remove(args, 0);
    *has_response_file |= arguments_expand(args, folder);
    size_t input = find_input(args, folder, path);
    json_t *variant =
        new_variant(folder, input < json_array_size(args) ? string_at(args, input) : path, args);
    json_array_remove(args, input);
    return variant;
}

/* The shader's object keeps its "variants", unless they depend on more files than the list. */
bool apply_commands(Settings *settings, json_t *shader)
{
    if (!shader)
        return false;
    settings->is_command = true;
    settings->variants = json_incref(json_object_get(shader, "variants"));
    if (settings->variants)
        return true;
    settings->variants = json_array();
    const json_t *commands = json_object_get(shader, "commands");
    bool has_response_file = false;
    for (size_t i = 0; i < json_array_size(commands); i++)
        json_array_append_new(
            settings->variants,
            variant_of_command(json_array_get(commands, i), settings->path, &has_response_file));
    name_variants(settings->variants);
    if (!has_response_file)
        json_object_set(shader, "variants", settings->variants);
    return true;
}
