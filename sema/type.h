/* Types. They are interned, so equal types have equal addresses. */
#ifndef HLSLC_SEMA_TYPE_H
#define HLSLC_SEMA_TYPE_H

#include "base/map.h"
#include "base/text.h"
#include "parser/builtin_names.h"
#include "parser/syntax.h"

typedef struct Attribute Attribute;
typedef struct Expr Expr;
typedef struct Type Type;

/* With -enable-16bit-types, `half` and the min* types name the 16-bit ones instead. */
typedef enum Scalar {
    SCALAR_BOOL,
    SCALAR_LITERAL_INT,
    SCALAR_MIN12INT,
    SCALAR_MIN16INT,
    SCALAR_INT16,
    SCALAR_INT,
    SCALAR_INT64,
    SCALAR_MIN16UINT,
    SCALAR_UINT16,
    SCALAR_UINT,
    SCALAR_UINT64,
    SCALAR_INT8X4,
    SCALAR_UINT8X4,
    SCALAR_LITERAL_FLOAT,
    SCALAR_MIN10FLOAT,
    SCALAR_MIN16FLOAT,
    SCALAR_FLOAT16,
    SCALAR_HALF, /* 32 bits wide */
    SCALAR_FLOAT,
    SCALAR_DOUBLE,
    SCALAR_COUNT
} Scalar;

static inline bool scalar_is_signed(Scalar scalar)
{
    return scalar >= SCALAR_LITERAL_INT && scalar <= SCALAR_INT64;
}

static inline bool scalar_is_unsigned(Scalar scalar)
{
    return scalar >= SCALAR_MIN16UINT && scalar <= SCALAR_UINT8X4;
}

static inline bool scalar_is_integer(Scalar scalar)
{
    return scalar >= SCALAR_LITERAL_INT && scalar <= SCALAR_UINT8X4;
}

static inline bool scalar_is_float(Scalar scalar)
{
    return scalar >= SCALAR_LITERAL_FLOAT;
}

static inline bool scalar_is_literal(Scalar scalar)
{
    return scalar == SCALAR_LITERAL_INT || scalar == SCALAR_LITERAL_FLOAT;
}

/* The width in bits as stored: 32 for bool and the min* types, 64 for literals. */
static inline uint32_t scalar_width(Scalar scalar)
{
    const uint32_t narrow = 1U << SCALAR_INT16 | 1U << SCALAR_UINT16 | 1U << SCALAR_FLOAT16;
    const uint32_t wide = 1U << SCALAR_INT64 | 1U << SCALAR_UINT64 | 1U << SCALAR_DOUBLE |
                          1U << SCALAR_LITERAL_INT | 1U << SCALAR_LITERAL_FLOAT;
    return narrow >> scalar & 1 ? 16 : wide >> scalar & 1 ? 64 : 32;
}

/* The most components in a vector that has a name of its own, such as float4, in a swizzle, and
 * along a side of a matrix. A vector with more, up to LIMIT_VECTOR_LENGTH, is a long vector. */
enum { MAX_SHORT_LENGTH = 4, MAX_MATRIX_SCALARS = MAX_SHORT_LENGTH * MAX_SHORT_LENGTH };

typedef enum TypeKind {
    /* Not known, because of an error or because it depends on a template's parameter. Whatever is
     * done with it is not known either, and is not reported. */
    TYPE_ERROR,
    TYPE_VOID,
    TYPE_SCALAR,
    TYPE_VECTOR,
    TYPE_MATRIX,
    TYPE_ENUM,
    TYPE_ARRAY,
    TYPE_STRUCT,
    TYPE_OBJECT,
    TYPE_SPIRV,   /* of inline SPIR-V; see sema/spirv_type.h */
    TYPE_POINTER, /* vk::BufferPointer */
    TYPE_STRING,
    TYPE_HEAP, /* a descriptor heap or its element, before conversion; never reaches codegen */
} TypeKind;

typedef enum ObjectClass {
    CLASS_SAMPLER,
    CLASS_IMAGE,
    CLASS_BYTES,
    CLASS_STRUCTURED,
    CLASS_BLOCK, /* ConstantBuffer and TextureBuffer */
    CLASS_ACCELERATION,
    CLASS_RAY_QUERY,
    CLASS_PATCH,
    CLASS_STREAM,
    CLASS_HIT,  /* dx::HitObject */
    CLASS_NODE, /* the records and outputs of a work graph */
    CLASS_FEEDBACK,
} ObjectClass;

typedef enum ImageShape {
    SHAPE_NONE,
    SHAPE_1D,
    SHAPE_2D,
    SHAPE_3D,
    SHAPE_CUBE,
    SHAPE_BUFFER,
    SHAPE_SUBPASS
} ImageShape;

