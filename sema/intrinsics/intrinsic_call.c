/* Checking a call to an intrinsic: choosing its row, and saying why none fits. */
#include "sema/decl/direct3d.h"
#include "sema/intrinsics/match.h"
#include "sema/marks.h"
#include "sema/warn/warn.h"

static void match_begin(Match *match, const IntrinsicCall *call, const Intrinsic *row,
                        const Type *template_type)
{
    bool is_method = !(row->owners & OF_SCOPES);
    match->row = row;
    match->object = is_method ? call->arguments[0]->type : NULL;
    match->template_type = template_type;
    match->arguments = is_method ? call->arguments + 1 : call->arguments;
    match->count = call->argument_count - is_method;
}

/* Leaves the cheapest row that fits in `match`, or returns false. */
static bool choose_row(Checker *checker, const IntrinsicCall *call, const Type *template_type,
                       Match *match)
{
    const Intrinsic *best = NULL;
    uint64_t best_cost = CONVERSION_IMPOSSIBLE;
    for (const Intrinsic *row = call->first_row; row && best_cost;
         row = intrinsic_next_overload(row, match->object)) {
        match_begin(match, call, row, template_type);
        if (match_row(checker, match) && match->cost < best_cost) {
            best = row;
            best_cost = match->cost;
        }
    }
    if (best && best != match->row) {
        match_begin(match, call, best, template_type);
        match_row(checker, match);
    }
    return best != NULL;
}

bool intrinsic_accepts(Checker *checker, const IntrinsicCall *call)
{
    IntrinsicCheck check = intrinsic_check(call->first_row);
    /* The rows of `select`, `and` and `or` match without a look at types. */
    for (uint32_t i = 0; check >= CHECK_SELECT && i < call->argument_count; i++) {
        const Type *type = call->arguments[i]->type;
        if (!type_is_arithmetic(type) && !type_is_object_of(type, CLASS_SAMPLER))
            return false;
    }
    /* A program may well have its own function where DXC has none, or had none. */
    Match match;
    return !call->name->has_arguments && choose_row(checker, call, NULL, &match) &&
           !(intrinsic_traits(match.row) & (TRAIT_EXTENSION | TRAIT_RECENT));
}

/* Reports */

static void describe_wanted(Checker *checker, Text *text, const Match *match, const Formal *formal)
{
    const char *words = "a scalar, vector or matrix";
    const Type *type = match_wanted_type(checker, match, formal);
    if (type) {
        text_format(checker->ctx, text, "%T", type);
        return;
    }
    switch (formal->pattern) {
    case PATTERN_GENERIC:
    case PATTERN_GENERIC_SCALAR: intrinsic_spell_generic(checker->ctx, text, match->row); return;
    case PATTERN_TEMPLATE: words = "data without resources"; break;
    case PATTERN_EITHER_SAMPLER: words = "a sampler"; break;
    case PATTERN_STRUCT: words = "a struct without resources"; break;
    case PATTERN_RAY_QUERY: words = "a RayQuery"; break;
    case PATTERN_WRITABLE: words = "a writable resource"; break;
    case PATTERN_VARIADIC: words = "a scalar, vector, matrix or string"; break;
    default: break;
    }
    text_append_string(checker->ctx, text, words);
}

/* Continues a sentence whose subject is the intrinsic. */
static const char *describe_misfit(Checker *checker, const Match *match)
{
    Context *ctx = checker->ctx;
    const Signature *signature = match->signature;
    Text text = {0};
    if (match->misfit == MISFIT_COUNT) {
        uint32_t most = signature->is_variadic ? MAX_ACTUALS - 1U : signature->count;
        text_append_string(ctx, &text, "takes ");
        if (most > signature->required_count)
            text_format(ctx, &text, "%u to ", signature->required_count);
        text_format(ctx, &text, "%u argument%s, but the call has %u", most,
                    most == 1 && signature->required_count ? "" : "s", match->count);
        return text_finish(ctx, &text);
    }
    const Formal *formal = match_formal(match, match->culprit);
    const Type *found = match->arguments[match->culprit]->type;
    if (match->misfit == MISFIT_SHAPES)
        return text_printf(ctx, "cannot mix vectors and matrices, but argument %u is %T",
                           match->culprit + 1, found);
    if (match->misfit == MISFIT_LONG_VECTOR)
        return text_printf(ctx,
                           "takes no vector of more than four components, but argument %u is %T",
                           match->culprit + 1, found);
    text_append_string(ctx, &text, "needs ");
    describe_wanted(checker, &text, match, formal);
    text_format(ctx, &text, " for argument %u, but found %T", match->culprit + 1, found);
    return text_finish(ctx, &text);
}

