/* Names in expressions. */
#include "sema/decl/direct3d.h"
#include "sema/decl/scope.h"
#include "sema/expr/internal.h"
#include "sema/intrinsics/intrinsic.h"
#include "sema/marks.h"
#include "sema/warn/warn.h"

Expr *expr_this(Checker *checker, Span span)
{
    const Function *function = checker->function;
    return function && function->has_this ? expr_variable(checker, function->parameters[0], span)
                                          : NULL;
}

Expr *member_owner(Checker *checker, const Symbol *member, Expr *object, Span span)
{
    object = object ? object : expr_this(checker, span);
    if (object &&
        (object->type == member->owner || type_derives_from(checker, object->type, member->owner)))
        return expr_as_base(checker, object, member->owner);
    return EXPR_FAILURE(checker, span, DIAG_NO_MEMBER,
                        "%N is not static, so it needs an object of type %T", member->name,
                        member->owner);
}

Expr *after_object(Checker *checker, Expr *object, Expr *use)
{
    if (!object || !expr_has_effect(&checker->early_summaries, object))
        return use;
    return expr_with_operands(checker, EXPR_COMMA, use->type, object, use, use->span);
}

/* Finds a field that may lie inside nameless members. Returns NULL if it is not there. */
static Expr *reach_field(Checker *checker, Expr *object, const Field *field, Span span)
{
    const Record *record = object->type->record;
    if (field->member < record->members.count &&
        record->members.items[field->member].field == field)
        return expr_field(checker, object, field, span);
    context_check_stack(checker->ctx, span);
    for (uint32_t i = 0; i < record->fields.count; i++) {
        const Field *own = record->fields.items[i];
        if (own == field)
            return expr_field(checker, object, field, span);
        if (!own->name || own->name->text[0])
            continue;
        Expr *found = reach_field(checker, expr_field(checker, object, own, span), field, span);
        if (found)
            return found;
    }
    return NULL;
}

Expr *expr_for_symbol(Checker *checker, const Symbol *symbol, Expr *object, Span span)
{
    const char *format;
    switch (symbol->kind) {
    case SYMBOL_VARIABLE:
        if (UNLIKELY(symbol->is_empty_array))
            return after_object(checker, object, expr_empty_array(checker, symbol->variable, span));
        if (UNLIKELY(symbol->variable->attributes))
            warn_if_deprecated(checker->ctx, symbol->variable->attributes, symbol->name, span);
        if (UNLIKELY(symbol->variable == checker->around.initializing))
            checker->around.initializing = NULL;
        return after_object(checker, object, expr_variable(checker, symbol->variable, span));
    case SYMBOL_CONSTANT:
        return after_object(checker, object,
                            expr_shared_constant(checker, symbol->constant->type,
                                                 symbol->constant->constant, span));
    case SYMBOL_FIELD:
        if (UNLIKELY(symbol->field->attributes))
            warn_if_deprecated(checker->ctx, symbol->field->attributes, symbol->name, span);
        object = member_owner(checker, symbol, object, span);
        return expr_is_error(object) ? object : reach_field(checker, object, symbol->field, span);
    case SYMBOL_FUNCTION:
    case SYMBOL_FUNCTION_TEMPLATE: format = "%N is a function and must be called"; break;
    case SYMBOL_TYPE:
    case SYMBOL_TYPE_TEMPLATE: format = "expected a value, but %N is a type"; break;
    case SYMBOL_NAMESPACE: format = "expected a value, but %N is a namespace"; break;
    default: return expr_error(checker, span);
    }
    return EXPR_FAILURE(checker, span, DIAG_BAD_OPERANDS, format, symbol->name);
}

static bool name_is_in_vk(const AstName *name)
{
    return name->qualifier && !name->qualifier->qualifier && name_is(name->qualifier->name, "vk");
}

const Intrinsic *find_named_intrinsic(Checker *checker, const AstName *name)
{
    const Intrinsic *in_dx = UNLIKELY(checker->dx_scope) ? find_dx_intrinsic(checker, name) : NULL;
    if (in_dx)
        return in_dx;
    const Intrinsic *used =
        UNLIKELY(checker->used_intrinsics.count) ? find_used_intrinsic(checker, name) : NULL;
    if (used)
        return used;
    if (name->qualifier)
        return name_is_in_vk(name) ? intrinsic_find(name->name, true) : NULL;
    const Intrinsic *intrinsic = intrinsic_find(name->name, false);
    return intrinsic || !lookup_sees(checker, checker->vk_scope) ? intrinsic
                                                                 : intrinsic_find(name->name, true);
}

COLD Expr *report_undeclared(Checker *checker, const AstName *name, bool is_called)
{
    Suggestion suggestion = {.wanted = name->name->text};
    lookup_suggest(checker, name, &suggestion);
    if (is_called && (!name->qualifier || name_is_in_vk(name)))
        intrinsic_suggest(NULL, &suggestion);
    if (suggestion.best && name_is(name->name, suggestion.best))
        suggestion.best = NULL;
    Diag *diag = name->qualifier
                     ? diag_error(checker->ctx, name->span, DIAG_UNDECLARED,
                                  "no member named %N in %N", name->name, name->qualifier->name)
                     : diag_error(checker->ctx, name->span, DIAG_UNDECLARED,
                                  "use of undeclared identifier %N", name->name);
    /* A variable is more likely misspelt than meant as one of GLSL's functions. */
    bool may_be_glsl = is_called || !suggestion.best;
    if (!may_be_glsl || !suggest_for_glsl_name(checker->ctx, diag, name))
        diag_suggest(checker->ctx, diag, name->span, suggestion.best);
    return expr_error(checker, name->span);
}

static NOINLINE Expr *check_builtin_name(Checker *checker, const AstName *name, Span span)
{
    Expr *expr = intrinsic_constant(checker, name);
    if (!expr && !name->qualifier && lookup_sees(checker, checker->vk_scope)) {
        AstName vk = {.name = name_from(checker->ctx, "vk")};
        expr = intrinsic_constant(
            checker, &(AstName){.name = name->name, .qualifier = &vk, .span = name->span});
    }
    if (expr)
        return expr;
    bool is_sampler_heap = name_is(name->name, "SamplerDescriptorHeap");
    if (!name->qualifier && (is_sampler_heap || name_is(name->name, "ResourceDescriptorHeap"))) {
        if (context_shader_model(checker->ctx) < 66 && context_stage(checker->ctx) != STAGE_NONE)
            return EXPR_FAILURE(checker, span, DIAG_WRONG_TARGET,
                                "%N needs shader model 6.6 or later", name->name);
        expr = expr_new(checker, EXPR_HEAP, type_heap(), span); /* with no index yet */
        expr->op = is_sampler_heap ? HEAP_OF_SAMPLERS : HEAP_OF_RESOURCES;
        return expr;
    }
    if (find_named_intrinsic(checker, name))
        return EXPR_FAILURE(checker, span, DIAG_BAD_OPERANDS, "%N is a function and must be called",
                            name->name);
    return report_undeclared(checker, name, false);
}

Expr *check_name(Checker *checker, const AstExpr *syntax)
{
    const Symbol *symbol = lookup_name(checker, syntax->name);
    if (UNLIKELY(checker->loop_variables))
        symbol = list_use_after_loop(checker, syntax->name, symbol);
    return symbol ? expr_for_symbol(checker, symbol, NULL, syntax->span)
                  : check_builtin_name(checker, syntax->name, syntax->span);
}
