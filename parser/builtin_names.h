/* The names of the built-in types, which the parser must tell from other names and sema gives
 * meaning to. A declaration of the user's hides them. */
#ifndef HLSLC_PARSER_BUILTIN_NAMES_H
#define HLSLC_PARSER_BUILTIN_NAMES_H

#include "base/name.h"

/* Each also names vectors and matrices, as in `float4` and `float4x3`. */
/* clang-format off */
#define SCALAR_WORDS(X) \
    X(BOOL, "bool") X(INT, "int") X(UINT, "uint") X(DWORD, "dword") X(HALF, "half") \
    X(FLOAT, "float") X(DOUBLE, "double") X(MIN10FLOAT, "min10float") \
    X(MIN16FLOAT, "min16float") X(MIN12INT, "min12int") X(MIN16INT, "min16int") \
    X(MIN16UINT, "min16uint") X(INT16, "int16_t") X(UINT16, "uint16_t") X(INT32, "int32_t") \
    X(UINT32, "uint32_t") X(INT64, "int64_t") X(UINT64, "uint64_t") X(FLOAT16, "float16_t") \
    X(FLOAT32, "float32_t") X(FLOAT64, "float64_t") X(INT8X4, "int8_t4_packed") \
    X(UINT8X4, "uint8_t4_packed")

typedef enum ScalarWord {
#define X(word, spelling) WORD_##word,
    SCALAR_WORDS(X)
#undef X
    WORD_COUNT
} ScalarWord;

typedef enum ObjectKind {
#define OBJECT(kind, ...) OBJECT_##kind,
#include "parser/objects.def"
#undef OBJECT
    OBJECT_KIND_COUNT
} ObjectKind;
/* clang-format on */

/* The templates of inline SPIR-V, in `vk`. */
typedef enum SpirvForm {
    SPIRV_SIZED,    /* SpirvType */
    SPIRV_OPAQUE,   /* SpirvOpaqueType */
    SPIRV_CONSTANT, /* integral_constant */
    SPIRV_LITERAL,  /* Literal */
    SPIRV_NUMBERED, /* ext_type */
    SPIRV_RESULT,   /* ext_result_id, which is another name for its argument */
} SpirvForm;

typedef enum BuiltinNameKind {
    BUILTIN_NONE,
    BUILTIN_NUMERIC,
    BUILTIN_OBJECT,
    BUILTIN_VOID,
    BUILTIN_AUTO,
    BUILTIN_DECLTYPE,
    BUILTIN_FUNCTION, /* `R(A, B)`, which the parser gives as a template of R, A and B */
    BUILTIN_STRING,
    BUILTIN_VECTOR,      /* the template `vector` */
    BUILTIN_MATRIX,      /* the template `matrix` */
    BUILTIN_POINTER,     /* the template vk::BufferPointer */
    BUILTIN_SPIRV,       /* a template of inline SPIR-V */
    BUILTIN_STRUCT,      /* RayDesc and its kin, which sema declares on first use */
    BUILTIN_ENUM,        /* RAY_FLAG and its kin: names for uint */
    BUILTIN_UNSUPPORTED, /* a type of DXC's that hlslc refuses by name */
} BuiltinNameKind;

typedef struct BuiltinName {
    uint8_t kind;          /* BuiltinNameKind */
    uint8_t which;         /* a ScalarWord, ObjectKind or SpirvForm */
    uint8_t rows, columns; /* `float` has 0 and 0, `float3` 0 and 3, `float2x3` 2 and 3 */
    bool is_template;      /* may be followed by `<` */
    bool is_in_vk;         /* is written after `vk::` */
} BuiltinName;

BuiltinName builtin_name(Name *name);

#endif
