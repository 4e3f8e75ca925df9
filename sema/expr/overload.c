/* Chooses among a function's overloads, and passes the arguments. */
#include "sema/constexpr/constexpr.h"
#include "sema/decl/overload_set.h"
#include "sema/expr/internal.h"
#include "sema/index.h"
#include "sema/inline/inline.h"

enum { MAX_CANDIDATE_NOTES = 12 };

typedef struct Candidate {
    const Symbol *symbol;
    Function *function;  /* NULL for a template that the arguments do not fit */
    const char *why_not; /* and then the reason */
    uint64_t cost;
    uint32_t inexact_count; /* arguments whose type is not the parameter's */
} Candidate;

static uint32_t written_parameter_count(const Function *function)
{
    return function->parameter_count - function->has_this;
}

static const Variable *written_parameter(const Function *function, uint32_t index)
{
    return function->parameters[index + function->has_this];
}

static bool takes_argument_count(const Function *function, uint32_t count)
{
    uint32_t most = written_parameter_count(function);
    for (uint32_t i = count; i < most; i++) {
        if (!written_parameter(function, i)->initializer)
            return false;
    }
    return count <= most;
}

/* A groupshared parameter refers to its argument, so that must be shared memory of its type. */
static bool binds_by_reference(const Expr *argument, const Variable *parameter)
{
    if (argument->type != parameter->type)
        return false;
    while (argument->kind == EXPR_FIELD || argument->kind == EXPR_INDEX ||
           argument->kind == EXPR_SWIZZLE)
        argument = argument->left;
    return argument->kind == EXPR_VARIABLE && argument->variable->modifiers & MODIFIER(GROUPSHARED);
}

static bool misses_shared_memory(const Expr *argument, const Variable *parameter)
{
    return parameter->modifiers & MODIFIER(GROUPSHARED) && !binds_by_reference(argument, parameter);
}

static uint64_t argument_cost(Checker *checker, const Type *argument, const Variable *parameter)
{
    if (parameter->type->kind == TYPE_ERROR)
        return 0;
    uint64_t cost = conversion_cost(checker, argument, parameter->type);
    if (cost == CONVERSION_IMPOSSIBLE || !(parameter->modifiers & MODIFIER(OUT)) ||
        type_is_literal(argument) || type_derives_from(checker, argument, parameter->type))
        return cost;
    uint64_t cost_back = conversion_cost(checker, parameter->type, argument);
    return cost_back == CONVERSION_IMPOSSIBLE ? cost_back : cost + cost_back;
}

static Candidate rate_candidate(Checker *checker, const PendingCall *call, const Symbol *symbol)
{
    Candidate candidate = {.symbol = symbol, .cost = CONVERSION_IMPOSSIBLE};
    if (symbol->kind == SYMBOL_FUNCTION_TEMPLATE)
        candidate.function = template_deduce(checker, symbol, call->name, call->arguments,
                                             call->argument_count, &candidate.why_not);
    else if (call->name->has_arguments)
        candidate.why_not = "it is not a template";
    else
        candidate.function = symbol->function;
    if (!candidate.function || !takes_argument_count(candidate.function, call->argument_count))
        return candidate;
    uint64_t total = 0;
    for (uint32_t i = 0; i < call->argument_count; i++) {
        const Variable *parameter = written_parameter(candidate.function, i);
        if (misses_shared_memory(call->arguments[i], parameter))
            return candidate;
        if (call->arguments[i]->type == parameter->type)
            continue;
        uint64_t cost = argument_cost(checker, call->arguments[i]->type, parameter);
        if (cost == CONVERSION_IMPOSSIBLE)
            return candidate;
        total += cost;
        candidate.inexact_count++;
    }
    candidate.cost = total;
    return candidate;
}

static bool matches_constness(const PendingCall *call, const Function *function)
{
    return call->object && function->has_this &&
           !(call->object->flags & EXPR_IS_CONST) ==
               !(function->parameters[0]->modifiers & MODIFIER(CONST));
}

/* Below zero if `a` is the better, and zero if neither is. */
static int compare_candidates(Checker *checker, const PendingCall *call, const Candidate *a,
                              const Candidate *b)
{
    if (a->cost != b->cost)
        return a->cost < b->cost ? -1 : 1;
    bool a_is_template = a->symbol->kind == SYMBOL_FUNCTION_TEMPLATE;
    bool b_is_template = b->symbol->kind == SYMBOL_FUNCTION_TEMPLATE;
    int order = !b->inexact_count - !a->inexact_count;
    if (!order)
        order = matches_constness(call, b->function) - matches_constness(call, a->function);
    if (!order)
        order = a_is_template - b_is_template;
    if (order || !a_is_template)
        return order;
    order = template_is_more_specialized(checker, b->function, a->function);
    return order - template_is_more_specialized(checker, a->function, b->function);
}

