/* DXC's binary interface, declared in C. An interface pointer points to a pointer to a table of
 * methods, and each method takes that pointer first. An interface that extends another only adds
 * methods at the end, so one table here stands for a whole family.
 *
 * No calling conventions are named, because only 32-bit Windows has more than one. */
#ifndef HLSLC_TOOLS_DXCOMPILER_INTERFACES_H
#define HLSLC_TOOLS_DXCOMPILER_INTERFACES_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#if defined(_WIN32) && !defined(_WIN64)
#error "dxcompiler.dll is for 64-bit Windows only"
#endif

/* ---- Numbers ---- */

/* COM's result code. Failures are negative. */
typedef int32_t Hresult;

#define HRESULT_OK ((Hresult)0)
#define HRESULT_NOT_IMPLEMENTED ((Hresult)0x80004001)
#define HRESULT_NO_INTERFACE ((Hresult)0x80004002)
#define HRESULT_NULL_POINTER ((Hresult)0x80004003)
#define HRESULT_FAILED ((Hresult)0x80004005)
#define HRESULT_NO_CLASS ((Hresult)0x80040154)
#define HRESULT_OUT_OF_MEMORY ((Hresult)0x8007000E)
#define HRESULT_INVALID_ARGUMENT ((Hresult)0x80070057)
#define HRESULT_FILE_TOO_LARGE ((Hresult)0x80AA0003)
#define HRESULT_BAD_ENCODING ((Hresult)0x80AA000C)
/* Takes an error number of Windows there, and an errno elsewhere. */
#define HRESULT_OF_SYSTEM_ERROR(number) ((Hresult)(0x80070000U | (0xFFFFU & (unsigned)(number))))

/* BOOL, as a method stores it through a pointer. Methods return one as an int, which also suits
 * the clients that declare it to be that on every system. */
#ifdef _WIN32
typedef int DxcBool;
#else
typedef bool DxcBool;
#endif

enum {
    CODE_PAGE_NONE = 0, /* binary data, or text that a byte-order mark may explain */
    CODE_PAGE_UTF16 = 1200,
    CODE_PAGE_UTF16_BIG_ENDIAN = 1201,
    CODE_PAGE_UTF32 = 12000,
    CODE_PAGE_UTF32_BIG_ENDIAN = 12001,
    CODE_PAGE_UTF8 = 65001,
    CODE_PAGE_WIDE = sizeof(wchar_t) == 2 ? CODE_PAGE_UTF16 : CODE_PAGE_UTF32,
};

typedef enum DxcOutputKind {
    DXC_OUTPUT_NONE = 0,
    DXC_OUTPUT_OBJECT = 1,
    DXC_OUTPUT_ERRORS = 2,
    DXC_OUTPUT_PDB = 3,
    DXC_OUTPUT_DISASSEMBLY = 5,
    DXC_OUTPUT_HLSL = 6,
    DXC_OUTPUT_TEXT = 7,
    DXC_OUTPUT_REFLECTION = 8,
    DXC_OUTPUT_REMARKS = 11,
    DXC_OUTPUT_KIND_COUNT = 14,
} DxcOutputKind;

/* ---- Identifiers ---- */

typedef struct Guid {
    uint32_t first;
    uint16_t second, third;
    uint8_t bytes[8];
} Guid;

/* Takes the groups of digits as they are usually written, with the last two joined. */
#define GUID_BYTE(number, index) (uint8_t)((uint64_t)(number) >> (56 - 8 * (index)) & 0xFF)
#define GUID_CONSTANT(name, first, second, third, rest)                                            \
    static const Guid name = {first,                                                               \
                              second,                                                              \
                              third,                                                               \
                              {GUID_BYTE(rest, 0), GUID_BYTE(rest, 1), GUID_BYTE(rest, 2),         \
                               GUID_BYTE(rest, 3), GUID_BYTE(rest, 4), GUID_BYTE(rest, 5),         \
                               GUID_BYTE(rest, 6), GUID_BYTE(rest, 7)}}

/* clang-format off */
GUID_CONSTANT(clsid_compiler,       0x73E22D93, 0xE6CE, 0x47F3, 0xB5BFF0664F39C1B0);
GUID_CONSTANT(clsid_arguments,      0x3E56AE82, 0x224D, 0x470F, 0xA1A1FE3016EE9F9D);
GUID_CONSTANT(clsid_utils,          0x6245D6AF, 0x66E0, 0x48FD, 0x80B44D271796748C);
GUID_CONSTANT(clsid_validator,      0x8CA3E215, 0xF728, 0x4CF3, 0x8CDD88AF917587A1);
/* The compiler again, under a name that DXC lacks. It tells the two libraries apart. */
GUID_CONSTANT(clsid_hlslc,          0x5B0C7E31, 0x94AD, 0x4F62, 0xB8D30A6E1C57F249);

