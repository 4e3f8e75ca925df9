/* Lists the workspace's files and their #include lines, a few at a time. The last complete listing
 * answers while the next is being made. */
#include <ctype.h>

#include "tools/lsp/lexing.h"
#include "tools/lsp/server.h"

enum {
    MOST_ENTRIES_VISITED = 100000,
    ENTRIES_IN_A_STEP = 256,
    FILES_IN_A_STEP = 32,
};

/* A listing that is being made. */
struct Walk {
    Listing listing;
    json_t *entries; /* the paths of files and folders, of which `next_entry` are visited */
    json_t *folders; /* by their paths, those that have been opened */
    json_t *to_read; /* the paths of sources, of which `next_to_read` are read */
    size_t next_entry, next_to_read;
};

static char *lower_case_base_name(const char *path)
{
    char *name = copy_string(path_base_name(path));
    for (char *at = name; *at; at++)
        *at = (char)tolower((unsigned char)*at);
    return name;
}

json_t *listed_by_name(const json_t *lists, const char *path)
{
    char *key = lower_case_base_name(path);
    json_t *list = json_object_get(lists, key);
    free(key);
    return list;
}

static void add_by_name(json_t *lists, const char *name, const char *path)
{
    char *key = lower_case_base_name(name);
    append_string(array_member(lists, key), path);
    free(key);
}

/* Returns what the text's #include lines name, whatever #if says of them. */
static json_t *list_includes(const char *text)
{
    json_t *names = json_array();
    for (; (text = strchr(text, '#')); text++) {
        const char *opener = include_opener(text);
        if (opener)
            json_array_append_new(names,
                                  json_stringn_nocheck(opener + 1, strcspn(opener + 1, "\">\r\n")));
    }
    return names;
}

static void listing_free(Listing *listing)
{
    json_decref(listing->files);
    json_decref(listing->sources);
    json_decref(listing->includers);
    json_decref(listing->command_lists);
    *listing = (Listing){0};
}

static void walk_free(Walk *walk)
{
    if (!walk)
        return;
    listing_free(&walk->listing);
    json_decref(walk->entries);
    json_decref(walk->folders);
    json_decref(walk->to_read);
    free(walk);
}

/* Folders */

static void open_folder(Walk *walk, const char *folder, bool takes_folders)
{
    if (json_object_get(walk->folders, folder))
        return;
    json_object_set_nocheck(walk->folders, folder, json_true());
    json_t *names = disk_list(folder);
    for (size_t i = 0; i < json_array_size(names); i++) {
        const char *name = string_at(names, i);
        if (name[0] == '.' || strcmp(name, "node_modules") == 0 ||
            json_array_size(walk->entries) == MOST_ENTRIES_VISITED ||
            (!takes_folders && !is_source_path(name)))
            continue;
        char *path = path_join(folder, name);
        append_string(walk->entries, path);
        free(path);
    }
    json_decref(names);
}

static bool is_in_workspace(const Server *server, const char *path)
{
    for (size_t i = 0; i < json_array_size(server->roots); i++) {
        if (path_within(string_at(server->roots, i), path))
            return true;
    }
    return false;
}

/* Follows a link to a folder, unless it leads into the workspace or to a folder above it. */
static void follow_link(Server *server, const char *path)
{
    char *target = disk_real_path(path);
    if (target && disk_is_folder(target) && !is_in_workspace(server, target) &&
        !path_within(target, path)) {
        char *parent = path_parent(path);
        json_t *parent_uri = uri_of_path(server, parent);
        char *uri = uri_join(json_string_value(parent_uri), path_base_name(path));
        learn_uri(server, uri);
        free(uri);
        json_decref(parent_uri);
        free(parent);
        open_folder(server->walk, target, true);
    }
    free(target);
}

static void visit_entry(Server *server, const char *path)
{
    Walk *walk = server->walk;
    const char *name = path_base_name(path);
    if (disk_is_folder(path)) {
        open_folder(walk, path, true);
        return;
    }
    if (!strchr(name, '.'))
        follow_link(server, path);
    else if (strcmp(name, SHADER_COMMANDS_NAME) == 0)
        append_string(walk->listing.command_lists, path);
    else if (is_source_path(name) && !is_c_header_path(name))
        append_string(walk->to_read, path);
    add_by_name(walk->listing.files, name, path);
}

/* Sources */

/* Returns the source's "stamp" and "includes", or NULL if it cannot be read. */
static json_t *read_source(const Server *server, const char *path)
{
    json_t *stamp = disk_stamp(path), *source = json_object_get(server->listing.sources, path);
    Buffer text = {0};
    if (json_equal(stamp, json_object_get(source, "stamp")))
        json_incref(source);
    else if (stamp && disk_read(path, &text))
        source = json_pack("{sOso}", "stamp", stamp, "includes", list_includes(text.bytes));
    else
        source = NULL;
    buffer_free(&text);
    json_decref(stamp);
    return source;
}

