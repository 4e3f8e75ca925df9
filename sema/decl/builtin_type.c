/* What the names of the built-in types mean, and the rules for their template arguments. */
#include "sema/decl/direct3d.h"
#include "sema/expr/expr.h"
#include "sema/inline/inline.h"
#include "sema/intrinsics/intrinsic.h"
#include "sema/template/template.h"

/* Numbers */

typedef struct ScalarMeaning {
    uint8_t plain, with_16bit_types; /* Scalar; SCALAR_COUNT if there is no such type */
} ScalarMeaning;

static const ScalarMeaning scalar_meanings[WORD_COUNT] = {
    [WORD_BOOL] = {SCALAR_BOOL, SCALAR_BOOL},
    [WORD_INT] = {SCALAR_INT, SCALAR_INT},
    [WORD_UINT] = {SCALAR_UINT, SCALAR_UINT},
    [WORD_DWORD] = {SCALAR_UINT, SCALAR_UINT},
    [WORD_HALF] = {SCALAR_HALF, SCALAR_FLOAT16},
    [WORD_FLOAT] = {SCALAR_FLOAT, SCALAR_FLOAT},
    [WORD_DOUBLE] = {SCALAR_DOUBLE, SCALAR_DOUBLE},
    [WORD_MIN10FLOAT] = {SCALAR_MIN10FLOAT, SCALAR_FLOAT16},
    [WORD_MIN16FLOAT] = {SCALAR_MIN16FLOAT, SCALAR_FLOAT16},
    [WORD_MIN12INT] = {SCALAR_MIN12INT, SCALAR_INT16},
    [WORD_MIN16INT] = {SCALAR_MIN16INT, SCALAR_INT16},
    [WORD_MIN16UINT] = {SCALAR_MIN16UINT, SCALAR_UINT16},
    [WORD_INT16] = {SCALAR_COUNT, SCALAR_INT16},
    [WORD_UINT16] = {SCALAR_COUNT, SCALAR_UINT16},
    [WORD_INT32] = {SCALAR_INT, SCALAR_INT},
    [WORD_UINT32] = {SCALAR_UINT, SCALAR_UINT},
    [WORD_INT64] = {SCALAR_INT64, SCALAR_INT64},
    [WORD_UINT64] = {SCALAR_UINT64, SCALAR_UINT64},
    [WORD_FLOAT16] = {SCALAR_COUNT, SCALAR_FLOAT16},
    [WORD_FLOAT32] = {SCALAR_FLOAT, SCALAR_FLOAT},
    [WORD_FLOAT64] = {SCALAR_DOUBLE, SCALAR_DOUBLE},
    [WORD_INT8X4] = {SCALAR_INT8X4, SCALAR_INT8X4},
    [WORD_UINT8X4] = {SCALAR_UINT8X4, SCALAR_UINT8X4},
};

static const Type *numeric_type_named(Context *ctx, const AstName *name, BuiltinName builtin)
{
    ScalarMeaning meaning = scalar_meanings[builtin.which];
    Scalar scalar = ctx->options.enable_16bit_types ? meaning.with_16bit_types : meaning.plain;
    if (scalar == SCALAR_COUNT) {
        diag_error(ctx, name->span, DIAG_BAD_TYPE, "the type %N needs -enable-16bit-types",
                   name->name);
        return type_error();
    }
    if (builtin.which == WORD_MIN10FLOAT || builtin.which == WORD_MIN12INT)
        diag_warning(ctx, name->span, DIAG_CONVERSION, "%N is promoted to at least 16 bits",
                     name->name);
    return type_matrix(scalar, builtin.rows, builtin.columns);
}

/* Template arguments */

/* Hands out a built-in template's arguments in order. */
typedef struct BuiltinArguments {
    Checker *checker;
    const AstName *name;
    const AstTemplateArgument *next;
    Span span; /* of the last one taken */
    bool has_failed;
} BuiltinArguments;

static const AstTemplateArgument *take_builtin_argument(BuiltinArguments *arguments,
                                                        bool is_required, const char *wanted)
{
    const AstTemplateArgument *argument = arguments->next;
    if (argument) {
        arguments->next = argument->next;
        arguments->span = template_argument_span(argument);
    } else if (is_required && !arguments->has_failed) {
        diag_error(arguments->checker->ctx, arguments->name->span, DIAG_BAD_TEMPLATE,
                   "%N needs a template argument for %s", arguments->name->name, wanted);
        arguments->has_failed = true;
    }
    return argument;
}

