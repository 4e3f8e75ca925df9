/* The paths that an include handler gets, and what it may answer. */
#include "test/dxcompiler/client.h"

#ifdef _WIN32
#define ROOT "C:/"
#define WIDE_ROOT L"C:/"
enum { SLASH = '\\', OTHER_SLASH = '/' };
#else
#define ROOT "/"
#define WIDE_ROOT L"/"
enum { SLASH = '/', OTHER_SLASH = '\\' };
#endif

/* A blob of the client's own, which is nothing but IDxcBlob. */
typedef struct File {
    Counted counted;
    const char *path, *text;
} File;

static void *get_file_pointer(DxcBlob *self)
{
    return (void *)((File *)self)->text;
}

static size_t get_file_size(DxcBlob *self)
{
    return strlen(((File *)self)->text);
}

static const DxcBlobMethods file_methods = {
    COUNTED_METHODS, get_file_pointer, get_file_size, NULL, NULL, NULL};

enum { MOST_FILES = 4, LOG_SIZE = 1024 };

typedef struct Handler {
    Counted counted;
    File files[MOST_FILES];
    Hresult code_if_missing;
    char log[LOG_SIZE]; /* the paths asked for, with spaces between */
} Handler;

/* Logs forward slashes on every system, and '?' for what is not ASCII. */
static Hresult load_source(DxcIncludeHandler *self, const wchar_t *path, DxcBlob **source)
{
    Handler *handler = (Handler *)self;
    size_t length = strlen(handler->log);
    REQUIRE(length + wcslen(path) + 2 < LOG_SIZE);
    if (length)
        handler->log[length++] = ' ';
    const char *logged = handler->log + length;
    for (; *path; path++) {
        EXPECT(*path != OTHER_SLASH);
        handler->log[length++] = (char)(*path == SLASH ? '/' : *path < 0x80 ? *path : '?');
    }
    *source = NULL;
    for (File *file = handler->files; file < handler->files + MOST_FILES && file->path; file++) {
        if (strcmp(file->path, logged) == 0) {
            file->counted.references++;
            *source = (DxcBlob *)file;
        }
    }
    return *source ? HRESULT_OK : handler->code_if_missing;
}

static const DxcIncludeHandlerMethods handler_methods = {COUNTED_METHODS, load_source};

#define INCLUDE(name) "#include " #name "\n"

static const struct Search {
    const wchar_t *words[6];
    const char *source;
    const char *files[MOST_FILES][2]; /* each path and its text */
    const char *asked;
    bool is_missing;
} searches[] = {
    {{L"a.hlsl"}, INCLUDE("x.h"), {{"./x.h", ""}}, "./x.h", false},
    {{L"-Zpr"}, INCLUDE("x.h"), {{"./x.h", " "}}, "./x.h", false},
    {{L"src/a.hlsl"}, INCLUDE("x.h"), {{"./src/x.h", " "}}, "./src/x.h", false},
    {{L"./src/a.hlsl"}, INCLUDE("../x.h"), {{"./src/../x.h", " "}}, "./src/../x.h", false},
    {{L"../a.hlsl"}, INCLUDE("x.h"), {{"./../x.h", " "}}, "./../x.h", false},
    {{WIDE_ROOT L"src/a.hlsl"}, INCLUDE("x.h"), {{ROOT "src/x.h", " "}}, ROOT "src/x.h", false},
    {{L"a.hlsl"}, "#include \"" ROOT "lib/x.h\"\n", {{ROOT "lib/x.h", " "}}, ROOT "lib/x.h", false},
    {{L"a.hlsl"}, "#include \"sub\\x.h\"\n", {{"./sub/x.h", " "}}, "./sub/x.h", false},
    {{L"a.hlsl"}, "#include \"sub//x.h\"\n", {{"./sub/x.h", " "}}, "./sub/x.h", false},
    {{L"a.hlsl"}, "#include \"caf\xC3\xA9.h\"\n", {{"./caf?.h", " "}}, "./caf?.h", false},
    /* "./" is never tidied away. */
    {{L"a.hlsl"},
     INCLUDE("./x.h"),
     {{"././x.h", INCLUDE("y.h")}, {"././y.h", " "}},
     "././x.h ././y.h",
     false},
    /* Folders are tried in order, after the includer's own. */
    {{L"a.hlsl", L"-I", L"one", L"-Itwo/", L"/I", (WIDE_ROOT L"three")},
     INCLUDE("x.h"),
     {{ROOT "three/x.h", " "}},
     "./x.h ./one/x.h ./two/x.h " ROOT "three/x.h",
     false},
    {{L"src/a.hlsl", L"-I", L"one\\two", L"-I", L"."},
     INCLUDE(<x.h>),
     {{"././x.h", " "}},
     "./one/two/x.h ././x.h",
     false},
    /* Every open file's folder counts, and no longer once it has ended. */
    {{L"src/a.hlsl"},
     INCLUDE("one/x.h") INCLUDE("z.h"),
     {{"./src/one/x.h", INCLUDE("two/y.h")},
      {"./src/one/two/y.h", INCLUDE("w.h")},
      {"./src/w.h", " "},
      {"./src/z.h", " "}},
     "./src/one/x.h ./src/one/two/y.h ./src/one/two/w.h ./src/one/w.h ./src/w.h ./src/z.h",
     false},
    {{L"a.hlsl", L"-I", L"lib"},
     INCLUDE("one/x.h"),
     {{"./one/x.h", INCLUDE("y.h")}, {"./y.h", " "}, {"./lib/y.h", "#error hidden\n"}},
     "./one/x.h ./one/y.h ./y.h ./lib/y.h",
     false},
    /* A path is asked for once, whether or not it is found, and the main file's never. */
    {{L"a.hlsl", L"-I", L"one"},
     INCLUDE("x.h") INCLUDE("x.h") "#ifndef AGAIN\n#define AGAIN\n" INCLUDE("a.hlsl") "#endif\n",
     {{"./one/x.h", " "}},
     "./x.h ./one/x.h",
     false},
    {{L"a.hlsl", L"-I", L"one"},
     "#if __has_include(\"x.h\")\n#error\n#endif\n",
     {{NULL}},
     "./x.h ./one/x.h",
     false},
    {{L"a.hlsl", L"-I", L"one"}, INCLUDE("x.h"), {{NULL}}, "./x.h ./one/x.h", true},
    /* A bundled header comes last. */
    {{L"a.hlsl", L"-I", L"one"}, INCLUDE(<enable_if>), {{NULL}}, "./one/enable_if", false},
};

