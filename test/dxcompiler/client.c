/* Loads a dxcompiler library and runs the checks on it. It writes files to the current folder.
 * Usage: client LIBRARY [CHECKS], where CHECKS names one group. */
#include "test/dxcompiler/client.h"

#ifdef _WIN32
#define WIN32_LEAN_AND_MEAN
#include <windows.h>

#include <objbase.h>
#else
#include <dlfcn.h>
#endif

#include "tools/common/threads.h"

static unsigned failure_count;

bool expect(bool holds, const char *file, int line, const char *text)
{
    if (!holds) {
        threads_lock();
        (void)fprintf(stderr, "%s:%d: failed: %s\n", file, line, text);
        failure_count++;
        threads_unlock();
    }
    return holds;
}

/* `function` is the address of a pointer to a function. */
static void find_export(const char *path, const char *name, void *function)
{
#ifdef _WIN32
    HMODULE library = LoadLibraryA(path);
    REQUIRE(library != NULL);
    FARPROC symbol = GetProcAddress(library, name);
#else
    void *library = dlopen(path, RTLD_NOW | RTLD_GLOBAL);
    if (!library)
        (void)fprintf(stderr, "%s\n", dlerror());
    REQUIRE(library != NULL);
    void *symbol = dlsym(library, name);
#endif
    REQUIRE(symbol != NULL);
    memcpy(function, &symbol, sizeof symbol);
}

void save_file(const wchar_t *wide_path, const char *utf8_path, const void *bytes, size_t size)
{
    (void)wide_path, (void)utf8_path;
#ifdef _WIN32
    FILE *file = _wfopen(wide_path, L"wb");
#else
    FILE *file = fopen(utf8_path, "wb");
#endif
    REQUIRE(file && fwrite(bytes, 1, size, file) == size && fclose(file) == 0);
}

void free_string(void *string)
{
#ifdef _WIN32
    CoTaskMemFree(string);
#else
    free(string);
#endif
}

static const struct {
    const char *name;
    void (*run)(const Client *client);
} groups[] = {
    {"objects", check_objects},   {"blobs", check_blobs}, {"compiling", check_compiling},
    {"includes", check_includes}, {"heaps", check_heaps}, {"threads", check_threads},
    {"dxil", check_dxil},
};

int main(int argc, char **argv)
{
    REQUIRE(argc == 2 || argc == 3);
    Client client = {0};
    find_export(argv[1], "DxcCreateInstance", &client.create_instance);
    find_export(argv[1], "DxcCreateInstance2", &client.create_instance2);
    void *own_class = NULL;
    client.is_hlslc = client.create_instance(&clsid_hlslc, &iid_unknown, &own_class) >= 0;
    dxc_release(own_class);
    client.utils = create(&client, &clsid_utils, &iid_utils);
    client.compiler = create(&client, &clsid_compiler, &iid_compiler3);
    client.older_compiler = create(&client, &clsid_compiler, &iid_compiler2);

    unsigned group_count = 0;
    for (size_t i = 0; i < sizeof groups / sizeof *groups; i++) {
        if (argc == 2 || strcmp(argv[2], groups[i].name) == 0) {
            groups[i].run(&client);
            group_count++;
        }
    }
    EXPECT(group_count > 0);
    dxc_release(client.utils);
    dxc_release(client.compiler);
    dxc_release(client.older_compiler);
    printf("%u checks failed on %s's library\n", failure_count, client.is_hlslc ? "hlslc" : "DXC");
    return failure_count ? EXIT_FAILURE : EXIT_SUCCESS;
}