/* Without a `fallback` the argument is required. */
static ModifiedType take_element_type(BuiltinArguments *arguments, const Type *fallback)
{
    Checker *checker = arguments->checker;
    ModifiedType element = {type_error(), 0};
    const AstTemplateArgument *argument =
        take_builtin_argument(arguments, !fallback, "its element type");
    if (!argument)
        return fallback ? (ModifiedType){fallback, 0} : element;
    AstType storage;
    const AstType *syntax = template_argument_as_type(checker, argument, &storage);
    if (syntax) {
        element = resolve_type(checker, syntax);
        element.modifiers = with_default_orientation(element, syntax);
    } else if (check_template_argument(checker, argument).type->kind != TYPE_ERROR) {
        diag_error(checker->ctx, arguments->span, DIAG_BAD_TEMPLATE,
                   "expected the element type of %N, found a value", arguments->name->name);
    }
    arguments->has_failed |= element.type->kind == TYPE_ERROR;
    return element;
}

typedef struct CountRule {
    const char *role;
    uint32_t least, most;
    bool is_required;
    uint32_t fallback;
} CountRule;

static uint32_t take_count(BuiltinArguments *arguments, CountRule rule)
{
    Context *ctx = arguments->checker->ctx;
    const AstTemplateArgument *syntax =
        take_builtin_argument(arguments, rule.is_required, rule.role);
    if (!syntax)
        return rule.fallback;
    TemplateArgument count = check_template_argument(arguments->checker, syntax);
    if (count.is_value && count.value >= rule.least && count.value <= rule.most)
        return (uint32_t)count.value;
    if (count.is_value)
        diag_error(ctx, arguments->span, DIAG_BAD_TEMPLATE, "%s must be from %u to %u, found %lld",
                   rule.role, rule.least, rule.most, (long long)count.value);
    else if (count.type->kind != TYPE_ERROR)
        diag_error(ctx, arguments->span, DIAG_BAD_TEMPLATE, "expected %s, found the type %T",
                   rule.role, count.type);
    arguments->has_failed = true;
    return rule.fallback;
}

static void refuse_element(BuiltinArguments *arguments, const char *wanted, const Type *found)
{
    if (!arguments->has_failed)
        diag_error(arguments->checker->ctx, arguments->span, DIAG_BAD_TYPE,
                   "the element type of %N must %s, found %T", arguments->name->name, wanted,
                   found);
    arguments->has_failed = true;
}

static const Type *take_matrix_shape(BuiltinArguments *arguments, Scalar scalar)
{
    CountRule side = {"the number of rows", 1, MAX_SHORT_LENGTH, false, MAX_SHORT_LENGTH};
    uint32_t rows = take_count(arguments, side);
    side.role = "the number of columns";
    return type_matrix(scalar, rows, take_count(arguments, side));
}

static const Type *take_vector_length(BuiltinArguments *arguments, Scalar scalar)
{
    Checker *checker = arguments->checker;
    uint32_t count =
        take_count(arguments, (CountRule){"the number of components", 1, LIMIT_VECTOR_LENGTH, false,
                                          MAX_SHORT_LENGTH});
    if (count > MAX_SHORT_LENGTH && context_shader_model(checker->ctx) < 69 &&
        context_stage(checker->ctx) != STAGE_NONE) {
        diag_error(checker->ctx, arguments->span, DIAG_BAD_TEMPLATE,
                   "the number of components must be from 1 to 4 before shader model 6.9, found %u",
                   count);
        arguments->has_failed = true;
    }
    return type_any_vector(checker->ctx, &checker->program->types, scalar, count);
}

static ModifiedType vector_or_matrix_type(BuiltinArguments *arguments, bool is_matrix)
{
    ModifiedType element = take_element_type(arguments, type_scalar(SCALAR_FLOAT));
    if (element.type->kind != TYPE_SCALAR && element.type->kind != TYPE_ENUM)
        refuse_element(arguments, "be a scalar", element.type);
    const Type *type = is_matrix ? take_matrix_shape(arguments, element.type->scalar)
                                 : take_vector_length(arguments, element.type->scalar);
    return (ModifiedType){type, element.modifiers & NORMALIZATIONS};
}

static void check_texel_type(BuiltinArguments *arguments, const Type *texel)
{
    enum { TEXEL_BITS = 128 };
    if (texel->kind != TYPE_SCALAR && texel->kind != TYPE_VECTOR)
        refuse_element(arguments, "be a scalar or vector", texel);
    else if (type_is_long_vector(texel) ||
             texel->scalar_count * scalar_width(texel->scalar) > TEXEL_BITS)
        refuse_element(arguments, "fit in four 32-bit components", texel);
}

static void check_stored_type(BuiltinArguments *arguments, const Type *element, bool is_block)
{
    bool is_being_defined =
        element->kind == TYPE_STRUCT && element->record->origin->is_being_defined;
    if (!is_being_defined && !require_complete_type(arguments->checker, element, arguments->span))
        arguments->has_failed = true;
    else if (is_block && element->kind != TYPE_STRUCT)
        refuse_element(arguments, "be a struct", element);
    else if (element->has_object || element->kind == TYPE_OBJECT || element->kind == TYPE_STRING)
        refuse_element(arguments, "hold only numbers", element);
}

