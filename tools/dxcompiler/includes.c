/* DXC's search for an include: beside each open file, innermost first, and then in the folders. */
#include "tools/dxcompiler/includes.h"

#include <string.h>

#include "tools/dxcompiler/blob.h"
#include "tools/dxcompiler/object.h"
#include "tools/dxcompiler/text.h"

#ifdef _WIN32
#define SEPARATORS "\\/"
#else
#define SEPARATORS "/"
#endif

/* A path that was tried. The handler is asked once for each. */
typedef struct Probe {
    struct Probe *next;
    struct Probe *includer;
    bool exists;
    DxcBlob *blob;
    SourceText text;
    char *handler_path; /* as the handler gets it */
    char path[];        /* as it was first joined, which names the file in messages */
} Probe;

static bool is_slash(char c)
{
    return c == '/' || c == '\\';
}

static bool has_drive(const char *path)
{
    return path[0] && path[1] == ':' && is_slash(path[2]);
}

static bool is_absolute(const char *path)
{
#ifdef _WIN32
    return has_drive(path) || (is_slash(path[0]) && is_slash(path[1]));
#else
    return is_slash(path[0]);
#endif
}

/* DXC puts "./" before every other folder, even ".". */
static bool is_anchored(const char *path)
{
    return is_absolute(path) || (path[0] == '.' && is_slash(path[1]));
}

/* Anchors the path, and gives it the system's own slashes, of which only leading ones repeat.
 * `spelt` needs room for two more bytes than the path has. */
static void spell_for_handler(const char *path, char *spelt)
{
    const char slash = SEPARATORS[0];
    size_t length = 0;
    if (!is_anchored(path) && !has_drive(path)) {
        spelt[length++] = '.';
        spelt[length++] = slash;
    }
    bool is_leading = length == 0;
    for (; *path; path++) {
        is_leading = is_leading && is_slash(*path);
        if (!is_slash(*path))
            spelt[length++] = *path;
        else if (is_leading || spelt[length - 1] != slash)
            spelt[length++] = slash;
    }
    spelt[length] = '\0';
}

/* Joins a prefix, the first `folder_length` bytes of a folder, and a name. */
static Probe *new_probe(Includes *includes, const char *prefix, const char *folder,
                        size_t folder_length, const char *name)
{
    size_t length = strlen(prefix) + folder_length + 1 + strlen(name);
    Probe *probe = heap_allocate(includes->heap, sizeof *probe + (length + 1) + (length + 3));
    if (!probe) {
        includes->is_out_of_memory = true;
        return NULL;
    }
    memset(probe, 0, sizeof *probe);
    char *end = probe->path;
    while (*prefix)
        *end++ = *prefix++;
    memcpy(end, folder, folder_length);
    end += folder_length;
    if (folder_length && !is_slash(end[-1]))
        *end++ = '/';
    for (; *name; name++)
        *end++ = (char)(is_slash(*name) ? '/' : *name);
    *end = '\0';
    probe->handler_path = end + 1;
    spell_for_handler(probe->path, probe->handler_path);
    return probe;
}

/* As in DXC, a handler that fails has only not found the file, and the search goes on. */
static void ask_handler(Includes *includes, Probe *probe)
{
    DxcBuffer wide;
    Hresult code =
        text_convert(includes->heap, text_of_utf8(probe->handler_path), CODE_PAGE_WIDE, &wide);
    if (code >= 0)
        code = includes->handler->methods->load_source(includes->handler, wide.bytes, &probe->blob);
    heap_free(includes->heap, wide.bytes);
    if (code >= 0 && probe->blob) {
        code = text_of_source(includes->heap, blob_content(probe->blob),
                              includes->default_code_page, &probe->text);
        probe->exists = code >= 0;
    }
    includes->is_out_of_memory |= code == HRESULT_OUT_OF_MEMORY;
}

static Probe *keep_probe(Includes *includes, Probe *probe)
{
    probe->next = includes->probes;
    return includes->probes = probe;
}