/* A row of parser/objects.def. */
typedef struct ObjectInfo {
    const char *spelling;
    ObjectClass object_class;
    ImageShape shape;
    char register_class; /* 'b', 's', 't', 'u', or 0 if it takes no descriptor */
    bool is_template, is_in_vk;
    bool is_arrayed, is_multisampled, is_writable, is_ordered;
    bool is_combined; /* holds its own sampler */
    bool has_counter;
} ObjectInfo;

const ObjectInfo *object_info(ObjectKind kind);

/* `: NAME3`. The name is NULL where there is none. */
typedef struct Semantic {
    Name *name; /* as written, index and all */
    Span span;
} Semantic;

/* `: register(t3, space1)` or `: packoffset(c2.y)`. */
typedef struct Register {
    Span span;
    char register_class; /* lower case; 0 in `register(space1)` */
    bool has_space;
    uint32_t number; /* for packoffset, the offset in bytes */
    uint32_t space;
} Register;

typedef struct Field {
    Name *name; /* NULL for a base class or an unnamed bit-field */
    Span span;
    const Type *type;
    Modifiers modifiers; /* a matrix, or array of them, has ROW_MAJOR or COLUMN_MAJOR */
    const Attribute *attributes;
    Semantic semantic;
    const Register *pack_offset;
    uint32_t member;               /* its index in Record.members */
    uint8_t bit_offset, bit_width; /* bit_width is 0 unless it is a bit-field */
    bool is_base;
} Field;

/* A unit of storage: one field, or a run of bit-fields that share an integer. */
typedef struct Member {
    const Type *type;
    const Field *field; /* the first */
} Member;

/* A type, or a constant of that type. */
typedef struct TemplateArgument {
    const Type *type;
    uint64_t value; /* of a type, the Modifiers that are part of it */
    bool is_value;
} TemplateArgument;

typedef struct Record {
    Name *name;                 /* NULL if anonymous */
    const char *qualified_name; /* with namespaces, without template arguments */
    Span span;
    ARRAY(Field *) fields; /* base classes first */
    ARRAY(Member) members;
    struct Scope *scope; /* methods, statics, nested types; an enum's enumerators */
    bool is_complete;
    bool is_scoped_enum;
    bool is_function;     /* see sema/decl/function_type.c */
    bool has_long_vector; /* at any depth */
    uint32_t natural_size, natural_alignment;
    const Attribute *attributes;
    const TemplateArgument *arguments; /* of a template's instance */
    uint32_t argument_count;
    struct RecordOrigin *origin; /* sema's own */
} Record;

struct Type {
    uint8_t kind;   /* TypeKind */
    uint8_t scalar; /* Scalar: of a scalar, vector, matrix or enum */
    uint8_t object; /* ObjectKind */
    /* A scalar or enum is 1 by 1, and a vector is one row. */
    uint8_t rows;
    uint16_t columns;
    bool has_object;      /* it is an object other than a patch, or holds one at any depth */
    bool has_length_expr; /* it is, or holds at any depth, an array that has one */
    bool has_spirv;       /* it is a TYPE_SPIRV, or holds one at any depth */
    uint32_t id;          /* dense within a compile, for tables kept by later layers */
    /* Array and patch: elements, or 0 if unbounded. Pointer: alignment, or 0 for the natural one.
     * RayQuery: its flags. Multisampled texture: samples, or 0. */
    uint32_t length;
    uint32_t scalar_count; /* when flattened; an object or pointer counts as one */
    /* Object: ROW_MAJOR, COLUMN_MAJOR, SNORM and UNORM as they apply to the element. */
    uint32_t element_modifiers;
    const Type *element; /* of an array, pointer or templated object */
    union {
        Record *record; /* of a struct or enum */
        /* An array's length that depends on specialization constants; `length` is its default. */
        const Expr *length_expr;
        const struct Dependent *dependent; /* of a TYPE_ERROR; see sema/template/dependent.h */
        /* A TYPE_VOID with this stands for a template, as the argument of another. */
        struct Template *generic;
        const struct SpirvType *spirv; /* of a TYPE_SPIRV */
    };
};

/* The types that one compile has made. Ids below BUILTIN_TYPE_COUNT belong to static ones. */
typedef struct TypeTable {
    Map interned;
    uint32_t count; /* one more than the largest id */
} TypeTable;

enum { SHAPES_PER_SCALAR = 21, BUILTIN_TYPE_COUNT = SCALAR_COUNT * SHAPES_PER_SCALAR + 8 };

/* The scalar, 4 short vectors and 16 matrices of each Scalar; then one type for each of TYPE_ERROR,
 * TYPE_VOID, TYPE_STRING and TYPE_HEAP. */
extern const Type builtin_types[BUILTIN_TYPE_COUNT];

static inline const Type *type_scalar(Scalar scalar)
{
    return &builtin_types[(size_t)scalar * SHAPES_PER_SCALAR];
}

