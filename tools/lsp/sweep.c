/* Brings the index up to date, one unit at a time. */
#include "tools/lsp/index.h"

enum { VISITS_IN_A_STEP = 64, SWEEP_CACHE_BYTES = 64 << 20 };

void sweep_restart(Server *server, bool rereads_settings)
{
    WorkspaceIndex *index = server->index;
    index->phase = SWEEP_FILES;
    index->sweep++;
    index->next = 1;
    index->rereads_settings |= rereads_settings;
}

/* Files */

static bool has_text(const IndexedFile *file, const Buffer *text)
{
    size_t mark = byte_order_mark_length(text->bytes);
    return text->size - mark == file->text.size &&
           memcmp(text->bytes + mark, file->text.bytes, file->text.size) == 0;
}

static bool is_unchanged(const Server *server, IndexedFile *file)
{
    const Document *document = document_at(server, file->path);
    if (document)
        return has_text(file, &document->text);
    json_t *stamp = disk_stamp(file->path);
    Buffer text = {0};
    bool is_same =
        json_equal(stamp, file->stamp) || (disk_read(file->path, &text) && has_text(file, &text));
    buffer_free(&text);
    json_decref(file->stamp);
    file->stamp = is_same ? json_incref(stamp) : NULL;
    json_decref(stamp);
    return is_same;
}

/* Shaders */

/* A header is indexed alone only if no shader includes it, and a C header not even then. */
static bool is_lone_header(const Server *server, const char *path)
{
    if (is_c_header_path(path) && !document_at(server, path))
        return false;
    const IndexedFile *file = indexed_file_at(server->index, path);
    return !file ||
           (file->holder_count == 1 && holding_of(indexed_shader_at(server->index, path), file));
}

static Settings settings_to_index(Server *server, const char *path)
{
    Settings own = stated_settings(server, path);
    if (!own.includer || !is_header_path(path)) {
        add_guesses(server, &own, server->sweep_cache);
        return own;
    }
    Settings settings = shader_settings(server, own.includer, server->sweep_cache);
    settings.appended = copy_string(path);
    settings_free(&own);
    return settings;
}

static bool is_complete(const IndexedShader *shader)
{
    return shader->variants && shader->variant_count == json_array_size(shader->variants);
}

/* Returns whether it has indexed a unit, which is the work of a whole step. */
static bool visit_shader(Server *server, const char *path)
{
    WorkspaceIndex *index = server->index;
    IndexedShader *shader = indexed_shader_at(index, path);
    shader->last_sweep = index->sweep;
    if (is_complete(shader) && !index->rereads_settings && !document_at(server, path))
        return false;
    if (!server->sweep_cache) {
        server->sweep_cache = hlslc_cache_new(NULL);
        hlslc_cache_set_limit(server->sweep_cache, SWEEP_CACHE_BYTES);
    }
    Settings settings = settings_to_index(server, path);
    if (!json_equal(settings.variants, shader->variants)) {
        empty_shader(shader);
        shader->variants = json_incref(settings.variants);
    }
    Unit *unit = is_complete(shader)
                     ? NULL
                     : unit_new(server, &settings, shader->variant_count, server->sweep_cache);
    settings_free(&settings);
    if (!unit)
        return false;
    if (index_unit(index, shader, unit)) {
        shader->variant_count++;
        shader->misses_include |= unit_count_errors(unit, "file-access") > 0;
    } else {
        sweep_restart(server, false);
    }
    unit_free(unit);
    return true;
}

/* Phases */

static void queue_sources(Server *server, bool wants_headers)
{
    WorkspaceIndex *index = server->index;
    json_decref(index->queue);
    index->queue = json_array();
    index->next = 0;
    json_t *sources = server->listing.sources;
    for (const Document *document = server->documents; document; document = document->next) {
        if (is_header_path(document->path) == wants_headers &&
            !json_object_get(sources, document->path))
            append_string(index->queue, document->path);
    }
    for (void *at = json_object_iter(sources); at; at = json_object_iter_next(sources, at)) {
        if (is_header_path(json_object_iter_key(at)) == wants_headers)
            append_string(index->queue, json_object_iter_key(at));
    }
}

static void finish_sweep(Server *server)
{
    WorkspaceIndex *index = server->index;
    for (size_t i = 0; i < indexed_shader_count(index); i++) {
        if (indexed_shader(index, i)->last_sweep != index->sweep)
            empty_shader(indexed_shader(index, i));
    }
    hlslc_cache_free(server->sweep_cache);
    server->sweep_cache = NULL;
    index->rereads_settings = false;
    index->phase = SWEEP_DONE;
}

/* Each visit returns whether it has used up the step. */

static bool visit_next_file(Server *server)
{
    WorkspaceIndex *index = server->index;
    if (index->next == indexed_file_count(index)) {
        index->phase = SWEEP_SHADERS;
        queue_sources(server, false);
        return true;
    }
    IndexedFile *file = indexed_file(index, index->next++);
    if (file->holder_count && !is_unchanged(server, file))
        empty_holders(server, file);
    return false;
}

static bool visit_next_source(Server *server)
{
    WorkspaceIndex *index = server->index;
    const char *path = string_at(index->queue, index->next);
    if (!path) {
        if (index->phase == SWEEP_LONE_HEADERS) {
            finish_sweep(server);
        } else {
            index->phase = SWEEP_LONE_HEADERS;
            queue_sources(server, true);
        }
        return true;
    }
    if ((index->phase == SWEEP_SHADERS || is_lone_header(server, path)) &&
        visit_shader(server, path))
        return true;
    index->next++;
    return false;
}

bool sweep_do_step(Server *server)
{
    WorkspaceIndex *index = server->index;
    if (index->phase == SWEEP_DONE)
        return false;
    for (int i = 0; i < VISITS_IN_A_STEP; i++) {
        if (index->phase == SWEEP_FILES ? visit_next_file(server) : visit_next_source(server))
            break;
    }
    return true;
}

void sweep_retry_includes(Server *server)
{
    for (size_t i = 0; i < indexed_shader_count(server->index); i++) {
        IndexedShader *shader = indexed_shader(server->index, i);
        if (shader->misses_include) {
            json_object_del(server->guesses, shader->path);
            empty_shader(shader);
        }
    }
}
