/* Runs the compiler on a file, with its settings and the client's unsaved text. */
#include "tools/lsp/server.h"

static hlslc_read_status read_open_document(void *user, const char *spelling, const char **bytes,
                                            size_t *size)
{
    const Unit *unit = user;
    char *path = path_resolve(unit->settings.folder, spelling);
    const Document *document = document_at(unit->server, path);
    hlslc_read_status status = document ? HLSLC_READ_OK : disk_supply(path, bytes, size);
    if (document) {
        *bytes = document->text.bytes;
        *size = document->text.size;
    }
    free(path);
    return status;
}

/* Enters the unit's folder. The caller frees `args`. */
static hlslc_request prepare_request(Unit *unit)
{
    Settings *settings = &unit->settings;
    if (!disk_enter(settings->folder) && !settings->problem.size)
        buffer_format(&settings->problem, "cannot enter the folder %s", settings->folder);
    size_t count = json_array_size(settings->args);
    const char **args = allocate_or_exit(count + 1, sizeof *args);
    args[0] = "-ignore-line-directives";
    for (size_t i = 0; i < count; i++)
        args[i + 1] = json_string_value(json_array_get(settings->args, i));

    hlslc_request request = HLSLC_REQUEST_INIT;
    request.path = settings->is_command ? NULL : unit->path;
    request.args = args;
    request.arg_count = count + 1;
    request.command_line = settings->command_line;
    request.read_file = read_open_document;
    request.read_user = unit;
    request.cache = unit->server->header_cache;
    hlslc_cache_forget(request.cache, NULL); /* any file on disk may have changed */
    return request;
}

Unit *unit_new(Server *server, const char *path)
{
    Unit *unit = allocate_or_exit(1, sizeof *unit);
    *unit = (Unit){.server = server,
                   .path = copy_string(path),
                   .settings = settings_for(server->settings_cache, path),
                   .paths = json_object(),
                   .spellings = json_object(),
                   .mark = allocate_or_exit(1, sizeof(ColumnMark))};
    hlslc_request request = prepare_request(unit);
    unit->analysis = hlslc_analyze(&request);
    free((void *)request.args);
    if (!unit->analysis) {
        buffer_append_string(&unit->settings.problem, "out of memory");
        return unit;
    }
    const hlslc_result *result = hlslc_analysis_result(unit->analysis);
    for (size_t i = hlslc_result_file_count(result); i--;) {
        const char *spelling = hlslc_result_file(result, i);
        char *file = path_resolve(unit->settings.folder, spelling);
        json_object_set_new_nocheck(unit->paths, spelling, json_string_nocheck(file));
        json_object_set_new_nocheck(unit->spellings, file, json_string_nocheck(spelling));
        free(file);
    }
    return unit;
}

void unit_free(Unit *unit)
{
    if (!unit)
        return;
    hlslc_analysis_free(unit->analysis);
    json_decref(unit->paths);
    json_decref(unit->spellings);
    settings_free(&unit->settings);
    free(unit->mark);
    free(unit->path);
    free(unit);
}

hlslc_result *unit_build(Unit *unit)
{
    hlslc_request request = prepare_request(unit);
    hlslc_result *result = hlslc_compile(&request);
    free((void *)request.args);
    return result;
}

const char *unit_spelling(const Unit *unit, const char *path)
{
    return json_string_value(json_object_get(unit->spellings, path));
}

const char *unit_path(const Unit *unit, const char *spelling)
{
    return json_string_value(json_object_get(unit->paths, spelling));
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
    const Document *document = document_at(unit->server, path);
    if (document || !path)
        return document ? json_string(document->uri) : NULL;
    char *uri = path_to_uri(path);
    json_t *json = json_string(uri);
    free(uri);
    return json;
}

json_t *unit_location(const Unit *unit, const hlslc_range *range)
{
    json_t *uri = unit_uri(unit, range);
    return uri ? json_pack("{soso}", "uri", uri, "range", unit_range(unit, range)) : NULL;
}
