/* Finds and applies lists of compile commands and hlslc.json. */
#include "tools/lsp/project.h"

#include <stdlib.h>
#include <string.h>

#include "tools/lsp/arguments.h"
#include "tools/lsp/disk.h"
#include "tools/lsp/paths.h"
#include "tools/lsp/pattern.h"
#include "tools/lsp/positions.h"
#include "tools/lsp/variant_names.h"

enum { MOST_VARIANTS_OF_RULES = 1024 };

static bool is_string_list(const json_t *list)
{
    for (size_t i = 0; i < json_array_size(list); i++) {
        if (!json_is_string(json_array_get(list, i)))
            return false;
    }
    return json_is_array(list);
}

/* Takes an array of words, or a line of them. */
static void append_arguments(json_t *args, json_t *more)
{
    if (json_is_string(more))
        arguments_split(args, json_string_value(more));
    else
        json_array_extend(args, more);
}

/* Takes `args` over. */
static json_t *new_variant(const char *folder, const char *input, json_t *args)
{
    return json_pack("{sososo}", "folder", json_string_nocheck(folder), "input",
                     json_string_nocheck(input), "args", args);
}

json_t *variant_with(const json_t *variant, json_t *more)
{
    json_t *args = json_copy(json_object_get(variant, "args"));
    append_arguments(args, more);
    return new_variant(string_member(variant, "folder"), string_member(variant, "input"), args);
}

/* Lists of commands */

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

/* Returns an object for each shader, by its path, with its "commands". */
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
            json_object_set_new_nocheck(by_path, path, json_pack("{s[]}", "commands"));
        json_array_append(json_object_get(json_object_get(by_path, path), "commands"), entry);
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
    append_arguments(args, arguments ? arguments : json_object_get(entry, "command"));
    json_array_remove(args, 0);
    *has_response_file |= arguments_expand(args, folder);
    size_t input = find_input(args, folder, path);
    json_t *variant =
        new_variant(folder, input < json_array_size(args) ? string_at(args, input) : path, args);
    json_array_remove(args, input);
    return variant;
}

/* The shader's object keeps its "variants", unless they depend on more files than the list. */
static bool apply_commands(Settings *settings, json_t *shader)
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

/* hlslc.json */

static bool are_arguments(const json_t *args)
{
    return !args || json_is_string(args) || is_string_list(args);
}

static bool are_variants(const json_t *variants)
{
    for (size_t i = 0; i < json_array_size(variants); i++) {
        if (!are_arguments(json_array_get(variants, i)))
            return false;
    }
    return !variants || json_array_size(variants);
}

static json_t *digest_project(json_t *project, const char *folder, Buffer *problem)
{
    (void)folder;
    json_error_t error;
    json_t *args = NULL, *rules = NULL;
    bool is_valid =
        json_unpack_ex(project, &error, 0, "{s?o s?o !}", "args", &args, "files", &rules) == 0;
    bool has_lists = are_arguments(args) && (!rules || json_is_array(rules));
    for (size_t i = 0; is_valid && i < json_array_size(rules); i++) {
        const char *match, *includer;
        json_t *variants = args = NULL;
        is_valid = json_unpack_ex(json_array_get(rules, i), &error, 0, "{s:s s?o s?o s?s !}",
                                  "match", &match, "args", &args, "variants", &variants, "includer",
                                  &includer) == 0;
        has_lists = has_lists && are_arguments(args) && are_variants(variants);
    }
    if (!is_valid)
        buffer_append_string(problem, error.text);
    else if (!has_lists)
        buffer_append_string(problem,
                             "expected a string or an array of strings for \"args\", an "
                             "array of those for \"variants\", and an array for \"files\"");
    return problem->size ? json_object() : json_incref(project);
}

/* Replaces the variants with one for each pair of an old one and one of `choices`. */
static void multiply_variants(Settings *settings, const json_t *choices)
{
    json_t *product = json_array();
    size_t count = json_array_size(choices);
    for (size_t i = 0; i < json_array_size(settings->variants) * count; i++) {
        if (i == MOST_VARIANTS_OF_RULES) {
            if (!settings->problem.size)
                buffer_format(&settings->problem, "%s gives this file more than %d variants",
                              settings->project_path, MOST_VARIANTS_OF_RULES);
            break;
        }
        json_array_append_new(product, variant_with(json_array_get(settings->variants, i / count),
                                                    json_array_get(choices, i % count)));
    }
    json_decref(settings->variants);
    settings->variants = product;
}

static void extend_variants(Settings *settings, json_t *args)
{
    for (size_t i = 0; i < json_array_size(settings->variants); i++)
        append_arguments(json_object_get(json_array_get(settings->variants, i), "args"), args);
}

static void apply_rule(Settings *settings, const json_t *rule, const char *folder)
{
    extend_variants(settings, json_object_get(rule, "args"));
    if (json_object_get(rule, "variants"))
        multiply_variants(settings, json_object_get(rule, "variants"));
    if (json_object_get(rule, "includer")) {
        free(settings->includer);
        settings->includer = path_resolve(folder, string_member(rule, "includer"));
    }
}

static bool apply_project(Settings *settings, const json_t *project, const char *folder)
{
    if (!project)
        return false;
    const char *path = settings->path, *relative = path_within(folder, path);
    settings->project_path = path_join(folder, "hlslc.json");
    settings->variants = json_pack("[o]", new_variant(folder, path, json_array()));
    extend_variants(settings, json_object_get(project, "args"));
    const json_t *rules = json_object_get(project, "files");
    for (size_t i = 0; i < json_array_size(rules); i++) {
        const char *pattern = string_member(json_array_get(rules, i), "match");
        if (pattern_matches(pattern, strchr(pattern, '/') ? relative : path_base_name(path)))
            apply_rule(settings, json_array_get(rules, i), folder);
    }
    for (size_t i = 0; i < json_array_size(settings->variants); i++)
        arguments_expand(json_object_get(json_array_get(settings->variants, i), "args"), folder);
    name_variants(settings->variants);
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
    const json_t *project =
        load_settings_file(cache, folder, "hlslc.json", digest_project, settings);
    return apply_project(settings, project, folder);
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