GUID_CONSTANT(iid_unknown,          0x00000000, 0x0000, 0x0000, 0xC000000000000046);
GUID_CONSTANT(iid_no_marshal,       0xECC8691B, 0xC1DB, 0x4DC0, 0x855E65F6C551AF49);
GUID_CONSTANT(iid_blob,             0x8BA5FB08, 0x5195, 0x40E2, 0xAC580D989C3A0102);
GUID_CONSTANT(iid_blob_encoding,    0x7241D424, 0x2646, 0x4191, 0x97C098E96E42FC68);
GUID_CONSTANT(iid_blob_utf8,        0x3DA636C9, 0xBA71, 0x4024, 0xA30130CBF125305B);
GUID_CONSTANT(iid_blob_wide,        0xA3F84EAB, 0x0FAA, 0x497E, 0xA39CEE6ED60B2D84);
GUID_CONSTANT(iid_include_handler,  0x7F61FC7D, 0x950D, 0x467F, 0xB3E33C02FB49187C);
GUID_CONSTANT(iid_arguments,        0x73EFFE2A, 0x70DC, 0x45F8, 0x9690EFF64C02429D);
GUID_CONSTANT(iid_operation_result, 0xCEDB484A, 0xD4E9, 0x445A, 0xB991CA21CA157DC2);
GUID_CONSTANT(iid_result,           0x58346CDA, 0xDDE7, 0x4497, 0x94616F87AF5E0659);
GUID_CONSTANT(iid_compiler,         0x8C210BF3, 0x011F, 0x4422, 0x8D706F9ACB8DB617);
GUID_CONSTANT(iid_compiler2,        0xA005A9D9, 0xB8BB, 0x4594, 0xB5C90E633BEC4D37);
GUID_CONSTANT(iid_compiler3,        0x228B4687, 0x5A6A, 0x4730, 0x900C9702B2203F54);
GUID_CONSTANT(iid_library,          0xE5204DC7, 0xD18C, 0x4C3C, 0xBDFB851673980FE7);
GUID_CONSTANT(iid_utils,            0x4605C4CB, 0x2019, 0x492A, 0xADA465F20BB7D67F);
GUID_CONSTANT(iid_validator,        0xA6E82BD2, 0x1FD7, 0x4826, 0x98112857E797F49A);
GUID_CONSTANT(iid_validator2,       0x458E1FD1, 0xB1B2, 0x4750, 0xA6E19C10F03BED92);
GUID_CONSTANT(iid_version_info,     0xB04F5B50, 0x2059, 0x4F12, 0xA8FFA1E0CDE1CC7E);
GUID_CONSTANT(iid_version_info2,    0xFB6904C4, 0x42F0, 0x4B62, 0x9C46983AF7DA7C83);
GUID_CONSTANT(iid_version_info3,    0x5E13E843, 0x9D25, 0x473C, 0x9AD203B2D0B44B1E);
/* clang-format on */

/* ---- Interfaces ---- */

#define DXC_INTERFACE(Name)                                                                        \
    typedef struct Name {                                                                          \
        const struct Name##Methods *methods;                                                       \
    } Name

DXC_INTERFACE(DxcUnknown);        /* IUnknown */
DXC_INTERFACE(DxcHeap);           /* IMalloc */
DXC_INTERFACE(DxcBlob);           /* IDxcBlob, IDxcBlobEncoding, IDxcBlobUtf8 and IDxcBlobWide */
DXC_INTERFACE(DxcIncludeHandler); /* IDxcIncludeHandler */
DXC_INTERFACE(DxcArguments);      /* IDxcCompilerArgs */
DXC_INTERFACE(DxcResult);         /* IDxcOperationResult and IDxcResult */
DXC_INTERFACE(DxcCompiler2);      /* IDxcCompiler and IDxcCompiler2 */
DXC_INTERFACE(DxcCompiler3);      /* IDxcCompiler3 */
DXC_INTERFACE(DxcLibrary);        /* IDxcLibrary */
DXC_INTERFACE(DxcUtils);          /* IDxcUtils */
DXC_INTERFACE(DxcValidator);      /* IDxcValidator and IDxcValidator2 */
DXC_INTERFACE(DxcVersionInfo);    /* IDxcVersionInfo and IDxcVersionInfo2 */
DXC_INTERFACE(DxcVersionInfo3);   /* IDxcVersionInfo3 */

typedef struct DxcBuffer {
    const void *bytes;
    size_t size;
    uint32_t code_page;
} DxcBuffer;

typedef struct DxcDefine {
    const wchar_t *name;
    const wchar_t *value; /* may be NULL */
} DxcDefine;

/* Every table starts with these. */
typedef struct DxcUnknownMethods {
    Hresult (*query_interface)(void *self, const Guid *iid, void **object);
    unsigned long (*add_ref)(void *self);
    unsigned long (*release)(void *self);
} DxcUnknownMethods;

