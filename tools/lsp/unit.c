/* Runs the compiler on a file, with its settings and the client's unsaved text. */
#include "tools/lsp/server.h"

/* A cache knows a file by its spelling, which in another folder means another file. */
static void forget_if_changed(Server *server, const char *spelling, const char *path)
{
    json_t *stamp = json_pack("[oo?]", json_string_nocheck(path), disk_stamp(path));
    if (!json_equal(stamp, json_object_get(server->stamps, spelling))) {
        hlslc_cache_forget(server->header_cache, spelling);
        hlslc_cache_forget(server->sweep_cache, spelling);
        json_object_set_nocheck(server->stamps, spelling, stamp);
    }
    json_decref(stamp);
}

static hlslc_read_status read_for_compiler(void *user, const char *spelling, const char **bytes,
                                           size_t *size)
{
    const Unit *unit = user;
    const char *path = real_path_of(unit->server, unit->folder, spelling);
    const json_t *text = json_object_get(unit->texts, path);
    const Document *document = document_at(unit->server, path);
    if (!text && !document) {
        forget_if_changed(unit->server, spelling, path);
        return disk_supply(path, bytes, size);
    }
    *bytes = text ? json_string_value(text) : document->text.bytes;
    *size = text ? json_string_length(text) : document->text.size;
    return HLSLC_READ_OK;
}

const json_t *unit_variant(const Unit *unit)
{
    return json_array_get(unit->settings.variants, unit->variant);
}

bool unit_has_profile(const Unit *unit)
{
    return arguments_value(unit->args, "T") != NULL;
}

/* Enters the unit's folder. The caller ends with free_request. */
static hlslc_request prepare_request(Unit *unit)
{
    Settings *settings = &unit->settings;
    if (!disk_enter(unit->folder) && !settings->problem.size)
        buffer_format(&settings->problem, "cannot enter the folder %s", unit->folder);

    hlslc_request request = HLSLC_REQUEST_INIT;
    request.path = string_member(unit_variant(unit), "input");
    if (settings->appended) {
        Buffer source = {0};
        buffer_format(&source, "#include \"%s\"\n#include \"%s\"\n", settings->path,
                      settings->appended);
        request.source = source.bytes;
        request.source_size = source.size;
        request.path = "<includer>";
    }
    arguments_to_request(unit->args, &request);
    request.read_file = read_for_compiler;
    request.read_user = unit;
    request.cache = unit->cache;
    request.features = HLSLC_FEATURE_EXTRA_WARNINGS;
    return request;
}

static void free_request(hlslc_request *request)
{
    free((void *)request->args);
    free((void *)request->source);
}

static void analyze(Unit *unit)
{
    hlslc_analysis_free(unit->analysis);
    hlslc_request request = prepare_request(unit);
    unit->analysis = hlslc_analyze(&request);
    free_request(&request);
}

/* The build may use another compiler, which takes flags that this one does not. */
static void analyze_without_refused_flags(Unit *unit)
{
    const hlslc_result *result = unit_result(unit);
    for (size_t i = 0; i < hlslc_result_diagnostic_count(result); i++) {
        const hlslc_diagnostic *diagnostic = hlslc_result_diagnostic(result, i);
        if (diagnostic->severity == HLSLC_SEVERITY_ERROR)
            buffer_format(&unit->refusal, "%s\n", diagnostic->message);
    }
    Buffer dropped = {0};
    json_t *accepted =
        arguments_without_refused(unit->args, string_member(unit_variant(unit), "input"), &dropped);
    buffer_format(&unit->refusal, "The file is checked without: %s",
                  dropped.size ? dropped.bytes : "");
    json_decref(unit->args);
    unit->args = accepted;
    buffer_free(&dropped);
    analyze(unit);
}

static Unit *make_unit(Server *server, const Settings *settings, size_t variant, hlslc_cache *cache,
                       json_t *texts)
{
    Unit *unit = allocate_or_exit(1, sizeof *unit);
    *unit = (Unit){.server = server,
                   .settings = settings_copy(settings),
                   .variant = variant,
                   .cache = cache,
                   .texts = json_incref(texts),
                   .paths = json_object(),
                   .spellings = json_object(),
                   .mark = allocate_or_exit(1, sizeof(ColumnMark))};
    unit->folder = string_member(unit_variant(unit), "folder");
    unit->args = json_incref(json_object_get(unit_variant(unit), "args"));
    analyze(unit);
    if (unit->analysis && hlslc_result_status(unit_result(unit)) == HLSLC_BAD_REQUEST)
        analyze_without_refused_flags(unit);
    if (!unit->analysis) {
        buffer_append_string(&unit->settings.problem, "out of memory");
        return unit;
    }
    const hlslc_result *result = unit_result(unit);
    for (size_t i = hlslc_result_file_count(result); i-- > (settings->appended ? 1U : 0U);) {
        const char *spelling = hlslc_result_file(result, i);
        const char *path = real_path_of(server, unit->folder, spelling);
        json_object_set_new_nocheck(unit->paths, spelling, json_string_nocheck(path));
        json_object_set_new_nocheck(unit->spellings, path, json_string_nocheck(spelling));
    }
    return unit;
}