static const char *describe_argument_types(Context *ctx, const Match *match)
{
    Text text = {0};
    for (uint32_t i = 0; i < match->count; i++)
        text_format(ctx, &text, "%s%T", i ? ", " : "", match->arguments[i]->type);
    return text_finish(ctx, &text);
}

static void note_candidate(Checker *checker, Diag *diag, const Match *match, bool with_reason)
{
    Context *ctx = checker->ctx;
    Text text = {0};
    intrinsic_spell(ctx, &text, match->row, match->object);
    if (with_reason) {
        text_format(ctx, &text, ", which %s", describe_misfit(checker, match));
    } else if (match->row->types & T_ANY) {
        text_append_string(ctx, &text, ", where T is ");
        intrinsic_spell_generic(ctx, &text, match->row);
    }
    diag_note(ctx, diag, NO_SPAN, "candidate: %s", text_finish(ctx, &text));
}

/* Where one row is plainly the one meant, the error gives that row's reason. */
static COLD void report_no_row(Checker *checker, const IntrinsicCall *call,
                               const Type *template_type, Match *match)
{
    Context *ctx = checker->ctx;
    const Type *object = match->object;
    const Intrinsic *meant = call->first_row;
    uint32_t row_count = 0, near_count = 0;
    for (const Intrinsic *row = call->first_row; row; row = intrinsic_next_overload(row, object)) {
        match_begin(match, call, row, template_type);
        match_row(checker, match);
        row_count++;
        if (match->misfit != MISFIT_COUNT) {
            meant = row;
            near_count++;
        }
    }
    bool is_plain = row_count == 1 || near_count == 1;
    match_begin(match, call, meant, template_type);
    match_row(checker, match);
    Diag *diag = is_plain ? diag_error(ctx, call->name->span, DIAG_NO_MATCHING_CALL, "%N %s",
                                       call->name->name, describe_misfit(checker, match))
                          : diag_error(ctx, call->name->span, DIAG_NO_MATCHING_CALL,
                                       "no form of %N takes (%s)", call->name->name,
                                       describe_argument_types(ctx, match));
    for (const Intrinsic *row = call->first_row; row; row = intrinsic_next_overload(row, object)) {
        match_begin(match, call, row, template_type);
        match_row(checker, match);
        note_candidate(checker, diag, match, !is_plain);
    }
}

/* Building the call */

const Type *check_intrinsic_type_argument(Checker *checker, const AstName *name,
                                          Modifiers *modifiers)
{
    if (!name->arguments || !name->arguments->type) {
        diag_error(checker->ctx, name->span, DIAG_BAD_TEMPLATE,
                   "%N needs a type as its template argument, as in '%s<uint>'", name->name,
                   name->name->text);
        return type_error();
    }
    return check_type(checker, name->arguments->type, modifiers);
}