/* Takes a new probe, or NULL. Returns the file at its path, or NULL if there is none. */
static Probe *try_probe(Includes *includes, Probe *probe)
{
    if (!probe)
        return NULL;
    Probe *known = includes->probes;
    while (known && strcmp(known->handler_path, probe->handler_path) != 0)
        known = known->next;
    if (known) {
        heap_free(includes->heap, probe);
    } else {
        known = keep_probe(includes, probe);
        if (includes->handler)
            ask_handler(includes, probe);
    }
    return known->exists ? known : NULL;
}

static Probe *try_beside(Includes *includes, const char *includer, const char *name)
{
    size_t length = strlen(includer);
    while (length && !strchr(SEPARATORS, includer[length - 1]))
        length--;
    return try_probe(includes, new_probe(includes, length ? "" : "./", includer, length, name));
}

static Probe *try_folders(Includes *includes, const char *name)
{
    Probe *found = NULL;
    for (size_t i = 0; i < includes->folder_count && !found; i++) {
        const char *folder = includes->folders[i];
        const char *prefix = is_anchored(folder) ? "" : "./";
        found = try_probe(includes, new_probe(includes, prefix, folder, strlen(folder), name));
    }
    return found;
}

static Probe *search(Includes *includes, const hlslc_include *include)
{
    const char *name = include->name;
    if (is_absolute(name))
        return try_probe(includes, new_probe(includes, "", "", 0, name));
    if (include->is_angled)
        return try_folders(includes, name);
    Probe *beside = try_beside(includes, includes->innermost->path, name);
    if (beside)
        return beside;
    for (Probe *file = includes->innermost->includer; file && !beside; file = file->includer)
        beside = try_beside(includes, file->path, name);
    /* A file beside an outer includer wins, though DXC asks for those in the folders too. */
    Probe *in_folder = try_folders(includes, name);
    return beside ? beside : in_folder;
}

/* Makes an includer the innermost open file. If it was open already, those inside it have ended.
 * Otherwise the last includer opened it, as no other include has come between. */
static void enter_file(Includes *includes, Probe *file)
{
    const Probe *open = includes->innermost;
    while (open && open != file)
        open = open->includer;
    if (!open)
        file->includer = includes->innermost;
    includes->innermost = file;
}

/* The first includer is the main file, which hlslc knows without reading it. */
static Probe *find_includer(Includes *includes, const char *path)
{
    Probe *probe = new_probe(includes, path, "", 0, "");
    if (!probe || includes->innermost)
        return try_probe(includes, probe);
    probe->exists = true;
    return keep_probe(includes, probe);
}

static hlslc_resolve_status resolve_include(void *user, const hlslc_include *include,
                                            const char **path)
{
    Includes *includes = user;
    Probe *includer = find_includer(includes, include->includer);
    if (!includer)
        return HLSLC_RESOLVE_NOT_FOUND;
    enter_file(includes, includer);
    const Probe *found = search(includes, include);
    if (!found)
        return HLSLC_RESOLVE_NOT_FOUND;
    *path = found->path;
    return HLSLC_RESOLVE_FOUND;
}

static hlslc_read_status read_include(void *user, const char *path, const char **bytes,
                                      size_t *size)
{
    const Probe *file = try_probe(user, new_probe(user, path, "", 0, ""));
    if (!file)
        return HLSLC_READ_NOT_FOUND;
    *bytes = file->text.bytes;
    *size = file->text.size;
    return HLSLC_READ_OK;
}

void includes_attach(Includes *includes, hlslc_request *request)
{
    request->resolve_include = resolve_include;
    request->read_file = read_include;
    request->resolve_user = request->read_user = includes;
    request->file_access = HLSLC_FILES_NONE;
}

void includes_free(Includes *includes)
{
    while (includes->probes) {
        Probe *probe = includes->probes;
        includes->probes = probe->next;
        heap_free(includes->heap, probe->text.block);
        dxc_release(probe->blob);
        heap_free(includes->heap, probe);
    }
    includes->innermost = NULL;
}