/* A C header counts as a source only once another source names it. */
static void add_source(Server *server, const char *spelling)
{
    Listing *listing = &server->walk->listing;
    const char *path = real_path_of(server, "/", spelling);
    json_t *source = json_object_get(listing->sources, path) ? NULL : read_source(server, path);
    if (!source)
        return;
    json_object_set_new_nocheck(listing->sources, path, source);
    const json_t *includes = json_object_get(source, "includes");
    for (size_t i = 0; i < json_array_size(includes); i++) {
        const char *name = string_at(includes, i);
        if (is_c_header_path(name) && !listed_by_name(listing->includers, name))
            json_array_extend(server->walk->to_read, listed_by_name(listing->files, name));
        add_by_name(listing->includers, name, path);
    }
}

/* The walk */

void listing_restart(Server *server)
{
    walk_free(server->walk);
    Walk *walk = server->walk = allocate_or_exit(1, sizeof *walk);
    *walk = (Walk){.listing = {json_object(), json_object(), json_object(), json_array()},
                   .entries = json_copy(server->roots),
                   .folders = json_object(),
                   .to_read = json_array()};
    for (const Document *document = server->documents; document; document = document->next) {
        char *folder = is_in_workspace(server, document->path) ? NULL : path_parent(document->path);
        if (folder)
            open_folder(walk, folder, false);
        free(folder);
    }
}

static bool lists_same_sources(const Listing *a, const Listing *b)
{
    return json_object_size(a->sources) == json_object_size(b->sources) &&
           json_equal(a->includers, b->includers) && json_equal(a->command_lists, b->command_lists);
}

static void finish_walk(Server *server)
{
    bool is_same = lists_same_sources(&server->listing, &server->walk->listing);
    listing_free(&server->listing);
    server->listing = server->walk->listing;
    server->walk->listing = (Listing){0};
    walk_free(server->walk);
    server->walk = NULL;
    if (!is_same) {
        recheck_documents(server);
        sweep_retry_includes(server);
    }
    sweep_restart(server, true);
}

bool listing_do_step(Server *server)
{
    Walk *walk = server->walk;
    if (!walk)
        return false;
    if (walk->next_entry < json_array_size(walk->entries)) {
        for (int i = 0; i < ENTRIES_IN_A_STEP && walk->next_entry < json_array_size(walk->entries);
             i++)
            visit_entry(server, string_at(walk->entries, walk->next_entry++));
    } else if (walk->next_to_read < json_array_size(walk->to_read)) {
        for (int i = 0; i < FILES_IN_A_STEP && walk->next_to_read < json_array_size(walk->to_read);
             i++)
            add_source(server, string_at(walk->to_read, walk->next_to_read++));
    } else {
        finish_walk(server);
    }
    return true;
}

void listing_close(Server *server)
{
    walk_free(server->walk);
    listing_free(&server->listing);
}

/* Includers */

static void append_matching(json_t *to, const json_t *from, const Server *server, bool is_included)
{
    for (size_t i = 0; i < json_array_size(from); i++) {
        const char *path = string_at(from, i);
        if ((listed_by_name(server->listing.includers, path) != NULL) == is_included)
            json_array_append(to, json_array_get(from, i));
    }
}

json_t *find_likely_includers(const Server *server, const char *path)
{
    json_t *open_includers = json_object();
    for (const Document *document = server->documents; document; document = document->next) {
        json_t *includes = list_includes(document->text.bytes);
        for (size_t i = 0; i < json_array_size(includes); i++)
            add_by_name(open_includers, string_at(includes, i), document->path);
        json_decref(includes);
    }
    json_t *ranked = json_array(), *closed = json_array(), *seen = json_object();
    json_t *queue = json_pack("[o]", json_string_nocheck(path));
    for (size_t i = 0; i < json_array_size(queue); i++) {
        const char *file = string_at(queue, i);
        if (json_object_get(seen, file))
            continue;
        json_object_set_nocheck(seen, file, json_true());
        if (i && !is_header_path(file))
            json_array_append(document_at(server, file) ? ranked : closed,
                              json_array_get(queue, i));
        json_array_extend(queue, listed_by_name(open_includers, file));
        json_array_extend(queue, listed_by_name(server->listing.includers, file));
    }
    append_matching(ranked, closed, server, false);
    append_matching(ranked, closed, server, true);
    json_decref(queue);
    json_decref(seen);
    json_decref(closed);
    json_decref(open_includers);
    return ranked;
}
