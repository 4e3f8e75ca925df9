/* Making blobs, converting their text and loading them from files. */
#include "test/dxcompiler/client.h"

#define UTF8_TEXT "a\xC3\xA9\xE2\x82\xAC\xF0\x9F\x98\x80"
#define WIDE_TEXT L"a\u00E9\u20AC\U0001F600"
#define UTF8_MARK "\xEF\xBB\xBF"

/* A literal with and without its terminator, as a pointer and a size. */
#define WHOLE(literal) literal, sizeof(literal)
#define BARE(literal) literal, (sizeof(literal) - sizeof *(literal))

typedef struct Bytes {
    const void *bytes;
    size_t size;
} Bytes;

static const struct Creation {
    bool is_copied;
    DxcBuffer given;
    Bytes held;
    const Guid *string_iid; /* NULL if it is no string */
} creations[] = {
    {false, {BARE("abc"), CODE_PAGE_UTF8}, {BARE("abc")}, NULL},
    {false, {WHOLE("abc"), CODE_PAGE_UTF8}, {WHOLE("abc")}, &iid_blob_utf8},
    {false, {WHOLE("abc"), CODE_PAGE_NONE}, {WHOLE("abc")}, NULL},
    {false, {WHOLE(L"abc"), CODE_PAGE_WIDE}, {WHOLE(L"abc")}, &iid_blob_wide},
    {false, {BARE(UTF8_MARK "abc"), CODE_PAGE_UTF8}, {BARE("abc")}, NULL},
    {false, {BARE(UTF8_MARK "abc"), CODE_PAGE_NONE}, {BARE(UTF8_MARK "abc")}, NULL},
    {false, {WHOLE(""), CODE_PAGE_UTF8}, {NULL, 0}, &iid_blob_utf8},
    {false, {NULL, 0, CODE_PAGE_WIDE}, {NULL, 0}, &iid_blob_wide},
    {true, {BARE("abc"), CODE_PAGE_UTF8}, {WHOLE("abc")}, &iid_blob_utf8},
    {true, {WHOLE("abc"), CODE_PAGE_UTF8}, {WHOLE("abc")}, &iid_blob_utf8},
    {true, {BARE("abc"), CODE_PAGE_NONE}, {BARE("abc")}, NULL},
    {true, {BARE("abc"), 1252}, {BARE("abc")}, NULL},
    {true, {BARE(L"\uFEFFabc"), CODE_PAGE_WIDE}, {WHOLE(L"abc")}, &iid_blob_wide},
    {true, {BARE(""), CODE_PAGE_UTF8}, {NULL, 0}, &iid_blob_utf8},
    {true, {NULL, 0, CODE_PAGE_NONE}, {NULL, 0}, NULL},
};

static bool has_encoding(DxcBlob *blob, bool is_known, uint32_t code_page)
{
    /* The second shows a store that is too wide. */
    DxcBool flags[2] = {!is_known, true};
    uint32_t found = 1;
    return blob->methods->get_encoding(blob, flags, &found) == HRESULT_OK && flags[0] == is_known &&
           flags[1] && found == code_page;
}

static void check_creation(const struct Creation *row, void *self, DxcCreateBlob *create_blob)
{
    DxcBlob *blob = NULL;
    REQUIRE(create_blob(self, row->given.bytes, (uint32_t)row->given.size, row->given.code_page,
                        &blob) == HRESULT_OK);
    bool holds = EXPECT(blob_is(blob, row->held.bytes, row->held.size));
    holds &= EXPECT(has_encoding(blob, true, row->given.code_page) && reference_count(blob) == 1);
    holds &= EXPECT(has_interface(blob, &iid_blob) && has_interface(blob, &iid_blob_encoding));
    holds &= EXPECT(has_interface(blob, &iid_blob_utf8) == (row->string_iid == &iid_blob_utf8));
    holds &= EXPECT(has_interface(blob, &iid_blob_wide) == (row->string_iid == &iid_blob_wide));
    const char *pointer = blob->methods->get_buffer_pointer(blob);
    if (row->held.size) {
        const char *given_end = (const char *)row->given.bytes + row->given.size;
        holds &= EXPECT((pointer + row->held.size == given_end) == !row->is_copied);
    } else {
        holds &= EXPECT(!pointer);
    }
    if (row->string_iid) {
        holds &= EXPECT(blob->methods->get_string_length(blob) == (row->held.size ? 3 : 0));
        holds &= EXPECT(pointer ? blob->methods->get_string_pointer(blob) == pointer
                                : !*(const char *)blob->methods->get_string_pointer(blob));
    }
    if (!holds)
        (void)fprintf(stderr, "in row %d\n", (int)(row - creations));
    dxc_release(blob);
}

