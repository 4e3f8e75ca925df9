/* Clients choose flags by the version's numbers, so those are DXC's. They key caches of modules on
 * its strings, so those are hlslc's. */
#include "tools/dxcompiler/version.h"

#include <string.h>

#include "hlslc.h"

/* The same as __DXC_VERSION_MAJOR and __DXC_VERSION_MINOR. */
enum { DXC_MAJOR = 1, DXC_MINOR = 9 };

static Hresult give_string(const char *string, char **copy)
{
    if (!copy)
        return HRESULT_INVALID_ARGUMENT;
    size_t size = strlen(string) + 1;
    *copy = heap_allocate(NULL, size);
    if (!*copy)
        return HRESULT_OUT_OF_MEMORY;
    memcpy(*copy, string, size);
    return HRESULT_OK;
}

static Hresult give_number(uint32_t number, uint32_t *place)
{
    if (!place)
        return HRESULT_INVALID_ARGUMENT;
    *place = number;
    return HRESULT_OK;
}

static Hresult get_version(DxcVersionInfo *self, uint32_t *major, uint32_t *minor)
{
    (void)self;
    Hresult code = give_number(DXC_MAJOR, major);
    return code < 0 ? code : give_number(DXC_MINOR, minor);
}

static Hresult get_flags(DxcVersionInfo *self, uint32_t *flags)
{
    (void)self;
    return give_number(0, flags);
}

static Hresult get_commit_info(DxcVersionInfo *self, uint32_t *count, char **hash)
{
    (void)self;
    Hresult code = give_number(0, count);
    return code < 0 ? code : give_string(HLSLC_VERSION, hash);
}

static Hresult get_custom_version_string(DxcVersionInfo3 *self, char **version)
{
    (void)self;
    return give_string("hlslc " HLSLC_VERSION, version);
}

const DxcVersionInfoMethods version_info_methods = {OBJECT_METHODS, get_version, get_flags,
                                                    get_commit_info};

const DxcVersionInfo3Methods version_info3_methods = {OBJECT_METHODS, get_custom_version_string};

static Hresult validate(DxcValidator *self, DxcBlob *program, uint32_t flags, DxcResult **result)
{
    (void)self, (void)program, (void)flags;
    if (result)
        *result = NULL;
    return HRESULT_NOT_IMPLEMENTED;
}

static Hresult validate_with_debug(DxcValidator *self, DxcBlob *program, uint32_t flags,
                                   DxcBuffer *bitcode, DxcResult **result)
{
    (void)bitcode;
    return validate(self, program, flags, result);
}

static const DxcValidatorMethods validator_methods = {OBJECT_METHODS, validate,
                                                      validate_with_debug};

const Class validator_class = {sizeof(Object),
                               NULL,
                               {{&validator_methods, {&iid_validator, &iid_validator2}},
                                {&version_info_methods, {&iid_version_info}}}};
