/* vk::bit_cast, and the intrinsics of buffer pointers. */
#include "sema/expr/internal.h"
#include "sema/intrinsics/match.h"

static bool require_bit_pattern(Checker *checker, const Type *type, Span span)
{
    if ((type->kind == TYPE_SCALAR || type->kind == TYPE_VECTOR) && type->scalar != SCALAR_BOOL)
        return true;
    diag_error(checker->ctx, span, DIAG_BAD_ARGUMENT,
               "'vk::bit_cast' needs a scalar or vector of numbers, but found %T", type);
    return false;
}

static uint32_t total_width(const Type *type)
{
    return scalar_width(type->scalar) * type->scalar_count;
}

static Expr *check_bit_cast(Checker *checker, const IntrinsicCall *call, const Type *to)
{
    Expr *operand = expr_settle(checker, call->arguments[0]);
    if (operand->type->kind == TYPE_ENUM)
        operand = convert_implicitly(checker, operand, type_scalar(operand->type->scalar));
    if (expr_is_error(operand) || !require_bit_pattern(checker, to, call->name->span) ||
        !require_bit_pattern(checker, operand->type, operand->span))
        return NULL;
    if (total_width(operand->type) != total_width(to)) {
        diag_error(checker->ctx, call->name->span, DIAG_BAD_ARGUMENT,
                   "'vk::bit_cast' needs types of equal width, but %T has %u bits and %T has %u",
                   operand->type, total_width(operand->type), to, total_width(to));
        return NULL;
    }
    Expr *cast = intrinsic_expr(checker, call, call->first_row, to);
    cast->arguments[0] = operand;
    return cast;
}

/* A cast may promise less alignment than the pointer has, but not more. */
static bool check_cast_alignment(Checker *checker, const AstTemplateArgument *argument,
                                 const IntrinsicCall *call, uint32_t *alignment)
{
    Context *ctx = checker->ctx;
    int64_t value = 0;
    if (!argument->value) {
        diag_error(ctx, argument->type->span, DIAG_BAD_TEMPLATE,
                   "expected an alignment, but found a type");
        return false;
    }
    if (!check_integer_constant(checker, argument->value, "an alignment", &value))
        return false;
    if (value < 0 || value > INT32_MAX || value & (value - 1)) {
        diag_error(ctx, argument->value->span, DIAG_BAD_TEMPLATE,
                   "an alignment must be a power of two, but found %lld", (long long)value);
        return false;
    }
    if (*alignment && value > *alignment) {
        diag_error(ctx, call->name->span, DIAG_BAD_ARGUMENT,
                   "%N cannot raise the alignment from %u to %lld", call->name->name, *alignment,
                   (long long)value);
        return false;
    }
    if (value)
        *alignment = (uint32_t)value;
    return true;
}

static Expr *check_pointer_cast(Checker *checker, const IntrinsicCall *call, const Type *pointee)
{
    Context *ctx = checker->ctx;
    const AstName *name = call->name;
    Expr *pointer = call->arguments[0];
    if (pointer->type->kind != TYPE_POINTER) {
        diag_error(ctx, name->span, DIAG_BAD_ARGUMENT, "%N needs a vk::BufferPointer, but found %T",
                   name->name, pointer->type);
        return NULL;
    }
    if (pointee->kind == TYPE_VOID || pointee->kind == TYPE_STRING ||
        pointee->kind == TYPE_OBJECT || pointee->has_object) {
        diag_error(ctx, name->span, DIAG_BAD_TEMPLATE, "a buffer pointer cannot point to %T",
                   pointee);
        return NULL;
    }
    if (intrinsic_check(call->first_row) == CHECK_STATIC_POINTER_CAST) {
        const Type *from = pointer->type->element;
        if (!require_complete_type(checker, from, pointer->span))
            return NULL;
        /* All bases but one are interfaces, which take no room, so the address stays. */
        if (from != pointee && !type_derives_from(checker, from, pointee)) {
            diag_error(ctx, name->span, DIAG_BAD_ARGUMENT,
                       "%N needs %T or a base of it, but found %T", name->name, from, pointee);
            return NULL;
        }
    }
    uint32_t alignment = pointer->type->length;
    const AstTemplateArgument *second = name->arguments ? name->arguments->next : NULL;
    if (second && !check_cast_alignment(checker, second, call, &alignment))
        return NULL;
    const Type *type = type_pointer(ctx, &checker->program->types, pointee, alignment);
    return expr_with_operands(checker, EXPR_CONVERT, type, pointer, NULL, call->span);
}

/* This and the functions above return NULL after a report. */
static Expr *check_cast_by_kind(Checker *checker, const IntrinsicCall *call)
{
    IntrinsicCheck check = intrinsic_check(call->first_row);
    uint32_t most = check == CHECK_POINTER_GET ? 0 : check == CHECK_BIT_CAST ? 1 : 2;
    uint32_t count = 0;
    for (const AstTemplateArgument *each = call->name->arguments; each; each = each->next)
        count++;
    if (count > most) {
        diag_error(checker->ctx, call->name->span, DIAG_BAD_TEMPLATE,
                   "too many template arguments for %N: it takes %u, but the call has %u",
                   call->name->name, most, count);
        return NULL;
    }
    if (check == CHECK_POINTER_GET)
        return expr_dereference(checker, call->arguments[0], call->span);
    const Type *type = check_intrinsic_type_argument(checker, call->name, NULL);
    if (type->kind == TYPE_ERROR)
        return NULL;
    return check == CHECK_BIT_CAST ? check_bit_cast(checker, call, type)
                                   : check_pointer_cast(checker, call, type);
}

Expr *check_intrinsic_cast(Checker *checker, const IntrinsicCall *call)
{
    Expr *cast = check_cast_by_kind(checker, call);
    return cast ? cast : expr_error(checker, call->span);
}
