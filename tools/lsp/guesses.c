/* Fills in what a file's settings leave out: the folders of its includes, and its entry points. */
#include "tools/lsp/server.h"
#include "tools/lsp/variant_names.h"

enum { MOST_FOLDERS_GUESSED = 8 };

/* Includes */

/* Returns the name in a message that an include was not found, for free(), or NULL. */
static char *missing_include(const hlslc_diagnostic *diagnostic)
{
    const char *end = strstr(diagnostic->message, "' not found");
    if (!end || strcmp(diagnostic->name, "file-access") != 0)
        return NULL;
    const char *name = strchr(diagnostic->message, '\'') + 1;
    char *copy = copy_prefix(name, end < name ? 0 : (size_t)(end - name));
    replace_all(copy, '\\', '/');
    return copy;
}

static size_t shared_length(const char *a, const char *b)
{
    size_t length = 0;
    for (size_t i = 0; a[i] && a[i] == b[i]; i++)
        length = a[i] == '/' ? i : length;
    return length;
}

/* The folder nearest to the shader from which `name` leads to a file, or NULL. */
static json_t *find_include_folder(const Unit *unit, const char *name)
{
    const json_t *files = listed_by_name(unit->server->listing.files, name);
    const char *best = NULL, *shader = unit->settings.path;
    size_t length = strlen(name);
    for (size_t i = 0; i < json_array_size(files); i++) {
        const char *file = string_at(files, i);
        size_t size = strlen(file);
        if (size > length && file[size - length - 1] == '/' &&
            starts_with_any_case(file + size - length, name, length) &&
            (!best || shared_length(file, shader) > shared_length(best, shader)))
            best = file;
    }
    return best ? json_stringn_nocheck(best, strlen(best) - length - 1) : NULL;
}

/* Returns the flags that would find one more of the unit's includes, or NULL. */
static json_t *guess_include_flags(const Unit *unit)
{
    const hlslc_result *result = hlslc_analysis_result(unit->analysis);
    json_t *folder = NULL;
    for (size_t i = 0; !folder && i < hlslc_result_diagnostic_count(result); i++) {
        char *name = missing_include(hlslc_result_diagnostic(result, i));
        folder = name ? find_include_folder(unit, name) : NULL;
        free(name);
    }
    return folder ? json_pack("[so]", "-I", folder) : NULL;
}

/* Takes `flags` over. */
static void append_variant(json_t *variants, const json_t *variant, json_t *flags)
{
    json_array_append_new(variants, variant_with(variant, flags));
    json_decref(flags);
}

/* Returns the unit of a variant, with as many folders added as help it. */
static Unit *check_with_include_folders(Server *server, const Settings *settings, size_t variant,
                                        hlslc_cache *cache)
{
    Unit *unit = unit_new(server, settings, variant, cache);
    json_t *flags;
    for (int i = 0;
         i < MOST_FOLDERS_GUESSED && unit->analysis && (flags = guess_include_flags(unit)); i++) {
        Settings wider = settings_copy(settings);
        json_decref(wider.variants);
        wider.variants = json_array();
        append_variant(wider.variants, unit_variant(unit), flags);
        unit_free(unit);
        unit = unit_new(server, &wider, 0, cache);
        settings_free(&wider);
    }
    return unit;
}

/* Entry points */

/* The newest model and a recent Vulkan refuse the least. */
static json_t *flags_of_entry_point(const Unit *unit, const char *name, const char *stage)
{
    json_t *flags = json_pack("[so]", "-T", json_sprintf("%s_6_8", stage));
    if (strcmp(stage, "lib") != 0 && !arguments_value(unit->args, "E")) {
        append_string(flags, "-E");
        append_string(flags, name);
    }
    if (!arguments_value(unit->args, "fspv-target-env"))
        append_string(flags, "-fspv-target-env=vulkan1.3");
    /* Without settings, nothing is known of the shifts that keep registers apart. */
    if (!unit->settings.project_path)
        append_string(flags, "-Wno-shared-binding");
    return flags;
}

static void append_guessed_variants(json_t *variants, const Unit *unit)
{
    json_t *stages = unit->analysis && !unit_has_profile(unit) ? guess_entry_points(unit) : NULL;
    const char *name;
    json_t *stage;
    json_object_foreach(stages, name, stage)
    {
        append_variant(variants, unit_variant(unit),
                       flags_of_entry_point(unit, name, json_string_value(stage)));
    }
    if (!json_object_size(stages))
        append_variant(variants, unit_variant(unit), NULL);
    json_decref(stages);
}

/* Settings */

/* Server.guesses has, by a shader's path, its "variants" and the "basis" that they come from. */
static const json_t *make_guess(Server *server, const Settings *settings, hlslc_cache *cache)
{
    json_t *variants = json_array();
    for (size_t i = 0; i < json_array_size(settings->variants); i++) {
        /* Variants that name their profiles may be many, and mostly share their includes. */
        if (i &&
            json_equal(json_object_get(json_array_get(variants, 0), "args"),
                       json_object_get(json_array_get(settings->variants, 0), "args")) &&
            arguments_value(json_object_get(json_array_get(settings->variants, i), "args"), "T")) {
            append_variant(variants, json_array_get(settings->variants, i), NULL);
            continue;
        }
        Unit *unit = check_with_include_folders(server, settings, i, cache);
        append_guessed_variants(variants, unit);
        unit_free(unit);
    }
    name_variants(variants);
    json_t *guess = json_pack("{sOso}", "basis", settings->variants, "variants", variants);
    json_object_set_new_nocheck(server->guesses, settings->path, guess);
    return guess;
}

Settings stated_settings(Server *server, const char *path)
{
    return settings_for(server->settings_cache, server->listing.command_lists, path);
}

void add_guesses(Server *server, Settings *settings, hlslc_cache *cache)
{
    if (settings->is_command)
        return;
    const json_t *guess = json_object_get(server->guesses, settings->path);
    if (!json_equal(json_object_get(guess, "basis"), settings->variants))
        guess = make_guess(server, settings, cache);
    json_decref(settings->variants);
    settings->variants = json_incref(json_object_get(guess, "variants"));
}

Settings shader_settings(Server *server, const char *path, hlslc_cache *cache)
{
    Settings settings = stated_settings(server, path);
    add_guesses(server, &settings, cache);
    return settings;
}

/* Text that is being typed may hide an entry point for the moment, so a guess stays while the
 * document has errors, unless one of them may be the guess's own fault. */
static bool is_worth_guessing_again(const Unit *unit, const char *document_path)
{
    const json_t *guess = json_object_get(unit->server->guesses, unit->settings.path);
    if (unit->settings.is_command)
        return false;
    if (unit_count_errors(unit, "file-access"))
        return true;
    if (unit_has_profile(unit) &&
        json_equal(json_object_get(guess, "basis"), unit->settings.variants))
        return false;
    return !unit_count_errors_in(unit, document_path) ||
           (!unit_count_errors(unit, "syntax") &&
            unit_count_errors(unit, "bad-entry-point") + unit_count_errors(unit, "wrong-stage"));
}

bool guess_again(const Unit *unit, const char *document_path)
{
    Server *server = unit->server;
    if (!is_worth_guessing_again(unit, document_path))
        return false;
    json_object_del(server->guesses, unit->settings.path);
    Settings settings = shader_settings(server, unit->settings.path, server->header_cache);
    bool has_changed = !json_equal(settings.variants, unit->settings.variants);
    settings_free(&settings);
    return has_changed;
}
