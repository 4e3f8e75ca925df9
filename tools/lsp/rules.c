/* Settings from the rules of an hlslc.json. */
#include <stdlib.h>
#include <string.h>

#include "tools/lsp/arguments.h"
#include "tools/lsp/paths.h"
#include "tools/lsp/pattern.h"
#include "tools/lsp/project.h"
#include "tools/lsp/variant_names.h"

enum { MOST_VARIANTS_OF_RULES = 1024 };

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

json_t *digest_rules(json_t *project, const char *folder, Buffer *problem)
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
        arguments_append(json_object_get(json_array_get(settings->variants, i), "args"), args);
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

bool apply_rules(Settings *settings, const json_t *project, const char *folder)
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
