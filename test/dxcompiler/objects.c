/* Classes, their interfaces and reference counts, versions, and lists of arguments. */
#include "test/dxcompiler/client.h"

static void check_creation(const Client *client)
{
    void *object = &object;
    EXPECT(client->create_instance(&iid_blob, &iid_unknown, &object) == HRESULT_NO_CLASS &&
           !object);
    object = &object;
    EXPECT(client->create_instance(&clsid_utils, &iid_blob, &object) == HRESULT_NO_INTERFACE &&
           !object);
    EXPECT(client->create_instance(&clsid_utils, &iid_utils, NULL) == HRESULT_NULL_POINTER);
    EXPECT(client->create_instance2(NULL, &clsid_utils, &iid_library, &object) == HRESULT_OK);
    EXPECT(((DxcLibrary *)object)->methods->set_malloc(object, NULL) == HRESULT_NOT_IMPLEMENTED);
    EXPECT(dxc_query(object, &iid_utils, NULL) == HRESULT_NULL_POINTER);
    dxc_release(object);
}

/* All the interfaces lead to each other and to one IUnknown, and share one count. */
static void check_class(const Client *client, const Guid *clsid, const Guid *const *iids)
{
    for (const Guid *const *first = iids; *first; first++) {
        DxcUnknown *object = create(client, clsid, *first);
        EXPECT(reference_count(object) == 1);
        void *identity = NULL;
        EXPECT(dxc_query(object, &iid_unknown, &identity) == HRESULT_OK);
        for (const Guid *const *second = iids; *second; second++) {
            void *other = NULL, *other_identity = NULL;
            REQUIRE(dxc_query(object, *second, &other) == HRESULT_OK);
            EXPECT(dxc_query(other, &iid_unknown, &other_identity) == HRESULT_OK);
            EXPECT(other_identity == identity && reference_count(other) == 4);
            dxc_release(other_identity);
            dxc_release(other);
        }
        EXPECT(!has_interface(object, &iid_result));
        dxc_release(identity);
        EXPECT(object->methods->release(object) == 0);
    }
}

#define IIDS(...) ((const Guid *const[]){__VA_ARGS__, NULL})

static void check_versions(const Client *client)
{
    DxcVersionInfo *info = create(client, &clsid_compiler, &iid_version_info);
    uint32_t major = 0, minor = 0, flags = 1;
    EXPECT(info->methods->get_version(info, &major, &minor) == HRESULT_OK);
    EXPECT(major == 1 && minor == 9);
    EXPECT(info->methods->get_version(info, NULL, &minor) == HRESULT_INVALID_ARGUMENT);
    EXPECT(info->methods->get_flags(info, &flags) == HRESULT_OK && flags == 0);
    dxc_release(info);
    EXPECT(ends_with(
        compile(client, "[__DXC_VERSION_MAJOR,__DXC_VERSION_MINOR]", SPIRV_WORDS(L"-P", L"a.hlsl")),
        HRESULT_OK, DXC_OUTPUT_HLSL, "[1,9]"));

    info = create(client, &clsid_validator, &iid_version_info);
    EXPECT(info->methods->get_version(info, &major, &minor) == HRESULT_OK);
    EXPECT(major == 1 && minor == 9);
    dxc_release(info);

    char *text = NULL;
    DxcVersionInfo3 *info3 = create(client, &clsid_compiler, &iid_version_info3);
    REQUIRE(info3->methods->get_custom_version_string(info3, &text) == HRESULT_OK);
    EXPECT((strstr(text, "hlslc") != NULL) == client->is_hlslc);
    free_string(text);
    /* DXC has this interface only if it was built in a clone. */
    if (dxc_query(info3, &iid_version_info2, &info) >= 0) {
        REQUIRE(info->methods->get_commit_info(info, &flags, &text) == HRESULT_OK);
        EXPECT(strlen(text) > 0);
        free_string(text);
        dxc_release(info);
    } else {
        EXPECT(!client->is_hlslc);
    }
    dxc_release(info3);
}

static bool list_is(DxcArguments *list, const wchar_t **words)
{
    bool is_same = list->methods->get_count(list) == count_words(words);
    for (size_t i = 0; is_same && words[i]; i++)
        is_same = wcscmp(list->methods->get_arguments(list)[i], words[i]) == 0;
    return is_same;
}

static void check_arguments(const Client *client)
{
    DxcUtils *utils = client->utils;
    const wchar_t **words = WORDS(L"-E", L"old", L"/Tcs_6_0", L"-Zi");
    const DxcDefine defines[] = {{L"A", L"2"}, {L"B", NULL}, {L"C", L""}};
    DxcArguments *list = NULL;
    REQUIRE(utils->methods->build_arguments(utils, L"a.hlsl", L"new", L"ps_6_0", words, 4, defines,
                                            3, &list) == HRESULT_OK);
    EXPECT(list_is(list, WORDS(L"a.hlsl", L"-E", L"new", L"-T", L"ps_6_0", L"-Zi", L"-D", L"A=2",
                               L"-D", L"B", L"-D", L"C=")));
    dxc_release(list);
    REQUIRE(utils->methods->build_arguments(utils, NULL, L"", NULL, words, 4, NULL, 0, &list) ==
            HRESULT_OK);
    EXPECT(list_is(list, words));
    dxc_release(list);

    list = create(client, &clsid_arguments, &iid_arguments);
    wchar_t changing[] = L"-O0";
    EXPECT(list->methods->add_arguments(list, WORDS(changing), 1) == HRESULT_OK);
    changing[2] = L'3';
    const char *narrow[] = {"\xC3\xA9\xF0\x9F\x98\x80"};
    EXPECT(list->methods->add_arguments_utf8(list, narrow, 1) == HRESULT_OK);
    EXPECT(list->methods->add_defines(list, defines, 1) == HRESULT_OK);
    EXPECT(list_is(list, WORDS(L"-O0", L"\u00E9\U0001F600", L"-D", L"A=2")));
    for (int i = 0; i < 100; i++)
        EXPECT(list->methods->add_arguments(list, words, 4) == HRESULT_OK);
    EXPECT(list->methods->get_count(list) == 404);
    EXPECT(wcscmp(list->methods->get_arguments(list)[0], L"-O0") == 0);
    EXPECT(wcscmp(list->methods->get_arguments(list)[403], L"-Zi") == 0);
    dxc_release(list);
}

void check_objects(const Client *client)
{
    check_creation(client);
    check_class(client, &clsid_compiler,
                IIDS(&iid_compiler3, &iid_compiler2, &iid_compiler, &iid_version_info,
                     &iid_version_info3, &iid_unknown, &iid_no_marshal));
    check_class(client, &clsid_utils, IIDS(&iid_utils, &iid_library));
    check_class(client, &clsid_arguments, IIDS(&iid_arguments));
    check_class(client, &clsid_validator, IIDS(&iid_validator, &iid_validator2, &iid_version_info));
    check_versions(client);
    check_arguments(client);
}