static const Type *object_type(BuiltinArguments *arguments, ObjectKind kind)
{
    Checker *checker = arguments->checker;
    const ObjectInfo *info = object_info(kind);
    ModifiedType element = {NULL, 0};
    uint32_t length = 0;
    if (info->object_class == CLASS_RAY_QUERY) {
        length = take_count(arguments, (CountRule){"the ray flags", 0, UINT32_MAX, true, 0});
        bool allows_micromaps =
            take_count(arguments, (CountRule){"the ray query flags", 0, 1, false, 0});
        if (length & RAY_FLAG_FORCE_MICROMAP_STATES && !allows_micromaps && !arguments->has_failed)
            diag_error(checker->ctx, arguments->span, DIAG_BAD_TEMPLATE,
                       "RAY_FLAG_FORCE_OMM_2_STATE needs RAYQUERY_FLAG_ALLOW_OPACITY_MICROMAPS as "
                       "the second template argument");
    } else if (info->object_class == CLASS_FEEDBACK) {
        length = take_count(arguments, (CountRule){"the kind of feedback", 0, 1, true, 0});
    } else if (info->object_class == CLASS_IMAGE) {
        bool has_default =
            !info->is_writable &&
            (!info->is_multisampled || info->shape == SHAPE_SUBPASS || info->is_combined);
        element = take_element_type(arguments, has_default ? type_vector(SCALAR_FLOAT, 4) : NULL);
        if (element.type->kind == TYPE_ENUM)
            element.type = type_scalar(element.type->scalar);
        check_texel_type(arguments, element.type);
        if (info->is_multisampled)
            length =
                take_count(arguments, (CountRule){"the number of samples", 0, INT32_MAX, false, 0});
    } else if (info->is_template) {
        element = take_element_type(arguments, NULL);
        check_stored_type(arguments, element.type,
                          info->object_class == CLASS_BLOCK || info->object_class == CLASS_NODE);
        if (info->object_class == CLASS_NODE && !arguments->has_failed)
            check_node_record(checker, element.type, arguments->span);
        if (info->object_class != CLASS_STRUCTURED && type_has_long_vector(element.type))
            refuse_element(arguments, "hold no vector of more than four components", element.type);
        if (info->object_class == CLASS_PATCH)
            length =
                take_count(arguments, (CountRule){"the number of control points", 1, 32, true, 1});
    }
    return type_object(checker->ctx, &checker->program->types, kind, element.type,
                       element.modifiers, length);
}

static const Type *builtin_pointer_type(BuiltinArguments *arguments)
{
    Checker *checker = arguments->checker;
    const Type *pointee = take_element_type(arguments, NULL).type;
    bool is_incomplete = pointee->kind == TYPE_STRUCT && !pointee->record->is_complete;
    if (is_incomplete && !checker->scope->is_dependent)
        ARRAY_PUSH(checker->ctx, &checker->unchecked_pointers,
                   (PointerUse){pointee, arguments->span});
    else if (!is_incomplete)
        check_stored_type(arguments, pointee, false);
    uint32_t alignment = take_count(arguments, (CountRule){"the alignment", 0, 1U << 30, false, 0});
    if (alignment & (alignment - 1)) {
        diag_error(checker->ctx, arguments->span, DIAG_BAD_TEMPLATE,
                   "the alignment must be a power of two, found %u", alignment);
        arguments->has_failed = true;
    }
    return type_pointer(checker->ctx, &checker->program->types, pointee, alignment);
}

void check_pointees(Checker *checker)
{
    while (checker->unchecked_pointers.count) {
        PointerUse use = checker->unchecked_pointers.items[--checker->unchecked_pointers.count];
        if (require_complete_type(checker, use.pointee, use.span) && use.pointee->has_object)
            diag_error(checker->ctx, use.span, DIAG_BAD_TYPE,
                       "the element type of 'BufferPointer' must hold only numbers, found %T",
                       use.pointee);
    }
}

/* A name or field has the type that it was declared with. In HLSL 202x anything else that names
 * storage is a reference, as in C++, and so is an `out` or `inout` parameter. */
static Modifiers qualifiers_of_operand(const Context *ctx, const AstExpr *syntax, const Expr *expr)
{
    const Variable *variable = expr->kind == EXPR_VARIABLE ? expr->variable : NULL;
    Modifiers declared = variable ? variable->modifiers : 0;
    bool is_named =
        syntax->kind == AST_NAME || (syntax->kind == AST_MEMBER && expr->kind != EXPR_SWIZZLE);
    bool is_reference =
        is_named ? declared & MODIFIER(OUT) : expr->flags & (EXPR_IS_LVALUE | EXPR_IS_CONST);
    if (!is_reference || ctx->options.hlsl_version <= 2021)
        return declared & MODIFIER(CONST);
    return expr->flags & EXPR_IS_CONST ? QUALIFIERS : MODIFIER(REFERENCE);
}