/* Reports */

static const char *why_not_viable(Checker *checker, const PendingCall *call,
                                  const Candidate *candidate)
{
    const Function *function = candidate->function;
    if (!function)
        return candidate->why_not;
    uint32_t most = written_parameter_count(function);
    if (!takes_argument_count(function, call->argument_count)) {
        uint32_t least = 0;
        while (!takes_argument_count(function, least))
            least++;
        const char *range = least < most ? text_printf(checker->ctx, "%u to ", least) : "";
        return text_printf(checker->ctx, "it takes %s%u argument%s, not %u", range, most,
                           most == 1 ? "" : "s", call->argument_count);
    }
    for (uint32_t i = 0; i < call->argument_count; i++) {
        if (misses_shared_memory(call->arguments[i], written_parameter(function, i)))
            return text_printf(checker->ctx, "argument %u must be a groupshared %T", i + 1,
                               written_parameter(function, i)->type);
    }
    uint32_t i = 0;
    while (argument_cost(checker, call->arguments[i]->type, written_parameter(function, i)) !=
           CONVERSION_IMPOSSIBLE)
        i++;
    const Variable *parameter = written_parameter(function, i);
    return text_printf(checker->ctx, "argument %u cannot convert from %T to %T%s", i + 1,
                       call->arguments[i]->type, parameter->type,
                       parameter->modifiers & MODIFIER(OUT) ? " and back" : "");
}

static const char *spell_argument_types(Context *ctx, const PendingCall *call)
{
    Text text = {0};
    for (uint32_t i = 0; i < call->argument_count; i++)
        text_format(ctx, &text, i ? ", %T" : "%T", call->arguments[i]->type);
    return text_finish(ctx, &text);
}

/* Lists the candidates that cost `cost`: those that tie, or those that cannot be called. */
COLD static Expr *report_overloads(Checker *checker, const PendingCall *call,
                                   const Symbol *overloads, uint64_t cost)
{
    Context *ctx = checker->ctx;
    bool is_tie = cost != CONVERSION_IMPOSSIBLE;
    Diag *diag =
        diag_error(ctx, call->name->span, is_tie ? DIAG_AMBIGUOUS_CALL : DIAG_NO_MATCHING_CALL,
                   is_tie ? "call to %N with (%s) is ambiguous"
                          : "no matching function for call to %N with (%s)",
                   call->name->name, spell_argument_types(ctx, call));
    for (const Symbol *symbol = overloads;
         symbol && diag && diag->notes.count < MAX_CANDIDATE_NOTES; symbol = symbol->overload) {
        Candidate candidate = rate_candidate(checker, call, symbol);
        if (candidate.cost == cost)
            diag_note(ctx, diag, symbol->span, "candidate: %s",
                      is_tie ? "it fits as well as another"
                             : why_not_viable(checker, call, &candidate));
    }
    return expr_error(checker, call->span);
}

/* The call */

static Expr *convert_argument(Checker *checker, Expr *argument, const Variable *parameter,
                              bool may_be_unassignable)
{
    if (!(parameter->modifiers & MODIFIER(OUT)))
        return convert_implicitly(checker, argument, parameter->type);
    if (!may_be_unassignable && !require_assignable(checker, argument))
        return expr_error(checker, argument->span);
    if (type_derives_from(checker, argument->type, parameter->type))
        return expr_as_base(checker, argument, parameter->type);
    if (argument->type->scalar_count > parameter->type->scalar_count)
        return EXPR_FAILURE(checker, argument->span, DIAG_BAD_CONVERSION,
                            "cannot pass a %T as an output of type %T, which has fewer components",
                            argument->type, parameter->type);
    return argument;
}

/* DXC lets a method take a const struct as `inout`. It gets a copy here, so the const stays so. */
static Expr *writable_copy(Checker *checker, Expr *argument, const Variable *parameter)
{
    if (!(argument->flags & EXPR_IS_CONST) || argument->type->kind != TYPE_STRUCT ||
        !(parameter->modifiers & MODIFIER(IN)) || !(parameter->modifiers & MODIFIER(OUT)) ||
        parameter->modifiers & MODIFIER(GROUPSHARED))
        return argument;
    Expr *copy = expr_unnamed_static(checker, argument->type, argument->span);
    copy = expr_with_operands(checker, EXPR_ASSIGN, copy->type, copy, argument, argument->span);
    copy->flags = EXPR_IS_LVALUE;
    return copy;
}

/* DXC does not check that a method's output can be written. Programs rely on that in `__decltype`,
 * where nothing runs, and to give a const local its first value. */