Unit *unit_new(Server *server, const Settings *settings, size_t variant, hlslc_cache *cache)
{
    return make_unit(server, settings, variant, cache, NULL);
}

Unit *unit_with_texts(const Unit *unit, json_t *texts)
{
    return make_unit(unit->server, &unit->settings, unit->variant, unit->cache, texts);
}

void unit_free(Unit *unit)
{
    if (!unit)
        return;
    hlslc_analysis_free(unit->analysis);
    hlslc_result_free(unit->built);
    json_decref(unit->args);
    json_decref(unit->texts);
    json_decref(unit->paths);
    json_decref(unit->spellings);
    settings_free(&unit->settings);
    buffer_free(&unit->refusal);
    free(unit->mark);
    free(unit);
}

void unit_build(Unit *unit)
{
    if (unit->is_build_tried || !unit->analysis || !unit_has_profile(unit) ||
        hlslc_result_status(unit_result(unit)) != HLSLC_OK)
        return;
    unit->is_build_tried = true;
    hlslc_request request = prepare_request(unit);
    hlslc_result *built = hlslc_compile(&request);
    free_request(&request);
    if (hlslc_result_status(built) != HLSLC_BAD_REQUEST &&
        hlslc_result_diagnostic_count(built) > hlslc_result_diagnostic_count(unit_result(unit)))
        unit->built = built;
    else
        hlslc_result_free(built);
}

const hlslc_result *unit_result(const Unit *unit)
{
    if (unit->built)
        return unit->built;
    return unit->analysis ? hlslc_analysis_result(unit->analysis) : NULL;
}

static size_t count_errors(const Unit *unit, const char *name, const char *path)
{
    const hlslc_result *result = unit_result(unit);
    size_t count = 0;
    for (size_t i = 0; result && i < hlslc_result_diagnostic_count(result); i++) {
        const hlslc_diagnostic *diagnostic = hlslc_result_diagnostic(result, i);
        count += diagnostic->severity == HLSLC_SEVERITY_ERROR &&
                 (!name || strcmp(diagnostic->name, name) == 0) &&
                 (!path || unit_range_is_in(unit, diagnostic->range, path));
    }
    return count;
}

size_t unit_count_errors(const Unit *unit, const char *name)
{
    return count_errors(unit, name, NULL);
}

size_t unit_count_errors_in(const Unit *unit, const char *path)
{
    return count_errors(unit, NULL, path);
}

const char *unit_spelling(const Unit *unit, const char *path)
{
    return string_member(unit->spellings, path);
}

const char *unit_path(const Unit *unit, const char *spelling)
{
    return string_member(unit->paths, spelling);
}

static TextView spelt_text(const Unit *unit, const char *spelling)
{
    TextView text = {.counts_bytes = unit->server->counts_bytes};
    text.bytes = spelling ? hlslc_analysis_text(unit->analysis, spelling, &text.size) : NULL;
    text.bytes = text.bytes ? text.bytes : "";
    return text;
}

TextView unit_text(const Unit *unit, const char *path)
{
    return spelt_text(unit, unit_spelling(unit, path));
}

const hlslc_item *const *unit_ask(Unit *unit, hlslc_question question, const char *path,
                                  size_t offset)
{
    static const hlslc_item *const nothing[] = {NULL};
    const char *spelling = unit_spelling(unit, path);
    unit->question_count++;
    return spelling ? hlslc_ask(unit->analysis, question, spelling, offset) : nothing;
}

bool unit_range_is_in(const Unit *unit, const hlslc_range *range, const char *path)
{
    const char *own = unit_path(unit, range->file);
    return own && strcmp(own, path) == 0;
}

json_t *unit_range(const Unit *unit, const hlslc_range *range)
{
    if (!unit_path(unit, range->file))
        return NULL;
    TextView text = spelt_text(unit, range->file);
    return json_pack(
        "{soso}", "start",
        position_in_line(text, unit->mark, range->offset, range->line, range->column), "end",
        position_in_line(text, unit->mark, range->end_offset, range->end_line, range->end_column));
}

json_t *unit_uri(const Unit *unit, const hlslc_range *range)
{
    const char *path = unit_path(unit, range->file);
    return path ? uri_of_path(unit->server, path) : NULL;
}

json_t *unit_location(const Unit *unit, const hlslc_range *range)
{
    json_t *uri = unit_uri(unit, range);
    return uri ? json_pack("{soso}", "uri", uri, "range", unit_range(unit, range)) : NULL;
}