/* The T of `Load<T>`. Returns NULL if none is written, and the error type after a report. */
static const Type *check_written_template_type(Checker *checker, const IntrinsicCall *call,
                                               Modifiers *modifiers)
{
    const AstName *name = call->name;
    if (!name->arguments || intrinsic_check(call->first_row) >= CHECK_BIT_CAST)
        return NULL;
    Match match;
    match_begin(&match, call, call->first_row, NULL);
    bool is_template = signature_of(checker, match.row, match.object)->is_template;
    if (!is_template || name->arguments->next) {
        diag_error(checker->ctx, name->span, DIAG_BAD_TEMPLATE, "%N takes %s", name->name,
                   is_template ? "one template argument" : "no template arguments");
        return type_error();
    }
    const Type *type = check_intrinsic_type_argument(checker, name, modifiers);
    if (type->kind == TYPE_ERROR ||
        (type->kind != TYPE_VOID && !require_complete_type(checker, type, name->span)))
        return type_error();
    if (type->kind == TYPE_VOID || type->kind == TYPE_OBJECT || type->kind == TYPE_STRING ||
        type->has_object) {
        diag_error(checker->ctx, name->span, DIAG_BAD_TEMPLATE,
                   "%N needs a type made of numbers, but found %T", name->name, type);
        return type_error();
    }
    return type;
}

Expr *intrinsic_expr(Checker *checker, const IntrinsicCall *call, const Intrinsic *row,
                     const Type *result)
{
    Expr *expr = expr_new(checker, EXPR_INTRINSIC, result, call->span);
    expr->intrinsic = row;
    expr->out_arguments = expr->constant_arguments = 0;
    expr->argument_count = call->argument_count;
    expr->arguments = arena_take(checker->ctx, call->argument_count * sizeof(Expr *));
    for (uint32_t i = 0; i < call->argument_count; i++)
        expr->arguments[i] = call->arguments[i];
    return expr;
}

/* `sqrt(2.0)` is a literal, as its argument is, so that it too adapts to what it meets. */
static Expr *fold_to_literal(Checker *checker, const IntrinsicCall *call, const Match *match)
{
    enum { MOST_OPERANDS = 3 };
    if (!intrinsic_evaluation(match->row) || match->result->kind != TYPE_SCALAR ||
        match->signature->result.pattern == PATTERN_NUMERIC || match->count > MOST_OPERANDS ||
        intrinsic_evaluation(match->row) == EVALUATE_REVERSE_BITS)
        return NULL;
    const Type *literal = type_scalar(match->literal);
    Expr *folded = intrinsic_expr(checker, call, match->row, literal);
    const Bits *values[MOST_OPERANDS];
    for (uint32_t i = 0; i < match->count; i++) {
        const Expr *argument = match->arguments[i];
        const Bits *value = constant_value(argument);
        if (!value || argument->type->kind != TYPE_SCALAR)
            return NULL;
        Bits converted = fold_convert(argument->type->scalar, match->literal, *value);
        folded->arguments[i] = expr_constant(checker, literal, converted, argument->span);
        values[i] = folded->arguments[i]->constant;
    }
    Bits result = 0;
    if (!intrinsic_evaluate(folded, values, &result))
        return NULL;
    return expr_constant(checker, literal, result, call->span);
}

/* Whether the result stays a literal though it is not constant, as `abs(c ? 1.0 : -0.5)` does. */
static bool stays_literal(const Match *match)
{
    Pattern result = match->signature->result.pattern;
    if (!intrinsic_evaluation(match->row) || intrinsic_check(match->row) != CHECK_SIGNATURE ||
        (result != PATTERN_GENERIC && result != PATTERN_GENERIC_SCALAR) ||
        intrinsic_evaluation(match->row) == EVALUATE_REVERSE_BITS)
        return false;
    bool is_constant = true;
    for (uint32_t i = 0; i < match->count; i++) {
        const Formal *formal = match_formal(match, i);
        if (formal->pattern != PATTERN_GENERIC || formal->passing != PASSING_IN)
            return false;
        is_constant &= constant_value(match->arguments[i]) != NULL;
    }
    return !is_constant;
}

static void restore_literal_types(Match *match)
{
    match->result = type_with_scalar(match->result, match->literal);
    for (uint32_t i = 0; i < match->count; i++)
        match->parameters[i] = type_with_scalar(match->parameters[i], match->literal);
}

static Modifiers declared_modifiers(const Expr *expr)
{
    while (expr->kind == EXPR_INDEX && expr->left->type->kind == TYPE_ARRAY)
        expr = expr->left;
    return expr->kind == EXPR_VARIABLE ? expr->variable->modifiers
           : expr->kind == EXPR_FIELD  ? expr->field->modifiers
                                       : 0;
}