static bool is_harmless_output(const Checker *checker, const Expr *argument)
{
    const Variable *variable = argument->kind == EXPR_VARIABLE ? argument->variable : NULL;
    return checker->around.is_unevaluated ||
           (variable && variable->storage == STORAGE_LOCAL && !variable->initializer);
}

static Expr *call_candidate(Checker *checker, const PendingCall *call, const Candidate *candidate)
{
    Function *function = candidate->function;
    Expr **arguments = call->arguments - function->has_this;
    if (call->argument_count < written_parameter_count(function))
        arguments = expr_list_new(checker, function->parameter_count);
    if (function->has_this)
        arguments[0] = member_owner(checker, candidate->symbol, call->object, call->name->span);
    for (uint32_t i = 0; i < written_parameter_count(function); i++) {
        const Variable *parameter = written_parameter(function, i);
        Expr *argument = i < call->argument_count ? call->arguments[i] : parameter->initializer;
        bool is_unchecked = candidate->symbol->owner && is_harmless_output(checker, argument);
        if (candidate->symbol->owner && !is_unchecked)
            argument = writable_copy(checker, argument, parameter);
        arguments[i + function->has_this] =
            convert_argument(checker, argument, parameter, is_unchecked);
    }
    FOR_EDITOR(index_call, checker, call->name, candidate->symbol, function);
    function_note_call(checker, function, call->span);
    if (UNLIKELY(function->attributes))
        warn_if_deprecated(checker->ctx, function->attributes, function->name, call->name->span);
    Expr *expr = expr_new(checker, EXPR_CALL, function->return_type, call->span);
    expr->function = function;
    expr->arguments = arguments;
    expr->argument_count = function->parameter_count;
    if (function_is_inline_spirv(function))
        check_inline_call(checker, expr);
    if (UNLIKELY(function->modifiers & MODIFIER(CONSTEXPR)))
        expr = fold_constexpr_call(checker, expr);
    return function->has_this ? expr : after_object(checker, call->object, expr);
}

typedef struct Ranking {
    Candidate best;
    bool is_tied;
} Ranking;

static void consider_overload(Checker *checker, const PendingCall *call, const Symbol *symbol,
                              Ranking *ranking)
{
    Candidate candidate = rate_candidate(checker, call, symbol);
    if (candidate.cost == CONVERSION_IMPOSSIBLE || candidate.function == ranking->best.function)
        return;
    int order = compare_candidates(checker, call, &candidate, &ranking->best);
    if (order < 0)
        ranking->best = candidate;
    if (order <= 0)
        ranking->is_tied = order == 0;
}

static bool converts_to_no_named_type(const Context *ctx, const Type *type)
{
    return type->kind == TYPE_STRUCT && ctx->options.hlsl_version >= 2021 &&
           !(type->record->fields.count && type->record->fields.items[0]->is_base);
}

/* Tries only the overloads that take one of the arguments as it is. Returns whether that settles
 * the call: it does if the others cannot take that argument, or if one of these fits exactly. */
static bool choose_by_index(Checker *checker, const PendingCall *call, const OverloadSet *set,
                            Ranking *ranking)
{
    const SymbolList *fewest = NULL;
    bool excludes_others = false;
    for (uint32_t i = 0; i < call->argument_count; i++) {
        const Type *type = call->arguments[i]->type;
        const SymbolList *list = overloads_taking(checker, set, i, type);
        bool excludes = converts_to_no_named_type(checker->ctx, type);
        if (!fewest || excludes > excludes_others ||
            (excludes == excludes_others && list->count < fewest->count)) {
            fewest = list;
            excludes_others = excludes;
        }
    }
    for (uint32_t i = 0; fewest && i < fewest->count; i++)
        consider_overload(checker, call, fewest->items[i], ranking);
    for (uint32_t i = 0; fewest && i < set->unindexed.count; i++)
        consider_overload(checker, call, set->unindexed.items[i], ranking);
    return ranking->best.function && (excludes_others || !ranking->best.inexact_count);
}

Expr *call_best_overload(Checker *checker, const PendingCall *call, const Symbol *overloads)
{
    const OverloadSet *set = overload_set(checker, overloads);
    Ranking ranking = {.best.cost = CONVERSION_IMPOSSIBLE};
    if (!set || !choose_by_index(checker, call, set, &ranking)) {
        ranking = (Ranking){.best.cost = CONVERSION_IMPOSSIBLE};
        for (const Symbol *symbol = overloads; symbol; symbol = symbol->overload)
            consider_overload(checker, call, symbol, &ranking);
    }
    if (!ranking.best.function || ranking.is_tied)
        return report_overloads(checker, call, overloads, ranking.best.cost);
    return call_candidate(checker, call, &ranking.best);
}