typedef struct DxcHeapMethods {
    DxcUnknownMethods unknown;
    void *(*allocate)(DxcHeap *self, size_t size);
    void *(*reallocate)(DxcHeap *self, void *block, size_t size);
    void (*release_block)(DxcHeap *self, void *block);
    /* Three more follow, which the library does not call. */
} DxcHeapMethods;

typedef struct DxcBlobMethods {
    DxcUnknownMethods unknown;
    void *(*get_buffer_pointer)(DxcBlob *self);
    size_t (*get_buffer_size)(DxcBlob *self);
    /* From IDxcBlobEncoding on. */
    Hresult (*get_encoding)(DxcBlob *self, DxcBool *is_known, uint32_t *code_page);
    /* Only in IDxcBlobUtf8 and IDxcBlobWide, whose buffers are empty or end in a terminator. */
    const void *(*get_string_pointer)(DxcBlob *self);
    size_t (*get_string_length)(DxcBlob *self);
} DxcBlobMethods;

typedef struct DxcIncludeHandlerMethods {
    DxcUnknownMethods unknown;
    Hresult (*load_source)(DxcIncludeHandler *self, const wchar_t *path, DxcBlob **source);
} DxcIncludeHandlerMethods;

typedef struct DxcArgumentsMethods {
    DxcUnknownMethods unknown;
    const wchar_t **(*get_arguments)(DxcArguments *self);
    uint32_t (*get_count)(DxcArguments *self);
    Hresult (*add_arguments)(DxcArguments *self, const wchar_t **words, uint32_t count);
    Hresult (*add_arguments_utf8)(DxcArguments *self, const char **words, uint32_t count);
    Hresult (*add_defines)(DxcArguments *self, const DxcDefine *defines, uint32_t count);
} DxcArgumentsMethods;

typedef struct DxcResultMethods {
    DxcUnknownMethods unknown;
    Hresult (*get_status)(DxcResult *self, Hresult *status);
    Hresult (*get_result)(DxcResult *self, DxcBlob **primary_output);
    Hresult (*get_error_buffer)(DxcResult *self, DxcBlob **errors);
    /* Only in IDxcResult. */
    int (*has_output)(DxcResult *self, DxcOutputKind kind);
    Hresult (*get_output)(DxcResult *self, DxcOutputKind kind, const Guid *iid, void **output,
                          DxcBlob **name);
    uint32_t (*get_output_count)(DxcResult *self);
    DxcOutputKind (*get_output_by_index)(DxcResult *self, uint32_t index);
    DxcOutputKind (*primary_output)(DxcResult *self);
} DxcResultMethods;

typedef struct DxcCompiler2Methods {
    DxcUnknownMethods unknown;
    Hresult (*compile)(DxcCompiler2 *self, DxcBlob *source, const wchar_t *name,
                       const wchar_t *entry, const wchar_t *profile, const wchar_t **words,
                       uint32_t word_count, const DxcDefine *defines, uint32_t define_count,
                       DxcIncludeHandler *handler, DxcResult **result);
    Hresult (*preprocess)(DxcCompiler2 *self, DxcBlob *source, const wchar_t *name,
                          const wchar_t **words, uint32_t word_count, const DxcDefine *defines,
                          uint32_t define_count, DxcIncludeHandler *handler, DxcResult **result);
    Hresult (*disassemble)(DxcCompiler2 *self, DxcBlob *program, DxcBlob **assembly);
    /* Only in IDxcCompiler2. */
    Hresult (*compile_with_debug)(DxcCompiler2 *self, DxcBlob *source, const wchar_t *name,
                                  const wchar_t *entry, const wchar_t *profile,
                                  const wchar_t **words, uint32_t word_count,
                                  const DxcDefine *defines, uint32_t define_count,
                                  DxcIncludeHandler *handler, DxcResult **result,
                                  wchar_t **pdb_name, DxcBlob **pdb);
} DxcCompiler2Methods;

typedef struct DxcCompiler3Methods {
    DxcUnknownMethods unknown;
    Hresult (*compile)(DxcCompiler3 *self, const DxcBuffer *source, const wchar_t **words,
                       uint32_t word_count, DxcIncludeHandler *handler, const Guid *iid,
                       void **result);
    Hresult (*disassemble)(DxcCompiler3 *self, const DxcBuffer *program, const Guid *iid,
                           void **result);
} DxcCompiler3Methods;

/* IDxcLibrary and IDxcUtils have these methods in common, in different orders. */
typedef Hresult DxcSliceBlob(void *self, DxcBlob *whole, uint32_t offset, uint32_t size,
                             DxcBlob **blob);
typedef Hresult DxcCreateBlob(void *self, const void *bytes, uint32_t size, uint32_t code_page,
                              DxcBlob **blob);