/* T has the order that is written with it, or else that of the value that it is deduced from. */
static MatrixOrder template_matrix_order(Checker *checker, const IntrinsicCall *call,
                                         const Match *match)
{
    Modifiers modifiers = match->template_modifiers;
    for (uint32_t i = 0; i < match->count && !call->name->arguments; i++) {
        if (match_formal(match, i)->pattern == PATTERN_TEMPLATE)
            modifiers = declared_modifiers(match->arguments[i]);
    }
    bool is_by_rows = modifiers & MODIFIER(ROW_MAJOR) ||
                      (checker->ctx->options.row_major && !(modifiers & MODIFIER(COLUMN_MAJOR)));
    return is_by_rows ? MATRIX_BY_ROWS : MATRIX_BY_COLUMNS;
}

static Expr *pass_arguments(Checker *checker, const IntrinsicCall *call, const Match *match)
{
    Expr *expr = intrinsic_expr(checker, call, match->row, match->result);
    if (match->signature->is_template)
        expr->op = (uint8_t)template_matrix_order(checker, call, match);
    uint32_t first = match->object != NULL;
    bool is_good = true;
    for (uint32_t i = 0; i < match->count; i++) {
        Expr **argument = &expr->arguments[first + i];
        Passing passing = match_formal(match, i)->passing;
        if (passing == PASSING_IN) {
            expr->constant_arguments |= (uint32_t)match_formal(match, i)->is_constant
                                        << (first + i);
            if ((*argument)->type != match->parameters[i])
                *argument = convert_implicitly(checker, *argument, match->parameters[i]);
            is_good &= !expr_is_error(*argument);
            continue;
        }
        expr->out_arguments |= 1U << (first + i);
        if (passing == PASSING_REFERENCE)
            *argument = expr_settle(checker, *argument);
        else
            is_good &= require_output_argument(checker, *argument, match->parameters[i]);
    }
    return is_good ? expr : expr_error(checker, call->span);
}

static Expr *check_condition_intrinsic(Checker *checker, const IntrinsicCall *call)
{
    Expr **arguments = call->arguments;
    IntrinsicCheck check = intrinsic_check(call->first_row);
    Operator op = check == CHECK_SELECT ? OP_NONE : check == CHECK_AND ? OP_AND : OP_OR;
    if (UNLIKELY(checker->notes_eager_operands))
        note_eager_operands(checker, op, arguments, call->argument_count);
    if (check == CHECK_SELECT)
        return check_select(checker, arguments[0], arguments[1], arguments[2], call->span);
    return check_logical(checker, op, arguments[0], arguments[1], call->span);
}

Expr *check_intrinsic_call(Checker *checker, const IntrinsicCall *call)
{
    IntrinsicCheck check = intrinsic_check(call->first_row);
    for (uint32_t i = 0; i < call->argument_count; i++) {
        if (expr_is_error(call->arguments[i]))
            return expr_error(checker, call->span);
    }
    Match match;
    match.template_modifiers = 0;
    const Type *template_type =
        check_written_template_type(checker, call, &match.template_modifiers);
    if (template_type == type_error())
        return expr_error(checker, call->span);

    if (!choose_row(checker, call, template_type, &match)) {
        report_no_row(checker, call, template_type, &match);
        return expr_error(checker, call->span);
    }
    if (check >= CHECK_BIT_CAST)
        return check_intrinsic_cast(checker, call);
    if (check >= CHECK_SELECT)
        return check_condition_intrinsic(checker, call);
    if (match.literal != SCALAR_BOOL) {
        Expr *literal = fold_to_literal(checker, call, &match);
        if (literal)
            return literal;
        if (stays_literal(&match))
            restore_literal_types(&match);
    }
    Expr *expr = pass_arguments(checker, call, &match);
    return UNLIKELY(match.row->owners & OF_FOREIGN_OBJECT) ? finish_foreign_call(checker, expr)
                                                           : expr;
}
