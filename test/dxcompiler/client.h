/* A client that uses a dxcompiler library as engines do. Its checks hold for DXC's own library too,
 * except those under `is_hlslc`. */
#ifndef HLSLC_TEST_DXCOMPILER_CLIENT_H
#define HLSLC_TEST_DXCOMPILER_CLIENT_H

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <wchar.h>

#include "tools/dxcompiler/interfaces.h"

/* A check that fails is reported, and the client goes on. */
#define EXPECT(condition) expect(condition, __FILE__, __LINE__, #condition)
bool expect(bool holds, const char *file, int line, const char *text);

/* For what the checks that follow cannot do without. */
#define REQUIRE(condition) (EXPECT(condition) ? (void)0 : _Exit(EXIT_FAILURE))

#define PIXEL_SHADER "float4 main() : SV_Target { return 1; }\n"

/* A list of words that ends in NULL. */
#define WORDS(...) ((const wchar_t *[]){__VA_ARGS__, NULL})
#define SPIRV_WORDS(...) WORDS(L"-spirv", L"-T", L"ps_6_0", __VA_ARGS__)

typedef struct Client {
    DxcCreateInstanceFunction *create_instance;
    DxcCreateInstance2Function *create_instance2;
    bool is_hlslc;
    DxcUtils *utils;
    DxcCompiler3 *compiler;
    DxcCompiler2 *older_compiler;
} Client;

void check_objects(const Client *client);
void check_blobs(const Client *client);
void check_compiling(const Client *client);
void check_includes(const Client *client);
void check_heaps(const Client *client);
void check_threads(const Client *client);
void check_dxil(const Client *client);

/* ---- What the checks share ---- */

void *create(const Client *client, const Guid *clsid, const Guid *iid);
bool has_interface(void *object, const Guid *iid);
unsigned long reference_count(void *object);

uint32_t count_words(const wchar_t **words);

/* Gives a blob of the string in UTF-8, without its terminator. */
DxcBlob *pin_string(const Client *client, const char *string);

/* These two take IDxcCompiler3, and the call itself must succeed. */
DxcResult *compile_buffer(const Client *client, DxcBuffer source, const wchar_t **words,
                          DxcIncludeHandler *handler);
DxcResult *compile(const Client *client, const char *source, const wchar_t **words);

Hresult status_of(DxcResult *result);

/* The blob lasts as long as the result. It is NULL if there is no such output. */
DxcBlob *output_of(DxcResult *result, DxcOutputKind kind);

/* These take a NULL blob too, which is and holds nothing. */
bool blob_is(DxcBlob *blob, const void *bytes, size_t size);
bool blob_has(DxcBlob *blob, const char *text);
bool blob_starts_with(DxcBlob *blob, const char *text);
bool blob_is_spirv(DxcBlob *blob);

/* Releases the result, and tells whether it had this status and this text in this output. */
bool ends_with(DxcResult *result, Hresult status, DxcOutputKind kind, const char *text);

/* Releases the result, and tells whether it succeeded with a SPIR-V module. */
bool gives_module(DxcResult *result);

void save_file(const wchar_t *wide_path, const char *utf8_path, const void *bytes, size_t size);

/* Frees a string from the library, as CoTaskMemFree does. */
void free_string(void *string);

/* A COM object of the client's own, which only counts its references. */
typedef struct Counted {
    const void *methods;
    unsigned long references;
} Counted;

Hresult counted_query_interface(void *self, const Guid *iid, void **object);
unsigned long counted_add_ref(void *self);
unsigned long counted_release(void *self);

#define COUNTED_METHODS                                                                            \
    {                                                                                              \
        counted_query_interface, counted_add_ref, counted_release                                  \
    }

#endif
