/* hlslc compiles HLSL 2021 to SPIR-V for Vulkan. This header is the whole public API.
 *
 *     const char *args[] = {"-T", "ps_6_0", "-E", "main"};
 *     hlslc_request request = HLSLC_REQUEST_INIT;
 *     request.path = "shader.hlsl";
 *     request.args = args;
 *     request.arg_count = 4;
 *
 *     hlslc_result *result = hlslc_compile(&request);
 *     size_t word_count;
 *     const uint32_t *words = hlslc_result_spirv(result, &word_count);
 *     if (!words)
 *         fputs(hlslc_result_messages(result), stderr);
 *     hlslc_result_free(result);
 *
 * Any number of threads may compile at once, each with 1 MB of stack. The library never prints,
 * exits, writes a file or depends on the locale. Strings are UTF-8 and end in NUL.
 *
 * Later versions only add: functions, enum values, and fields at the end of hlslc_request and of
 * the structs that the library returns by pointer. Never allocate or index those yourself. */
#ifndef HLSLC_H
#define HLSLC_H

#include <stddef.h>
#include <stdint.h>

#define HLSLC_VERSION "0.1.0"

#ifndef HLSLC_API
#if defined(_WIN32) && defined(HLSLC_BUILDING) && defined(DLL_EXPORT)
#define HLSLC_API __declspec(dllexport)
#elif defined(__GNUC__) && !defined(_WIN32)
#define HLSLC_API __attribute__((visibility("default")))
#else
#define HLSLC_API
#endif
#endif