/* Whether the bytes convert to UTF8_TEXT and to WIDE_TEXT. */
static bool converts(const Client *client, const void *bytes, size_t size, uint32_t code_page)
{
    const DxcUtilsMethods *methods = client->utils->methods;
    DxcBlob *blob = NULL, *narrow = NULL, *wide = NULL;
    methods->create_blob_from_pinned(client->utils, bytes, (uint32_t)size, code_page, &blob);
    methods->get_blob_as_utf8(client->utils, blob, &narrow);
    methods->get_blob_as_wide(client->utils, blob, &wide);
    dxc_release(blob);
    bool holds = blob_is(narrow, WHOLE(UTF8_TEXT)) && has_encoding(narrow, true, CODE_PAGE_UTF8) &&
                 narrow->methods->get_string_length(narrow) == strlen(UTF8_TEXT) &&
                 blob_is(wide, WHOLE(WIDE_TEXT)) && has_encoding(wide, true, CODE_PAGE_WIDE) &&
                 wide->methods->get_string_length(wide) == wcslen(WIDE_TEXT);
    dxc_release(narrow);
    dxc_release(wide);
    return holds;
}

static void check_conversions(const Client *client, DxcLibrary *library)
{
    EXPECT(converts(client, BARE(UTF8_TEXT), CODE_PAGE_UTF8));
    EXPECT(converts(client, WHOLE(UTF8_TEXT), CODE_PAGE_UTF8));
    EXPECT(converts(client, BARE(UTF8_MARK UTF8_TEXT), CODE_PAGE_NONE));
    EXPECT(converts(client, WHOLE(WIDE_TEXT), CODE_PAGE_WIDE));
    EXPECT(converts(client, WHOLE(L"\uFEFF" WIDE_TEXT), CODE_PAGE_NONE));
    if (client->is_hlslc) {
        EXPECT(converts(client, BARE(WIDE_TEXT), CODE_PAGE_WIDE));
        EXPECT(converts(client, BARE("a\0\xE9\0\xAC\x20\x3D\xD8\0\xDE"), CODE_PAGE_UTF16));
        EXPECT(converts(client, BARE("\xFE\xFF\0a\0\xE9\x20\xAC\xD8\x3D\xDE\0"), CODE_PAGE_NONE));
    }

    DxcBlob *text = pin_string(client, "caf\xE9"), *string = NULL, *again = NULL;
    EXPECT(library->methods->get_blob_as_wide(library, text, &string) < 0 && !string);
    REQUIRE(library->methods->get_blob_as_utf8(library, text, &string) == HRESULT_OK);
    EXPECT(blob_is(string, WHOLE("caf\xE9")));
    EXPECT(library->methods->get_blob_as_utf8(library, string, &again) == HRESULT_OK);
    EXPECT(again == string && reference_count(string) == 2);
    dxc_release(again);
    dxc_release(string);
    dxc_release(text);
    EXPECT(library->methods->get_blob_as_utf8(library, NULL, &string) == HRESULT_NULL_POINTER);

    library->methods->create_blob_from_pinned(library, "abcde", 5, CODE_PAGE_WIDE, &text);
    EXPECT(library->methods->get_blob_as_wide(library, text, &string) == HRESULT_BAD_ENCODING);
    dxc_release(text);
#ifdef _WIN32
    library->methods->create_blob_from_pinned(library, BARE("caf\xE9"), 1252, &text);
    EXPECT(library->methods->get_blob_as_utf8(library, text, &string) == HRESULT_OK);
    EXPECT(blob_is(string, WHOLE("caf\xC3\xA9")));
    dxc_release(string);
    dxc_release(text);
#endif
}