/* A short vector; type_any_vector makes long ones too. */
static inline const Type *type_vector(Scalar scalar, uint32_t count)
{
    assert(count <= MAX_SHORT_LENGTH);
    return type_scalar(scalar) + count;
}

static inline const Type *type_matrix(Scalar scalar, uint32_t rows, uint32_t columns)
{
    assert(rows <= MAX_SHORT_LENGTH && columns <= MAX_SHORT_LENGTH);
    return type_scalar(scalar) + (rows * MAX_SHORT_LENGTH + columns);
}

static inline const Type *type_error(void)
{
    return type_scalar(SCALAR_COUNT);
}

static inline const Type *type_void(void)
{
    return type_error() + 1;
}

static inline const Type *type_string(void)
{
    return type_error() + 2;
}

static inline const Type *type_heap(void)
{
    return type_error() + 3;
}

/* A scalar, vector or matrix. */
static inline bool type_is_numeric(const Type *type)
{
    return type->kind >= TYPE_SCALAR && type->kind <= TYPE_MATRIX;
}

static inline bool type_is_long_vector(const Type *type)
{
    return UNLIKELY(type->columns > MAX_SHORT_LENGTH);
}

static inline bool type_holds_numbers(const Type *type)
{
    return type_is_numeric(type) || type->kind == TYPE_ENUM;
}

static inline bool type_is_one_number(const Type *type)
{
    return type->kind == TYPE_SCALAR || type->kind == TYPE_ENUM;
}

/* One integer, bool or enum. */
static inline bool type_is_integral(const Type *type)
{
    return type_is_one_number(type) && !scalar_is_float(type->scalar);
}

static inline bool type_is_literal(const Type *type)
{
    return type_is_numeric(type) && scalar_is_literal(type->scalar);
}

static inline bool type_is_scoped_enum(const Type *type)
{
    return type->kind == TYPE_ENUM && type->record->is_scoped_enum;
}

/* Whether operators take it: it is numeric, or an enum that is not scoped. */
static inline bool type_is_arithmetic(const Type *type)
{
    return type_is_numeric(type) || (type->kind == TYPE_ENUM && !type_is_scoped_enum(type));
}

static inline bool type_is_unbounded(const Type *type)
{
    return type->kind == TYPE_ARRAY && type->length == 0;
}

/* The same shape with other components. An enum counts as a scalar. */
static inline const Type *type_with_scalar(const Type *type, Scalar scalar)
{
    if (UNLIKELY(type->id >= BUILTIN_TYPE_COUNT))
        return type_is_long_vector(type) ? type - type->scalar + scalar : type_scalar(scalar);
    return type_scalar(scalar) + type->id % SHAPES_PER_SCALAR;
}

/* Literal components become floats, or `for_integers`. */
static inline const Type *type_without_literal(const Type *type, Scalar for_integers)
{
    if (!type_is_literal(type))
        return type;
    return type_with_scalar(type, type->scalar == SCALAR_LITERAL_INT ? for_integers : SCALAR_FLOAT);
}

static inline const Type *type_without_arrays(const Type *type)
{
    while (type->kind == TYPE_ARRAY)
        type = type->element;
    return type;
}

/* Whether it is a long vector, or holds one at any depth. */
static inline bool type_has_long_vector(const Type *type)
{
    type = type_without_arrays(type);
    return type->kind == TYPE_STRUCT ? type->record->has_long_vector : type_is_long_vector(type);
}

static inline bool type_is_object_of(const Type *type, ObjectClass object_class)
{
    return type->kind == TYPE_OBJECT && object_info(type->object)->object_class == object_class;
}

/* An object of Direct3D's that code may mention, but that no entry point can use. */
static inline bool type_is_foreign_object(const Type *type)
{
    return type->kind == TYPE_OBJECT && type->object >= OBJECT_HIT;
}

/* A new type that equals no other. */
Type *type_new(Context *ctx, TypeTable *table, TypeKind kind);

const Type *type_any_vector(Context *ctx, TypeTable *table, Scalar scalar, uint32_t count);
/* The element must be complete. */
const Type *type_array(Context *ctx, TypeTable *table, const Type *element, uint32_t length);
const Type *type_pointer(Context *ctx, TypeTable *table, const Type *pointee, uint32_t alignment);
const Type *type_object(Context *ctx, TypeTable *table, ObjectKind kind, const Type *element,
                        Modifiers element_modifiers, uint32_t length);

/* What `sizeof` gives, and the alignment that goes with it: each scalar on a multiple of its own
 * size, as in C. This is also how Load<T> and Store<T> lay T out. */
uint32_t type_natural_size(const Type *type);
uint32_t type_natural_alignment(const Type *type);

/* Works out a struct's counts and sizes from its fields and members. */
void type_complete_struct(Type *type);

const char *scalar_spelling(Scalar scalar);

/* Appends the type as HLSL spells it. */
void type_spell(Context *ctx, Text *text, const Type *type);

#endif