#ifdef __cplusplus
extern "C" {
#endif

/* The HLSLC_VERSION of the library in use. The string is static. */
HLSLC_API const char *hlslc_version(void);

/* ---- Memory and files ---- */

/* Where a compile gets its memory. `allocate` returns a block aligned for any type, or NULL.
 * `release` gets the size that was asked for. */
typedef struct hlslc_allocator {
    void *(*allocate)(void *user, size_t size);
    void (*release)(void *user, void *block, size_t size);
    void *user;
} hlslc_allocator;

typedef enum hlslc_read_status {
    HLSLC_READ_OK = 0,
    HLSLC_READ_NOT_FOUND = 1, /* the search goes on in the next include folder */
    HLSLC_READ_DENIED = 2,
    HLSLC_READ_FAILED = 3,
    HLSLC_READ_FROM_DISK = 4 /* the library reads this path itself, as `file_access` allows */
} hlslc_read_status;

/* Supplies a file. It is called on the compiling thread, once for each place that is searched, with
 * the folder and the name already joined. The bytes need no terminator. They stay the host's, and
 * must last until the next call or the end of hlslc_compile, whichever is first. */
typedef hlslc_read_status (*hlslc_read_function)(void *user, const char *path, const char **bytes,
                                                 size_t *size);

/* What an #include or a __has_include asks for. It lasts as long as the callback runs. */
typedef struct hlslc_include {
    const char *name;     /* as written between the quotes or the angle brackets */
    const char *includer; /* the file that asks, spelt as hlslc_result_file gives it */
    int is_angled;
} hlslc_include;

typedef enum hlslc_resolve_status {
    HLSLC_RESOLVE_SEARCH = 0, /* the library searches, as it does without the callback */
    HLSLC_RESOLVE_FOUND = 1,
    HLSLC_RESOLVE_NOT_FOUND = 2
} hlslc_resolve_status;

/* Says which file an include means, in place of the search through folders. With
 * HLSLC_RESOLVE_FOUND it sets `*path`, which is then read as any other path is and names the file
 * from there on. The path must last until the next callback or the end of hlslc_compile. */
typedef hlslc_resolve_status (*hlslc_resolve_function)(void *user, const hlslc_include *include,
                                                       const char **path);

/* Which files the library may read by itself. */
typedef enum hlslc_file_access {
    HLSLC_FILES_ANY = 0,
    HLSLC_FILES_NONE = 1,
    HLSLC_FILES_IN_FOLDERS = 2 /* judged after `..` and symbolic links are resolved */
} hlslc_file_access;

/* Spares compiles the work that earlier ones did, and changes no result. It remembers what was read
 * from disk and what was not found, and the checked declarations of headers. Threads may share one.
 * It sees a change in bytes that the host supplies, but not one on disk: see hlslc_cache_forget. */
typedef struct hlslc_cache hlslc_cache;

/* Returns NULL when memory runs out. `allocator` is copied, and is called from every thread that
 * uses the cache. NULL stands for malloc. */
HLSLC_API hlslc_cache *hlslc_cache_new(const hlslc_allocator *allocator);

/* Says that a file on disk has changed, appeared or gone, or with a NULL `path` that any may have.
 * It covers every path that ends in the same name. Later compiles read the file again, and redo
 * only what follows from a change in its bytes. Compiles may be running. Does nothing to NULL. */
HLSLC_API void hlslc_cache_forget(hlslc_cache *cache, const char *path);

/* Bounds the memory that the cache keeps between compiles, which is 256 MB unless this is called.
 * What a running compile or a living analysis has added is counted when it ends. Compiles may be
 * running. Does nothing to NULL. */
HLSLC_API void hlslc_cache_set_limit(hlslc_cache *cache, size_t bytes);

/* No compile may still be using the cache; results and analyses may outlive it. Does nothing to
 * NULL. */
HLSLC_API void hlslc_cache_free(hlslc_cache *cache);

/* ---- Compiling ---- */

/* Bits of hlslc_request.features. */
enum {
    HLSLC_FEATURE_COLOR = 1, /* messages have terminal colours, unless the flags say otherwise */
    HLSLC_FEATURE_BATCH = 2, /* the host acts on hlslc_result_batch; else --batch is an error */
    HLSLC_FEATURE_REFLECTION = 4, /* the result has hlslc_result_reflection */
    /* The warnings of -Wall are on, as in an analysis, but -WX does not make errors of them. */
    HLSLC_FEATURE_EXTRA_WARNINGS = 8
};

/* Start from HLSLC_REQUEST_INIT. Nothing it points to need outlast hlslc_compile. */
typedef struct hlslc_request {
    size_t size; /* of this struct, as the host was compiled */

    /* The main file's bytes, which need no terminator. If NULL, it is read as includes are. */
    const char *source;
    size_t source_size;
    /* Names the main file in messages and places its includes. If NULL, the args may name it. */
    const char *path;

    /* The command's arguments, without the program's name. */
    const char *const *args;
    size_t arg_count;
    /* NULL, or more arguments in one string, split as a response file is. */
    const char *command_line;

    const hlslc_allocator *allocator; /* NULL for malloc; in use until the result is freed */
    hlslc_read_function read_file;    /* NULL to read from disk */
    void *read_user;
    hlslc_cache *cache; /* may be NULL */

    uint32_t features;
    uint32_t file_access;       /* an hlslc_file_access */
    const char *const *folders; /* for HLSLC_FILES_IN_FOLDERS; their subfolders count too */
    size_t folder_count;

    hlslc_resolve_function resolve_include; /* NULL to search for every include */
    void *resolve_user;
} hlslc_request;

#define HLSLC_REQUEST_INIT                                                                         \
    {                                                                                              \
        sizeof(hlslc_request), NULL, 0, NULL, NULL, 0, NULL, NULL, NULL, NULL, NULL, 0, 0, NULL,   \
            0, NULL, NULL                                                                          \
    }

/* Owns all that the functions below return, until it is freed. It never changes, so threads may
 * read it at once. */
typedef struct hlslc_result hlslc_result;

/* Never returns NULL, even when no memory can be had. Pass the result to hlslc_result_free. */
HLSLC_API hlslc_result *hlslc_compile(const hlslc_request *request);

/* Does nothing to NULL. */
HLSLC_API void hlslc_result_free(hlslc_result *result);

/* Every value but HLSLC_OK is a failure, and comes with at least one error. */
typedef enum hlslc_status {
    HLSLC_OK = 0,
    HLSLC_FAILED = 1,      /* the source is wrong, or could not be read */
    HLSLC_BAD_REQUEST = 2, /* the flags or the request are wrong */
    HLSLC_OUT_OF_MEMORY = 3
} hlslc_status;

HLSLC_API hlslc_status hlslc_result_status(const hlslc_result *result);

/* The module, or NULL after a failure or under flags that make none. `word_count` may be NULL. */
HLSLC_API const uint32_t *hlslc_result_spirv(const hlslc_result *result, size_t *word_count);

/* The text made under -P, or else NULL. `size`, which may be NULL, leaves out the terminator. */
HLSLC_API const char *hlslc_result_preprocessed(const hlslc_result *result, size_t *size);

/* The files that the compile depends on, also after a failure: the main file, includes in the order
 * first read, then response files. NULL past the last. */
HLSLC_API size_t hlslc_result_file_count(const hlslc_result *result);
HLSLC_API const char *hlslc_result_file(const hlslc_result *result, size_t index);

/* The paths that were tried for includes and gave no file, in that order, also after a failure. A
 * file that appears at one of them may change the result. NULL past the last. */
HLSLC_API size_t hlslc_result_missing_file_count(const hlslc_result *result);
HLSLC_API const char *hlslc_result_missing_file(const hlslc_result *result, size_t index);

/* ---- Diagnostics ---- */

/* Lines and columns count from 1, columns in bytes of UTF-8, and the end is just past the range.
 * `file` and the lines follow #line, except in an edit. With no place, `file` is NULL and the
 * numbers are 0. */
typedef struct hlslc_range {
    const char *file;
    uint32_t line, column;
    uint32_t end_line, end_column;
    uint32_t offset, end_offset; /* in the file's text as UTF-8, after any byte-order mark */
} hlslc_range;

typedef enum hlslc_severity { HLSLC_SEVERITY_ERROR = 1, HLSLC_SEVERITY_WARNING = 2 } hlslc_severity;

typedef struct hlslc_note {
    const hlslc_range *range; /* never NULL */
    const char *message;
} hlslc_note;

/* Replaces the text of `range`, which is empty for an insertion. */
typedef struct hlslc_edit {
    const hlslc_range *range; /* never NULL */
    const char *replacement;
} hlslc_edit;

typedef struct hlslc_diagnostic {
    hlslc_severity severity;
    const char *name;         /* of its kind, such as "no-member"; -Wno-NAME takes a warning's */
    const hlslc_range *range; /* never NULL */
    const char *message;
    const hlslc_note *const *notes;
    size_t note_count;
    const hlslc_edit *const *edits; /* together they make one fix */
    size_t edit_count;
    int edits_are_guess; /* as a spelling suggestion is; ask before applying them */
} hlslc_diagnostic;

/* In the order found. NULL past the last. */
HLSLC_API size_t hlslc_result_diagnostic_count(const hlslc_result *result);
HLSLC_API const hlslc_diagnostic *hlslc_result_diagnostic(const hlslc_result *result, size_t index);

/* All the diagnostics as text, in the form that -fdiagnostics-format= chose. Never NULL. */
HLSLC_API const char *hlslc_result_messages(const hlslc_result *result);

/* ---- Reflection ---- */

/* Stands for a number that does not apply, such as the location of a built-in. */
#define HLSLC_NONE 0xFFFFFFFFU

typedef enum hlslc_type_kind {
    HLSLC_TYPE_SCALAR = 1, /* also an enum */
    HLSLC_TYPE_VECTOR = 2,
    HLSLC_TYPE_MATRIX = 3,
    HLSLC_TYPE_ARRAY = 4,
    HLSLC_TYPE_STRUCT = 5,
    HLSLC_TYPE_POINTER = 6 /* vk::BufferPointer, a device address */
} hlslc_type_kind;

typedef enum hlslc_scalar {
    HLSLC_SCALAR_NONE = 0,
    HLSLC_SCALAR_BOOL = 1, /* stored as a 32-bit integer */
    HLSLC_SCALAR_INT = 2,
    HLSLC_SCALAR_UINT = 3,
    HLSLC_SCALAR_FLOAT = 4
} hlslc_scalar;

typedef struct hlslc_type hlslc_type;

typedef struct hlslc_member {
    const char *name; /* empty for a base class or an unnamed bit-field */
    const hlslc_type *type;
    uint32_t offset;                /* in bytes, from the start of its struct */
    uint32_t bit_offset, bit_width; /* both 0 unless it is a bit-field */
} hlslc_member;

/* A type as it lies in a buffer. Elsewhere sizes, strides and offsets are 0. Types share their
 * parts, and may form a cycle through a pointer. */
struct hlslc_type {
    hlslc_type_kind kind;
    const char *name; /* as HLSL spells it */
    uint32_t size;    /* in bytes; 0 for an unbounded array */

    hlslc_scalar scalar;    /* of a scalar, vector or matrix, with the next three */
    uint32_t bits;          /* of each component, as stored */
    uint32_t rows, columns; /* in HLSL's sense; a vector is one row */
    int is_row_major;
    /* Bytes between an array's elements, or between a matrix's rows if it is row-major and else its
     * columns. It is 0 for a matrix that is stored as one vector. */
    uint32_t stride;

    uint32_t length;           /* of an array; 0 if unbounded */
    const hlslc_type *element; /* of an array or pointer */

    const hlslc_member *const *members; /* of a struct, in the order of declaration */
    size_t member_count;
};

/* Which parts of one buffer the module's code may read or write. It looks through arrays, so a
 * member counts if it is used in any element. What it calls unused is never touched. */
typedef struct hlslc_usage {
    int is_used;        /* some part of it is */
    int is_wholly_used; /* every member is, at every depth */
    /* One for each member of the struct that the type is or is an array of, or else NULL. */
    const struct hlslc_usage *const *members;
} hlslc_usage;

/* The values are those of VkDescriptorType. */
typedef enum hlslc_descriptor_kind {
    HLSLC_DESCRIPTOR_SAMPLER = 0,
    HLSLC_DESCRIPTOR_COMBINED_IMAGE_SAMPLER = 1,
    HLSLC_DESCRIPTOR_SAMPLED_IMAGE = 2,
    HLSLC_DESCRIPTOR_STORAGE_IMAGE = 3,
    HLSLC_DESCRIPTOR_UNIFORM_TEXEL_BUFFER = 4,
    HLSLC_DESCRIPTOR_STORAGE_TEXEL_BUFFER = 5,
    HLSLC_DESCRIPTOR_UNIFORM_BUFFER = 6,
    HLSLC_DESCRIPTOR_STORAGE_BUFFER = 7,
    HLSLC_DESCRIPTOR_INPUT_ATTACHMENT = 10,
    HLSLC_DESCRIPTOR_ACCELERATION_STRUCTURE = 1000150000
} hlslc_descriptor_kind;

typedef enum hlslc_image_shape {
    HLSLC_IMAGE_1D = 1,
    HLSLC_IMAGE_2D = 2,
    HLSLC_IMAGE_3D = 3,
    HLSLC_IMAGE_CUBE = 4,
    HLSLC_IMAGE_BUFFER = 5,
    HLSLC_IMAGE_SUBPASS = 6
} hlslc_image_shape;

typedef struct hlslc_image {
    hlslc_image_shape shape;
    int is_arrayed, is_multisampled;
    const hlslc_type *texel;
    const char *format;        /* that the module demands, as vk::image_format spells it, or NULL */
    uint32_t input_attachment; /* its index, or HLSLC_NONE */
    uint32_t vk_format;        /* `format` as a VkFormat, or 0 */
} hlslc_image;

/* Several may share a set and binding, as the types taken from a descriptor heap do. */
typedef struct hlslc_descriptor {
    const char *name;
    const char *type_name; /* such as "Texture2D<float4>", "cbuffer" or "counter" */
    hlslc_descriptor_kind kind;
    uint32_t set, binding;
    uint32_t count; /* 1 unless it is an array; 0 if unbounded */
    int is_writable;
    /* Of a uniform or storage buffer, else NULL. A structured or byte address buffer holds an
     * unbounded array, and any other a struct. */
    const hlslc_type *contents;
    const hlslc_image *image;               /* of an image or texel buffer, else NULL */
    const struct hlslc_descriptor *counter; /* of a structured buffer that uses one, else NULL */
    const hlslc_usage *usage;               /* of `contents`, or NULL if that is */
} hlslc_descriptor;

/* Push constants, or a shader record. */
typedef struct hlslc_block {
    const char *name;
    const hlslc_type *contents; /* a struct */
    uint32_t offset, size;      /* of the range that its members cover, in multiples of 4 */
    const hlslc_usage *usage;   /* of `contents` */
} hlslc_block;

typedef struct hlslc_specialization_constant {
    const char *name;
    const hlslc_type *type; /* a scalar */
    uint32_t id;
    uint64_t default_bits; /* in the low `type->bits` bits */
    double default_value;  /* the same as a number, rounded if need be */
} hlslc_specialization_constant;

/* The values are those of VkShaderStageFlagBits. */
typedef enum hlslc_stage {
    HLSLC_STAGE_VERTEX = 0x1,
    HLSLC_STAGE_HULL = 0x2,
    HLSLC_STAGE_DOMAIN = 0x4,
    HLSLC_STAGE_GEOMETRY = 0x8,
    HLSLC_STAGE_PIXEL = 0x10,
    HLSLC_STAGE_COMPUTE = 0x20,
    HLSLC_STAGE_AMPLIFICATION = 0x40,
    HLSLC_STAGE_MESH = 0x80,
    HLSLC_STAGE_RAY_GENERATION = 0x100,
    HLSLC_STAGE_ANY_HIT = 0x200,
    HLSLC_STAGE_CLOSEST_HIT = 0x400,
    HLSLC_STAGE_MISS = 0x800,
    HLSLC_STAGE_INTERSECTION = 0x1000,
    HLSLC_STAGE_CALLABLE = 0x2000
} hlslc_stage;

/* An input or output that a parameter or a return value declares. */
typedef struct hlslc_stage_variable {
    const char *semantic;   /* as written, such as "TEXCOORD1" */
    const hlslc_type *type; /* for one vertex or primitive */
    const char *builtin;    /* as SPIR-V names it, such as "FragCoord", or NULL */
    uint32_t location;      /* HLSLC_NONE for a built-in */
    uint32_t index;         /* 1 for the second source of a blend */
    uint32_t vertex_count;  /* where it is an array over vertices or primitives, else 0 */
    /* The VkFormat of a scalar or vector, of each row of a matrix, or of each element of an array.
     * It is 0 for a built-in and for structs. */
    uint32_t vk_format;
    uint32_t component; /* the first that it takes of its location; 0 without -pack-optimized */
} hlslc_stage_variable;

typedef struct hlslc_entry_point {
    const char *name; /* as in the module */
    hlslc_stage stage;
    uint32_t workgroup_size[3]; /* zeros for a stage that has no workgroups */
    const hlslc_stage_variable *const *inputs;
    size_t input_count;
    const hlslc_stage_variable *const *outputs;
    size_t output_count;
    const hlslc_block *push_constants; /* the one of the module's blocks that it uses, or NULL */
    /* Those of the module's descriptors that its code or the functions that it calls use. */
    const hlslc_descriptor *const *descriptors;
    size_t descriptor_count;
    /* The constant that decides each of workgroup_size, which then holds a default, or NULL. */
    const hlslc_specialization_constant *workgroup_size_constants[3];
    /* Whether the size is computed from that constant, and perhaps others, and is not its value. */
    int workgroup_size_is_computed[3];
} hlslc_entry_point;

typedef struct hlslc_capability {
    const char *name; /* as SPIR-V names it, such as "Float64" */
    uint32_t number;
} hlslc_capability;

/* Lists what the module holds, and so leaves out what its code never uses. */
typedef struct hlslc_reflection {
    const hlslc_entry_point *const *entry_points;
    size_t entry_point_count;
    const hlslc_descriptor *const *descriptors;
    size_t descriptor_count;
    const hlslc_block *const *push_constants; /* each entry point uses at most one */
    size_t push_constant_count;
    const hlslc_block *const *shader_records;
    size_t shader_record_count;
    const hlslc_specialization_constant *const *specialization_constants;
    size_t specialization_constant_count;
    const hlslc_capability *const *capabilities;
    size_t capability_count;
    const char *const *extensions; /* SPIR-V's, such as "SPV_KHR_ray_query" */
    size_t extension_count;
} hlslc_reflection;

/* NULL unless a module was made and HLSLC_FEATURE_REFLECTION or -Fre asked for this. */
HLSLC_API const hlslc_reflection *hlslc_result_reflection(const hlslc_result *result);

/* ---- For hosts that act as the command does ---- */

typedef enum hlslc_message_format {
    HLSLC_MESSAGES_CLANG = 0,
    HLSLC_MESSAGES_MSVC = 1,
    HLSLC_MESSAGES_JSON = 2,
    HLSLC_MESSAGES_SARIF = 3
} hlslc_message_format;

/* The form of hlslc_result_messages, for a host that adds messages of its own. */
HLSLC_API hlslc_message_format hlslc_result_message_format(const hlslc_result *result);

typedef enum hlslc_output_kind {
    HLSLC_OUTPUT_MODULE = 1,       /* -Fo */
    HLSLC_OUTPUT_ASSEMBLY = 2,     /* -Fc; the bytes are the module, for the host to disassemble */
    HLSLC_OUTPUT_HEADER = 3,       /* -Fh; the bytes are the module, for the host to write as C */
    HLSLC_OUTPUT_MESSAGES = 4,     /* -Fe */
    HLSLC_OUTPUT_PREPROCESSED = 5, /* -P */
    HLSLC_OUTPUT_DEPENDENCIES = 6, /* -M, -MD, -MF */
    HLSLC_OUTPUT_TEXT = 7,         /* --help, --version, -H */
    HLSLC_OUTPUT_REFLECTION = 8    /* -Fre */
} hlslc_output_kind;

/* Something that the args ask to have written. That is left to the host. */
typedef struct hlslc_output {
    hlslc_output_kind kind;
    const char *path; /* NULL for standard output */
    const void *bytes;
    size_t size;
    const char *variable_name; /* a C identifier for HLSLC_OUTPUT_HEADER, or else NULL */
} hlslc_output;

/* After a failure there is none but HLSLC_OUTPUT_MESSAGES. NULL past the last. */
HLSLC_API size_t hlslc_result_output_count(const hlslc_result *result);
HLSLC_API const hlslc_output *hlslc_result_output(const hlslc_result *result, size_t index);

/* What --batch asks for: a compile for each line of `jobs`, given as the request's command_line. */
typedef struct hlslc_batch {
    const char *path; /* of the list */
    const char *jobs;
    uint32_t thread_count;   /* from -j, or 0 for one per core */
    const char *const *args; /* the other arguments, which every job takes */
    size_t arg_count;
} hlslc_batch;

/* NULL unless the args hold --batch, in which case nothing was compiled, and the result's files
 * are the list and any response files. */
HLSLC_API const hlslc_batch *hlslc_result_batch(const hlslc_result *result);

/* ---- For editors ---- */

/* A checked source that answers questions, whatever errors it has. One thread at a time may use
 * it. It owns its answers until it is freed, so it grows a little with each. */
typedef struct hlslc_analysis hlslc_analysis;

/* Checks the source as -fsyntax-only does, except that it ignores #line and goes on past a missing
 * include. Returns NULL if memory runs out or the request is not valid. */
HLSLC_API hlslc_analysis *hlslc_analyze(const hlslc_request *request);

/* Does nothing to NULL. */
HLSLC_API void hlslc_analysis_free(hlslc_analysis *analysis);

/* The diagnostics and the files read. It is freed with the analysis. */
HLSLC_API const hlslc_result *hlslc_analysis_result(const hlslc_analysis *analysis);

/* The text that the offsets of a file count in, or NULL. Here and below, `path` is spelt as
 * hlslc_result_file gives it. `size` may be NULL. */
HLSLC_API const char *hlslc_analysis_text(const hlslc_analysis *analysis, const char *path,
                                          size_t *size);

typedef enum hlslc_question {
    HLSLC_ASK_SYMBOL = 1,      /* what the name at the offset means: several if that is open */
    HLSLC_ASK_REFERENCES = 2,  /* each place that names the same thing */
    HLSLC_ASK_COMPLETIONS = 3, /* what may be written there, whatever has been begun */
    HLSLC_ASK_SIGNATURES = 4,  /* the overloads of the call around the offset */
    HLSLC_ASK_OUTLINE = 5,     /* the file's declarations and macros; takes no offset */
    HLSLC_ASK_INACTIVE = 6,    /* the lines of the file that #if left out; takes no offset */
    HLSLC_ASK_TYPE = 7,        /* the struct or enum that the name at the offset has or holds */
    /* The rest are about the whole file, and take no offset. */
    HLSLC_ASK_NAMES = 8,      /* each name that it spells, in order: kind, flags and places alone */
    HLSLC_ASK_CALLS = 9,      /* each call that it makes of a function that is not built in */
    HLSLC_ASK_ARGUMENTS = 10, /* each argument of a call, with its parameter's name */
    HLSLC_ASK_LAYOUTS = 11,   /* each member, once for each layout that buffers give it */
    HLSLC_ASK_INCLUDE_FOLDERS = 12, /* where #include "" looks, in order; "" is the current one */
    /* For an index, whichever file is named: the names of known meaning in all the files, with
     * flags and places alone, in no order and with repeats. Each call follows once more, with its
     * `caller`. Two names mean the same if they have the same `definition`. */
    HLSLC_ASK_USES = 13
} hlslc_question;

typedef enum hlslc_item_kind {
    HLSLC_ITEM_OTHER = 0,
    HLSLC_ITEM_VARIABLE = 1,
    HLSLC_ITEM_CONSTANT = 2,
    HLSLC_ITEM_FIELD = 3,
    HLSLC_ITEM_FUNCTION = 4,
    HLSLC_ITEM_METHOD = 5,
    HLSLC_ITEM_STRUCT = 6,
    HLSLC_ITEM_ENUM = 7,
    HLSLC_ITEM_TYPE = 8,
    HLSLC_ITEM_NAMESPACE = 9,
    HLSLC_ITEM_BUFFER = 10, /* a cbuffer or tbuffer block */
    HLSLC_ITEM_MACRO = 11,
    HLSLC_ITEM_FILE = 12,
    HLSLC_ITEM_KEYWORD = 13,
    HLSLC_ITEM_SEMANTIC = 14,
    HLSLC_ITEM_ATTRIBUTE = 15
} hlslc_item_kind;

/* Bits of hlslc_item.flags. */
enum {
    HLSLC_ITEM_IS_DECLARATION = 1,
    HLSLC_ITEM_IS_BUILT_IN = 2,
    HLSLC_ITEM_IS_CHOSEN = 4, /* the signature that fits the call best */
    HLSLC_ITEM_IS_PASTED = 8, /* a macro made the name, so `range` does not spell it */
    HLSLC_ITEM_IS_LOCAL = 16, /* a reference to something that is declared inside a function */
    HLSLC_ITEM_IS_PARAMETER = 32,
    HLSLC_ITEM_IS_OUTPUT = 64,     /* an out or inout parameter */
    HLSLC_ITEM_IS_READ_ONLY = 128, /* const, or part of a constant buffer */
    HLSLC_ITEM_IS_ENUMERATOR = 256,
    HLSLC_ITEM_IS_INCLUDERS = 512 /* the folder of an including file, which #include <> skips */
};

/* No pointer but `caller` is NULL: what does not apply is an empty string, or a range with no
 * place. */
typedef struct hlslc_item {
    hlslc_item_kind kind;
    uint32_t flags;
    const char *name;
    const char *detail;            /* its declaration, as HLSL */
    const char *expansion;         /* of this use of a macro */
    const char *remarks;           /* lines of plain text: binding, offset, comment and so on */
    const hlslc_range *range;      /* of the name, or of an inactive region */
    const hlslc_range *definition; /* of its name there; in an outline, the whole declaration */
    uint32_t depth;                /* in an outline, where members follow their owner */
    const char *const *parameters; /* of a signature; each is part of `detail`, in order */
    size_t parameter_count;
    size_t argument; /* of a signature: which one the offset is in, from 0 */
    /* Of a call: the function whose body makes it. The call's own name, kind and definition are the
     * callee's, and if a macro makes the call, its range is the use of that macro. */
    const struct hlslc_item *caller;
    /* Of a layout, in bytes: where the member is in its struct or cbuffer, and the gap after it.
     * Its `remarks` are the name of the first buffer that lays it out so. */
    uint32_t offset, size, padding;
} hlslc_item;

/* Returns the items of the answer, then NULL. The list itself is never NULL. It is empty if there
 * is nothing to say, if the question is unknown and if memory runs out. */
HLSLC_API const hlslc_item *const *hlslc_ask(hlslc_analysis *analysis, hlslc_question question,
                                             const char *path, size_t offset);

#ifdef __cplusplus
}
#endif

#endif
