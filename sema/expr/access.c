/* Members and subscripts. */
#include "sema/decl/direct3d.h"
#include "sema/expr/internal.h"
#include "sema/index.h"
#include "sema/intrinsics/intrinsic.h"

/* Members */

static void suggest_fields(Checker *checker, const Type *type, Suggestion *suggestion)
{
    context_check_stack(checker->ctx, type->record->span);
    for (uint32_t i = 0; i < type->record->fields.count; i++) {
        const Field *field = type->record->fields.items[i];
        if (field->name)
            suggestion_offer(suggestion, field->name->text);
        else if (field->is_base)
            suggest_fields(checker, field->type, suggestion);
    }
}

COLD Expr *report_no_member(Checker *checker, const Type *type, const AstName *name)
{
    Suggestion suggestion = {.wanted = name->name->text};
    if (type->kind == TYPE_STRUCT)
        suggest_fields(checker, type, &suggestion);
    else if (type->kind == TYPE_OBJECT || type->kind == TYPE_POINTER)
        intrinsic_suggest(type, &suggestion);
    Diag *diag = diag_error(checker->ctx, name->span, DIAG_NO_MEMBER, "no member named %N in %T",
                            name->name, type);
    diag_suggest(checker->ctx, diag, name->span, suggestion.best);
    return expr_error(checker, name->span);
}

const Symbol *find_member(Checker *checker, const Type *type, const AstName *name)
{
    if (!require_complete_type(checker, type, name->span))
        return NULL;
    const Symbol *symbol =
        name->qualifier ? lookup_name(checker, name) : lookup_member(checker, type, name->name);
    if (symbol && symbol->kind == SYMBOL_ERROR)
        return NULL;
    if (symbol && symbol->owner &&
        (symbol->owner == type || !name->qualifier ||
         type_derives_from(checker, type, symbol->owner)))
        return symbol;
    report_no_member(checker, type, name);
    return NULL;
}

static Expr *array_length_member(Checker *checker, const Type *type, const AstName *name, Span span)
{
    if (checker->ctx->options.hlsl_version > 2016)
        return EXPR_FAILURE(checker, name->span, DIAG_NO_MEMBER,
                            "an array has a 'Length' only in HLSL 2016");
    if (type->length_expr)
        return expr_with_operands(checker, EXPR_CONVERT, type_scalar(SCALAR_UINT),
                                  expr_copy(checker, type->length_expr), NULL, span);
    return expr_constant(checker, type_scalar(SCALAR_UINT), type->length, span);
}

Expr *access_member(Checker *checker, Expr *object, const AstName *name, Span span)
{
    FOR_EDITOR(index_member, checker, object, name);
    if (name && type_is_numeric(object->type))
        return check_swizzle(checker, object, name, span);
    if (type_is_object_of(object->type, CLASS_BLOCK))
        object = expr_dereference(checker, object, object->span);
    object = expr_settle(checker, object);
    const Type *type = object->type;
    if (!name || expr_is_error(object))
        return expr_error(checker, span);
    if (type->kind == TYPE_STRUCT) {
        const Symbol *symbol = find_member(checker, type, name);
        return symbol ? expr_for_symbol(checker, symbol, object, span) : expr_error(checker, span);
    }
    if (type->kind == TYPE_ARRAY && type->length && name_is(name->name, "Length"))
        return array_length_member(checker, type, name, span);
    if (type_is_object_of(type, CLASS_PATCH) && name_is(name->name, "Length"))
        return expr_constant(checker, type_scalar(SCALAR_INT), type->length, span);
    if ((type->kind == TYPE_OBJECT || type->kind == TYPE_POINTER) &&
        intrinsic_find_method(type, name->name))
        return EXPR_FAILURE(checker, name->span, DIAG_NO_MEMBER,
                            "%N is a method of %T and must be called", name->name, type);
    return report_no_member(checker, type, name);
}

/* Subscripts */