static void check_search(const Client *client, const struct Search *search, Hresult code_if_missing)
{
    Handler handler = {.counted = {&handler_methods, 0}, .code_if_missing = code_if_missing};
    for (size_t i = 0; i < MOST_FILES; i++)
        handler.files[i] = (File){{&file_methods, 0}, search->files[i][0], search->files[i][1]};
    const wchar_t *words[11] = {L"-spirv", L"-P", L"-Fi", L"a.i"};
    memcpy(words + 4, search->words, sizeof search->words);
    DxcBuffer source = {search->source, strlen(search->source), CODE_PAGE_NONE};
    DxcResult *result = compile_buffer(client, source, words, (DxcIncludeHandler *)&handler);

    EXPECT(handler.counted.references == 0);
    for (size_t i = 0; i < MOST_FILES; i++)
        EXPECT(handler.files[i].counted.references == 0);
    if (!EXPECT(strcmp(handler.log, search->asked) == 0))
        (void)fprintf(stderr, "asked for: %s\nexpected:  %s\n", handler.log, search->asked);
    EXPECT(search->is_missing ? ends_with(result, HRESULT_FAILED, DXC_OUTPUT_ERRORS, "not found")
                              : ends_with(result, HRESULT_OK, DXC_OUTPUT_HLSL, ""));
}

static void check_default_handler(const Client *client, void *self,
                                  DxcCreateIncludeHandler *create_handler)
{
    static const wchar_t wide[] = L"\uFEFF#define WIDE 2\n";
    static const char marked[] = "\xEF\xBB\xBF#include \"wide.h\"\nfloat f() { return TWIST; }\n";
    save_file(L"wide.h", "wide.h", wide, sizeof wide - sizeof *wide);
    save_file(L"caf\u00E9.h", "caf\xC3\xA9.h", marked, sizeof marked - 1);
    static const char text[] = "#include \"caf\xC3\xA9.h\"\n" PIXEL_SHADER;
    DxcBuffer source = {text, sizeof text - 1, CODE_PAGE_UTF8};

    DxcIncludeHandler *handler = NULL;
    REQUIRE(create_handler(self, &handler) == HRESULT_OK);
    EXPECT(has_interface(handler, &iid_include_handler));
    EXPECT(gives_module(compile_buffer(client, source, SPIRV_WORDS(L"-DTWIST=WIDE"), handler)));
    EXPECT(ends_with(compile_buffer(client, source, SPIRV_WORDS(L"a.hlsl"), handler),
                     HRESULT_FAILED, DXC_OUTPUT_ERRORS, "./caf\xC3\xA9.h:2:20: error: "));
    EXPECT(ends_with(compile_buffer(client, source, SPIRV_WORDS(L"-DTWIST=1", L"-H"), handler),
                     HRESULT_OK, DXC_OUTPUT_REMARKS, "wide.h"));
    /* Without a handler, not even the disk is read. */
    EXPECT(ends_with(compile_buffer(client, source, SPIRV_WORDS(L"-DTWIST=1"), NULL),
                     HRESULT_FAILED, DXC_OUTPUT_ERRORS, "not found"));
    DxcBlob *blob = NULL;
    EXPECT(handler->methods->load_source(handler, L"./missing.h", &blob) ==
           HRESULT_OF_SYSTEM_ERROR(2));
    EXPECT(handler->methods->unknown.release(handler) == 0 && !blob);
}

void check_includes(const Client *client)
{
    for (size_t i = 0; i < sizeof searches / sizeof *searches; i++) {
        check_search(client, &searches[i], HRESULT_OK);
        check_search(client, &searches[i], HRESULT_FAILED);
    }
    DxcLibrary *library = create(client, &clsid_utils, &iid_library);
    check_default_handler(client, library, library->methods->create_default_include_handler);
    check_default_handler(client, client->utils,
                          client->utils->methods->create_default_include_handler);
    dxc_release(library);
}