/* Several arguments are the operands of commas. */
static ModifiedType type_of_expression(BuiltinArguments *arguments)
{
    Checker *checker = arguments->checker;
    ModifiedType result = {type_error(), 0};
    for (bool is_first = true; is_first || arguments->next; is_first = false) {
        const AstTemplateArgument *operand =
            take_builtin_argument(arguments, true, "the expression whose type it names");
        if (!operand)
            break;
        Expr *expr = operand->value ? check_unevaluated(checker, operand->value) : NULL;
        if (!expr) {
            diag_error(checker->ctx, arguments->span, DIAG_BAD_TYPE,
                       "'__decltype' needs an expression, found a type");
            arguments->has_failed = true;
            break;
        }
        result = (ModifiedType){expr_settle(checker, expr)->type,
                                qualifiers_of_operand(checker->ctx, operand->value, expr)};
        arguments->has_failed |= result.type->kind == TYPE_ERROR;
    }
    return result;
}

/* Names */

BuiltinName builtin_type_named(const AstName *name)
{
    BuiltinName builtin = builtin_name(name->name);
    if (name->qualifier && !name_is(name->qualifier->name, "vk"))
        builtin.kind = BUILTIN_NONE;
    return builtin;
}

static ModifiedType builtin_type_of_kind(BuiltinArguments *arguments, BuiltinName builtin)
{
    Checker *checker = arguments->checker;
    const AstName *name = arguments->name;
    const Type *type = NULL;
    switch ((BuiltinNameKind)builtin.kind) {
    case BUILTIN_NUMERIC: type = numeric_type_named(checker->ctx, name, builtin); break;
    case BUILTIN_VECTOR: return vector_or_matrix_type(arguments, false);
    case BUILTIN_MATRIX: return vector_or_matrix_type(arguments, true);
    case BUILTIN_DECLTYPE: return type_of_expression(arguments);
    case BUILTIN_OBJECT: type = object_type(arguments, builtin.which); break;
    case BUILTIN_POINTER: type = builtin_pointer_type(arguments); break;
    case BUILTIN_SPIRV:
        type = resolve_spirv_type(checker, name, builtin.which);
        arguments->next = NULL;
        break;
    case BUILTIN_FUNCTION:
        type = resolve_function_type(checker, name);
        arguments->next = NULL;
        break;
    case BUILTIN_VOID: type = type_void(); break;
    case BUILTIN_STRING: type = type_string(); break;
    case BUILTIN_ENUM: type = type_scalar(SCALAR_UINT); break;
    case BUILTIN_STRUCT: type = builtin_struct(checker, name->name->text); break;
    case BUILTIN_AUTO:
        diag_error(checker->ctx, name->span, DIAG_BAD_TYPE,
                   "'auto' can only be the type of a variable with an initializer");
        type = type_error();
        break;
    default: break;
    }
    if (!type) {
        diag_error(checker->ctx, name->span, DIAG_NOT_SUPPORTED, "the type %N is not supported",
                   name->name);
        arguments->has_failed = true;
    }
    return (ModifiedType){type, 0};
}

ModifiedType resolve_builtin_type(Checker *checker, const AstName *name, BuiltinName builtin)
{
    BuiltinArguments arguments = {checker, name, name->arguments, name->span, false};
    ModifiedType result = builtin_type_of_kind(&arguments, builtin);
    if (arguments.next && !arguments.has_failed) {
        diag_error(checker->ctx, template_argument_span(arguments.next), DIAG_BAD_TEMPLATE,
                   "too many template arguments for %N", name->name);
        arguments.has_failed = true;
    }
    return arguments.has_failed ? (ModifiedType){type_error(), 0} : result;
}

void builtin_type_suggest(Suggestion *suggestion)
{
    static const char common[][9] = {"float2",   "float3", "float4", "float2x2", "float3x3",
                                     "float4x4", "half2",  "half3",  "half4",    "int2",
                                     "int3",     "int4",   "uint2",  "uint3",    "uint4",
                                     "vector",   "matrix", "void",   "RayDesc"};
    for (Scalar scalar = 0; scalar < SCALAR_COUNT; scalar++) {
        if (!scalar_is_literal(scalar))
            suggestion_offer(suggestion, scalar_spelling(scalar));
    }
    for (size_t i = 0; i < COUNT_OF(common); i++)
        suggestion_offer(suggestion, common[i]);
    for (ObjectKind kind = 0; kind < OBJECT_KIND_COUNT; kind++)
        suggestion_offer(suggestion, object_info(kind)->spelling);
}