static Expr *convert_to_index(Checker *checker, Expr *index)
{
    const Type *type = index->type;
    if (!type_is_arithmetic(type) || type->scalar_count != 1)
        return EXPR_FAILURE(checker, index->span, DIAG_BAD_OPERANDS,
                            "an index must be a scalar, but has type %T", type);
    switch (type->scalar) {
    case SCALAR_LITERAL_INT: index = expr_settle(checker, index); /* fall through */
    case SCALAR_INT16:
    case SCALAR_INT:
    case SCALAR_INT64:
    case SCALAR_UINT16:
    case SCALAR_UINT:
    case SCALAR_UINT64: return convert_unchecked(checker, index, type_scalar(index->type->scalar));
    default: return convert_unchecked(checker, index, type_scalar(SCALAR_UINT));
    }
}

/* DXC lets a constant index leave an array in code that never runs, in HLSL 2016, and where a
 * member of one element may stand for a longer array. */
static bool tolerates_bad_index(const Checker *checker, const Expr *base)
{
    return base->type->kind == TYPE_ARRAY &&
           (checker->around.is_unreachable || checker->ctx->options.hlsl_version <= 2016 ||
            (base->kind == EXPR_FIELD && base->type->length == 1));
}

/* An array, vector or matrix. */
static Expr *index_value(Checker *checker, Expr *base, Expr *index, Span span)
{
    const Type *type = base->type;
    const Type *element = type->kind == TYPE_ARRAY    ? type->element
                          : type->kind == TYPE_MATRIX ? type_vector(type->scalar, type->columns)
                                                      : type_scalar(type->scalar);
    uint32_t length = type->kind == TYPE_ARRAY    ? (type->length_expr ? 0 : type->length)
                      : type->kind == TYPE_MATRIX ? type->rows
                                                  : type->columns;
    index = convert_to_index(checker, index);
    if (expr_is_error(index))
        return index;
    const Bits *position = constant_value(index);
    if (position && (length ? *position >= length : *position >> 63 || expr_is_empty_array(base))) {
        if (!tolerates_bad_index(checker, base))
            return EXPR_FAILURE(checker, index->span, DIAG_OUT_OF_BOUNDS,
                                "index %lld is out of bounds for %T", (long long)*position, type);
        position = NULL;
    }
    if (position && type->kind == TYPE_VECTOR && !type_is_long_vector(type))
        return expr_swizzle(checker, base, &(uint8_t){(uint8_t)*position}, 1, span);
    const Bits *values = position ? constant_value(base) : NULL;
    Expr *expr = values ? expr_shared_constant(checker, element,
                                               values + *position * element->scalar_count, span)
                        : expr_with_operands(checker, EXPR_INDEX, element, base, index, span);
    expr->flags = values ? base->flags & EXPR_IS_CONST : base->flags;
    return expr;
}

/* The type of the subscript that an object takes, or NULL if it takes none. */
static const Type *object_index_type(const Type *type)
{
    static const uint8_t dimensions[] = {
        [SHAPE_1D] = 1, [SHAPE_2D] = 2, [SHAPE_3D] = 3, [SHAPE_BUFFER] = 1, [SHAPE_SUBPASS] = 0};
    const ObjectInfo *info = object_info(type->object);
    if (info->object_class == CLASS_IMAGE && dimensions[info->shape]) {
        uint32_t count = dimensions[info->shape] + info->is_arrayed;
        return count == 1 ? type_scalar(SCALAR_UINT) : type_vector(SCALAR_UINT, count);
    }
    bool is_queue = type->object == OBJECT_APPEND_BUFFER || type->object == OBJECT_CONSUME_BUFFER;
    bool is_list = info->object_class == CLASS_STRUCTURED || info->object_class == CLASS_PATCH ||
                   (info->object_class == CLASS_NODE && info->is_arrayed);
    return is_list && !is_queue ? type_scalar(SCALAR_UINT) : NULL;
}

static Expr *convert_to_coordinates(Checker *checker, Expr *index, const Type *wanted,
                                    const Type *object)
{
    if (expr_is_error(index) ||
        (type_is_arithmetic(index->type) && index->type->scalar_count == wanted->scalar_count))
        return convert_implicitly(checker, index, wanted);
    return EXPR_FAILURE(checker, index->span, DIAG_BAD_OPERANDS,
                        "%T is indexed by a %T, but found %T", object, wanted, index->type);
}

