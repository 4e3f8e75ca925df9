/* Reads each condition as a comparison with a bound, and tries the values at and beside the bounds.
 */
#include "sema/warn/unset/outcomes.h"

#include "sema/expr/expr.h"

enum { MAX_OUTCOMES = 8, MAX_OPERAND_DEPTH = 8 };

typedef enum Ordering { IS_BELOW = 1, IS_AT = 2, IS_ABOVE = 4 } Ordering;

/* `left - right` stands to `bound` in one of the `orderings`. Without `right`, `left` does. */
typedef struct Comparison {
    const Expr *left, *right;
    double bound;
    uint32_t orderings;
} Comparison;

static Comparison as_comparison(const TestOutcome *outcome)
{
    static const uint8_t orderings_of[] = {
        [OP_LESS] = IS_BELOW,
        [OP_GREATER] = IS_ABOVE,
        [OP_LESS_EQUAL] = IS_BELOW | IS_AT,
        [OP_GREATER_EQUAL] = IS_ABOVE | IS_AT,
        [OP_EQUAL] = IS_AT,
        [OP_NOT_EQUAL] = IS_BELOW | IS_ABOVE,
    };
    const Expr *test = outcome->condition;
    bool is_true = outcome->is_true;
    for (; test->kind == EXPR_UNARY && test->op == OP_NOT; test = test->left)
        is_true = !is_true;
    Comparison comparison = {.left = test->kind == EXPR_CONVERT ? test->left : test,
                             .orderings = orderings_of[OP_NOT_EQUAL]};
    if (test->kind == EXPR_BINARY && operator_compares(test->op)) {
        const Bits *bound = constant_value(test->right);
        comparison = (Comparison){test->left, bound ? NULL : test->right,
                                  bound ? fold_to_double(test->right->type->scalar, *bound) : 0,
                                  orderings_of[test->op]};
    }
    comparison.orderings ^= is_true ? 0 : IS_BELOW | IS_AT | IS_ABOVE;
    return comparison;
}

/* Whether two scalars, or things that they are parts of, are spelt alike. Either may be NULL. */
static bool is_same_operand(const Expr *a, const Expr *b, uint32_t depth)
{
    if (!a || !b || a->kind != b->kind || a->op != b->op || a->type != b->type ||
        depth == MAX_OPERAND_DEPTH)
        return a == b;
    bool is_scalar = a->type->scalar_count == 1, is_alike = false;
    switch (a->kind) {
    case EXPR_CONSTANT: return is_scalar && *a->constant == *b->constant;
    case EXPR_VARIABLE: return a->variable == b->variable;
    case EXPR_FIELD: is_alike = a->field == b->field; break;
    case EXPR_SWIZZLE: is_alike = is_scalar && *a->components == *b->components; break;
    case EXPR_INDEX:
    case EXPR_BINARY: is_alike = is_same_operand(a->right, b->right, depth + 1); break;
    case EXPR_DEREFERENCE:
    case EXPR_UNARY:
    case EXPR_CONVERT: is_alike = true; break;
    default: break;
    }
    return is_alike && is_same_operand(a->left, b->left, depth + 1);
}

static bool passes_all(const Comparison *comparisons, uint32_t count, double value)
{
    for (const Comparison *test = comparisons; test < comparisons + count; test++) {
        Ordering ordering = value < test->bound ? IS_BELOW : value > test->bound ? IS_ABOVE : IS_AT;
        if (!(test->orderings & ordering))
            return false;
    }
    return true;
}

Overlap find_overlap(const TestOutcome *outcomes)
{
    Comparison tests[MAX_OUTCOMES];
    uint32_t count = 0;
    for (uint32_t seen = 0; outcomes; outcomes = outcomes->next, seen++) {
        if (!outcomes->condition || seen == MAX_OUTCOMES)
            return OVERLAP_UNKNOWN;
        tests[count] = as_comparison(outcomes);
        count += !count || (is_same_operand(tests[count].left, tests->left, 0) &&
                            is_same_operand(tests[count].right, tests->right, 0));
    }
    if (count < 2)
        return OVERLAP_UNKNOWN;
    Scalar scalar = tests->left->type->scalar;
    bool has_sign = tests->right || scalar_is_float(scalar) || scalar_is_signed(scalar);
    double step = scalar_is_float(scalar) ? 0x1p-30 : 1;
    for (uint32_t i = 0; i < count; i++) {
        for (int side = -1; side <= 1; side++) {
            double value = tests[i].bound + side * step;
            if ((has_sign || value >= 0) && passes_all(tests, count, value))
                return OVERLAP_SOME;
        }
    }
    return OVERLAP_NONE;
}
