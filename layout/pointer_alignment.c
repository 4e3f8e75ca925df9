/* How well aligned the address in a buffer pointer is. Its type makes a promise, but a step by a
 * stride that is no multiple of that alignment breaks it. */
#include "base/context.h"
#include "layout/interface.h"

static uint32_t alignment_after_step(uint32_t alignment, uint64_t bytes)
{
    while (bytes & (alignment - 1))
        alignment /= 2;
    return alignment;
}

/* Whether the pointer lies in memory that only the host writes, where no step can have changed it.
 */
static bool comes_from_host(const Expr *pointer)
{
    const Expr *root = pointer;
    while (root->kind == EXPR_FIELD ||
           (root->kind == EXPR_INDEX && root->left->type->kind == TYPE_ARRAY))
        root = root->left;
    if (root->kind == EXPR_VARIABLE)
        return root->variable->storage >= STORAGE_PUSH_CONSTANT;
    if (root->kind != EXPR_INDEX && root->kind != EXPR_DEREFERENCE)
        return false;
    const Type *holder = root->left->type;
    return holder->kind == TYPE_OBJECT && !object_info(holder->object)->is_writable;
}

static const Expr *constant_initializer(const Expr *expr)
{
    if (expr->kind != EXPR_VARIABLE || expr->variable->storage != STORAGE_LOCAL ||
        !(expr->variable->modifiers & MODIFIER(CONST)))
        return NULL;
    return expr->variable->initializer;
}

uint32_t pointer_alignment(Interface *interface, const Expr *pointer)
{
    enum { MAX_TRACED_STEPS = 64 };
    uint32_t alignment = pointer->type->length;
    for (uint32_t steps = 0; alignment && !comes_from_host(pointer); steps++) {
        bool can_trace = steps < MAX_TRACED_STEPS;
        if (pointer->kind == EXPR_CONVERT && pointer->left->type->kind != TYPE_POINTER)
            break;
        if (can_trace && pointer->kind == EXPR_CONVERT) {
            /* A cast that names an alignment which its operand did not have promises afresh. */
            if (!pointer->left->type->length)
                break;
            pointer = pointer->left;
            continue;
        }
        if (can_trace && constant_initializer(pointer)) {
            pointer = constant_initializer(pointer);
            continue;
        }
        const Layout *pointee = layout_of_pointee(interface, pointer->type->element, pointer->span);
        uint64_t bytes = layout_array_stride(pointee);
        /* Anything else, such as a variable or a call, may have been stepped any number of times.
         */
        if (!can_trace || pointer->kind != EXPR_POINTER_OFFSET)
            return alignment_after_step(alignment, bytes);
        if (pointer->right->kind == EXPR_CONSTANT)
            bytes *= pointer->right->constant[0];
        alignment = alignment_after_step(alignment, bytes);
        pointer = pointer->left;
    }
    return alignment;
}