typedef Hresult DxcMoveToBlob(void *self, const void *bytes, DxcHeap *heap, uint32_t size,
                              uint32_t code_page, DxcBlob **blob);
typedef Hresult DxcLoadFile(void *self, const wchar_t *path, const uint32_t *code_page,
                            DxcBlob **blob);
typedef Hresult DxcCreateStream(void *self, DxcBlob *blob, void **stream);
typedef Hresult DxcCreateIncludeHandler(void *self, DxcIncludeHandler **handler);
typedef Hresult DxcConvertBlob(void *self, DxcBlob *text, DxcBlob **converted);

typedef struct DxcLibraryMethods {
    DxcUnknownMethods unknown;
    Hresult (*set_malloc)(DxcLibrary *self, DxcHeap *heap);
    DxcSliceBlob *create_blob_from_blob;
    DxcLoadFile *load_file;
    DxcCreateBlob *create_blob_from_pinned;
    DxcCreateBlob *create_blob;
    DxcMoveToBlob *move_to_blob;
    DxcCreateIncludeHandler *create_default_include_handler;
    DxcCreateStream *create_stream;
    DxcConvertBlob *get_blob_as_utf8;
    DxcConvertBlob *get_blob_as_wide;
} DxcLibraryMethods;

typedef struct DxcUtilsMethods {
    DxcUnknownMethods unknown;
    DxcSliceBlob *create_blob_from_blob;
    DxcCreateBlob *create_blob_from_pinned;
    DxcMoveToBlob *move_to_blob;
    DxcCreateBlob *create_blob;
    DxcLoadFile *load_file;
    DxcCreateStream *create_stream;
    DxcCreateIncludeHandler *create_default_include_handler;
    DxcConvertBlob *get_blob_as_utf8;
    DxcConvertBlob *get_blob_as_wide;
    Hresult (*get_dxil_container_part)(DxcUtils *self, const DxcBuffer *container, uint32_t kind,
                                       void **part, uint32_t *size);
    Hresult (*create_reflection)(DxcUtils *self, const DxcBuffer *container, const Guid *iid,
                                 void **reflection);
    Hresult (*build_arguments)(DxcUtils *self, const wchar_t *name, const wchar_t *entry,
                               const wchar_t *profile, const wchar_t **words, uint32_t word_count,
                               const DxcDefine *defines, uint32_t define_count,
                               DxcArguments **arguments);
    Hresult (*get_pdb_contents)(DxcUtils *self, DxcBlob *pdb, DxcBlob **hash, DxcBlob **container);
} DxcUtilsMethods;

typedef struct DxcValidatorMethods {
    DxcUnknownMethods unknown;
    Hresult (*validate)(DxcValidator *self, DxcBlob *program, uint32_t flags, DxcResult **result);
    /* Only in IDxcValidator2. */
    Hresult (*validate_with_debug)(DxcValidator *self, DxcBlob *program, uint32_t flags,
                                   DxcBuffer *bitcode, DxcResult **result);
} DxcValidatorMethods;

/* The caller frees the strings from these two with CoTaskMemFree, which is free() off Windows. */
typedef struct DxcVersionInfoMethods {
    DxcUnknownMethods unknown;
    Hresult (*get_version)(DxcVersionInfo *self, uint32_t *major, uint32_t *minor);
    Hresult (*get_flags)(DxcVersionInfo *self, uint32_t *flags);
    /* Only in IDxcVersionInfo2. */
    Hresult (*get_commit_info)(DxcVersionInfo *self, uint32_t *count, char **hash);
} DxcVersionInfoMethods;

typedef struct DxcVersionInfo3Methods {
    DxcUnknownMethods unknown;
    Hresult (*get_custom_version_string)(DxcVersionInfo3 *self, char **version);
} DxcVersionInfo3Methods;

#ifdef _WIN32
#define DXC_EXPORT __declspec(dllexport)
#else
#define DXC_EXPORT __attribute__((visibility("default")))
#endif

/* The library's two exports. */
typedef Hresult DxcCreateInstanceFunction(const Guid *clsid, const Guid *iid, void **object);
typedef Hresult DxcCreateInstance2Function(DxcHeap *heap, const Guid *clsid, const Guid *iid,
                                           void **object);

/* ---- IUnknown's methods, on any interface ---- */

/* `object` is the address of an interface pointer. */
static inline Hresult dxc_query(void *self, const Guid *iid, void *object)
{
    return ((DxcUnknown *)self)->methods->query_interface(self, iid, object);
}

/* These two do nothing to NULL. */
static inline void dxc_retain(void *self)
{
    if (self)
        ((DxcUnknown *)self)->methods->add_ref(self);
}

static inline void dxc_release(void *self)
{
    if (self)
        ((DxcUnknown *)self)->methods->release(self);
}

#endif