static Expr *index_object(Checker *checker, Expr *object, Expr *index, Span span)
{
    const Type *type = object->type;
    const ObjectInfo *info = object_info(type->object);
    if (info->object_class == CLASS_IMAGE || index->type != type_scalar(SCALAR_INT))
        index = convert_to_coordinates(checker, index, object_index_type(type), type);
    if (info->object_class == CLASS_NODE && !expr_is_error(index))
        return index_node_object(checker, object, index, span);
    if (expr_is_error(index) || !require_complete_type(checker, type->element, span))
        return expr_error(checker, span);
    Expr *expr = expr_with_operands(checker, EXPR_INDEX, type->element, object, index, span);
    expr->flags = info->is_writable ? EXPR_IS_LVALUE : EXPR_IS_LVALUE | EXPR_IS_CONST;
    return expr;
}

static Expr *index_heap(Checker *checker, const Expr *heap, Expr *index, Span span)
{
    index = convert_implicitly(checker, index, type_scalar(SCALAR_UINT));
    if (expr_is_error(index))
        return index;
    Expr *element = expr_with_operands(checker, EXPR_HEAP, heap->type, index, NULL, span);
    element->op = heap->op;
    return element;
}

static Expr *apply_index(Checker *checker, Expr *base, Expr *index, Span span)
{
    const Type *type = base->type;
    if (expr_is_error(base) || expr_is_error(index))
        return expr_error(checker, span);
    if (type->kind == TYPE_ARRAY || type->kind == TYPE_VECTOR || type->kind == TYPE_MATRIX)
        return index_value(checker, base, index, span);
    if (type->kind == TYPE_OBJECT && object_index_type(type))
        return index_object(checker, base, index, span);
    if (type->kind == TYPE_HEAP && !base->left)
        return index_heap(checker, base, index, span);
    if (type->kind == TYPE_POINTER) {
        Expr *moved = offset_pointer(checker, OP_ADD, base, index, span);
        return expr_is_error(moved) ? moved : expr_dereference(checker, moved, span);
    }
    Expr *call = call_operator(checker, "[]", base, index, span);
    return call ? call
                : EXPR_FAILURE(checker, span, DIAG_BAD_OPERANDS, "%T cannot be indexed", type);
}

static bool has_planes_named(const Type *type, const Name *name)
{
    if (!type_is_object_of(type, CLASS_IMAGE) || !object_index_type(type))
        return false;
    const ObjectInfo *info = object_info(type->object);
    if (info->is_multisampled)
        return name_is(name, "sample");
    return !info->is_writable && info->shape != SHAPE_BUFFER && name_is(name, "mips");
}

/* `object.member[first][second]`, which on a texture is one access to a level or sample. */
static NOINLINE Expr *check_double_index(Checker *checker, const AstExpr *syntax)
{
    const AstExpr *inner = syntax->left;
    const AstName *member = inner->left->member;
    Expr *object = check_expr(checker, inner->left->left);
    bool picks_plane = member && has_planes_named(object->type, member->name);
    if (!picks_plane)
        object = access_member(checker, object, member, inner->left->span);
    Expr *first = check_expr(checker, inner->right);
    if (!picks_plane)
        object = apply_index(checker, object, first, inner->span);
    Expr *expr = apply_index(checker, object, check_expr(checker, syntax->right), syntax->span);
    if (picks_plane && !expr_is_error(expr))
        expr->extra =
            convert_to_coordinates(checker, first, type_scalar(SCALAR_UINT), object->type);
    return expr;
}

Expr *check_index(Checker *checker, const AstExpr *syntax)
{
    if (syntax->left->kind == AST_INDEX && syntax->left->left->kind == AST_MEMBER)
        return check_double_index(checker, syntax);
    Expr *base = check_expr(checker, syntax->left);
    return apply_index(checker, base, check_expr(checker, syntax->right), syntax->span);
}