static void check_slices(const Client *client, void *self, DxcSliceBlob *slice_blob)
{
    DxcBlob *whole = NULL, *slice = NULL;
    client->utils->methods->create_blob(client->utils, BARE("abcdef"), CODE_PAGE_UTF8, &whole);
    EXPECT(slice_blob(self, whole, 4, 4, &slice) == HRESULT_INVALID_ARGUMENT && !slice);
    EXPECT(slice_blob(self, whole, 4, UINT32_MAX, &slice) < 0 && !slice);
    EXPECT(slice_blob(self, NULL, 0, 1, &slice) == HRESULT_NULL_POINTER);
    EXPECT(slice_blob(self, whole, 0, 0, &slice) == HRESULT_OK && slice == whole);
    dxc_release(slice);
    REQUIRE(slice_blob(self, whole, 1, 3, &slice) == HRESULT_OK);
    EXPECT(whole->methods->unknown.release(whole) == 1);
    EXPECT(blob_is(slice, BARE("bcd")) && has_interface(slice, &iid_blob_encoding));
    EXPECT(has_encoding(slice, false, CODE_PAGE_NONE));
    dxc_release(slice);
}

static void check_files(void *self, DxcLoadFile *load_file)
{
    save_file(WIDE_TEXT L".txt", UTF8_TEXT ".txt", BARE(UTF8_MARK "one\r\n"));
    save_file(L"plain.txt", "plain.txt", BARE("two"));
    save_file(L"empty.txt", "empty.txt", BARE(""));
    DxcBlob *blob = NULL;
    REQUIRE(load_file(self, WIDE_TEXT L".txt", NULL, &blob) == HRESULT_OK);
    EXPECT(blob_is(blob, BARE(UTF8_MARK "one\r\n")) && has_encoding(blob, false, CODE_PAGE_NONE));
    dxc_release(blob);
    const uint32_t code_page = CODE_PAGE_UTF8;
    REQUIRE(load_file(self, L"plain.txt", &code_page, &blob) == HRESULT_OK);
    EXPECT(blob_is(blob, BARE("two")) && has_encoding(blob, true, CODE_PAGE_UTF8));
    dxc_release(blob);
    REQUIRE(load_file(self, L"empty.txt", NULL, &blob) == HRESULT_OK);
    EXPECT(blob_is(blob, NULL, 0));
    dxc_release(blob);
    EXPECT(load_file(self, L"missing.txt", NULL, &blob) == HRESULT_OF_SYSTEM_ERROR(2) && !blob);
    EXPECT(load_file(self, L".", NULL, &blob) < 0 && !blob);
    EXPECT(load_file(self, NULL, NULL, &blob) == HRESULT_NULL_POINTER);
}

void check_blobs(const Client *client)
{
    DxcUtils *utils = client->utils;
    DxcLibrary *library = create(client, &clsid_utils, &iid_library);
    for (size_t i = 0; i < sizeof creations / sizeof *creations; i++) {
        bool is_copied = creations[i].is_copied;
        check_creation(&creations[i], utils,
                       is_copied ? utils->methods->create_blob
                                 : utils->methods->create_blob_from_pinned);
        check_creation(&creations[i], library,
                       is_copied ? library->methods->create_blob
                                 : library->methods->create_blob_from_pinned);
    }
    check_conversions(client, library);
    check_slices(client, utils, utils->methods->create_blob_from_blob);
    check_slices(client, library, library->methods->create_blob_from_blob);
    check_files(utils, utils->methods->load_file);
    check_files(library, library->methods->load_file);
    dxc_release(library);
}
