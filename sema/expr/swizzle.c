/* Swizzles of scalars, vectors and matrices. */
#include "sema/expr/internal.h"

static bool swizzle_has_repeats(const Expr *swizzle)
{
    uint32_t seen = 0;
    for (uint32_t i = 0; i < swizzle->type->scalar_count; i++) {
        if (seen >> swizzle->components[i] & 1)
            return true;
        seen |= 1U << swizzle->components[i];
    }
    return false;
}

Expr *expr_swizzle(Checker *checker, Expr *source, const uint8_t *components, uint32_t count,
                   Span span)
{
    Scalar scalar = source->type->scalar;
    const Type *type = count == 1 ? type_scalar(scalar) : type_vector(scalar, count);
    const Bits *known = constant_value(source);
    if (known) {
        Bits *values;
        Expr *constant = expr_new_constant(checker, type, span, &values);
        for (uint32_t i = 0; i < count; i++)
            values[i] = known[components[i]];
        constant->flags = source->flags & EXPR_IS_CONST;
        return constant;
    }
    bool is_nested = source->kind == EXPR_SWIZZLE;
    Expr *expr = expr_new(checker, EXPR_SWIZZLE, type, span);
    expr->left = is_nested ? source->left : source;
    for (uint32_t i = 0; i < count; i++)
        expr->components[i] = is_nested ? source->components[components[i]] : components[i];
    if ((is_nested && source->op == SWIZZLE_REPEATS) || (count > 1 && swizzle_has_repeats(expr)))
        expr->op = SWIZZLE_REPEATS;
    else
        expr->flags = source->flags;
    return expr;
}

typedef struct SwizzleReader {
    const char *next;
    const char *mistake; /* a format that may name the swizzle and then the type */
    int notation;        /* of the components so far, or -1 */
} SwizzleReader;

static void note_notation(SwizzleReader *reader, int notation, const char *mixture)
{
    if (reader->notation >= 0 && reader->notation != notation)
        reader->mistake = mixture;
    reader->notation = notation;
}

static uint32_t read_vector_component(SwizzleReader *reader, const Type *type)
{
    char letter = *reader->next++;
    uint32_t component;
    switch (letter) {
    case 'x':
    case 'r': component = 0; break;
    case 'y':
    case 'g': component = 1; break;
    case 'z':
    case 'b': component = 2; break;
    case 'w':
    case 'a': component = 3; break;
    default:
        reader->mistake = "no member named %N in %T; a swizzle is made of 'xyzw' or 'rgba'";
        return 0;
    }
    if (component >= type->columns)
        reader->mistake = "swizzle %N names a component that is out of range for %T";
    note_notation(reader, letter >= 'w', "swizzle %N mixes the sets 'xyzw' and 'rgba'");
    return component;
}

static uint32_t read_matrix_component(SwizzleReader *reader, const Type *type)
{
    const char *text = reader->next;
    bool is_zero_based = text[0] == '_' && text[1] == 'm';
    const char *digits = text + 1 + is_zero_based;
    if (text[0] != '_' || digits[0] < '0' || digits[0] > '9' || digits[1] < '0' ||
        digits[1] > '9') {
        reader->mistake = "no member named %N in %T; an element is written as '_m00' or '_11'";
        return 0;
    }
    reader->next = digits + 2;
    uint32_t row = (uint32_t)(digits[0] - '1' + is_zero_based);
    uint32_t column = (uint32_t)(digits[1] - '1' + is_zero_based);
    if (row >= type->rows || column >= type->columns)
        reader->mistake = is_zero_based
                              ? "swizzle %N is out of range for %T; '_m00' is the first element"
                              : "swizzle %N is out of range for %T; '_11' is the first element";
    note_notation(reader, is_zero_based, "swizzle %N mixes the forms '_m00' and '_11'");
    return row * type->columns + column;
}

Expr *check_swizzle(Checker *checker, Expr *source, const AstName *name, Span span)
{
    const Type *type = source->type;
    SwizzleReader reader = {name->name->text, NULL, -1};
    uint8_t components[MAX_SHORT_LENGTH];
    uint32_t count = 0;
    for (; *reader.next && !reader.mistake; count++) {
        uint32_t component = type->kind == TYPE_MATRIX ? read_matrix_component(&reader, type)
                                                       : read_vector_component(&reader, type);
        components[count % MAX_SHORT_LENGTH] = (uint8_t)component;
    }
    if (!reader.mistake && count > MAX_SHORT_LENGTH)
        reader.mistake = "swizzle %N has more than four components";
    if (type_is_long_vector(type))
        reader.mistake = "no member named %N in %T; a long vector has no swizzles, so index it";
    if (reader.mistake)
        return EXPR_FAILURE(checker, name->span, DIAG_BAD_SWIZZLE, reader.mistake, name->name,
                            type);
    return expr_swizzle(checker, source, components, count, span);
}
