/* Statements, and whether control can reach the end of a function. */
#include "sema/decl/statement.h"

#include "base/warning_level.h"
#include "sema/expr/expr.h"
#include "sema/index.h"
#include "sema/warn/warn.h"

static void check_statement(BodyState *body, const AstStmt *syntax, StmtList *list);

Stmt *stmt_append(Checker *checker, StmtList *list, StmtKind kind, Span span)
{
    Stmt *stmt = NEW_WRITE_ONCE(checker->ctx, Stmt);
    stmt->kind = kind;
    stmt->span = span;
    *(list->last ? &list->last->next : &list->first) = stmt;
    list->last = stmt;
    return stmt;
}

static Stmt *as_one_statement(Checker *checker, StmtList list)
{
    if (list.first == list.last)
        return list.first;
    StmtList outer = {0};
    Stmt *block =
        stmt_append(checker, &outer, STMT_BLOCK, span_join(list.first->span, list.last->span));
    block->body = list.first;
    return block;
}

static void check_braced_statements(BodyState *body, const Braces *braces, StmtList *list)
{
    Parser *parser = body->checker->parser;
    ParserInput input;
    enter_braces(body->checker, &input, braces, PLACE_BLOCK);
    for (;;) {
        SyntaxMark mark = parser_mark(parser);
        const AstStmt *syntax = parse_statement(parser);
        if (!syntax)
            break;
        check_statement(body, syntax, list);
        parser_free_syntax(parser, mark);
    }
    parser_leave_braces(parser);
}

void check_scoped(BodyState *body, const AstStmt *syntax, StmtList *list)
{
    if (!syntax)
        return;
    bool is_in_header = body->checker->scope == body->header;
    scope_open_block(body->checker);
    FOR_EDITOR(index_scope, body->checker, body->checker->scope, syntax->span);
    body->checker->scope->shares_names_with_parent = is_in_header;
    if (syntax->kind == AST_BLOCK) {
        check_attributes(body->checker, syntax->attributes, ON_OTHER_STATEMENT);
        if (syntax->braces)
            check_braced_statements(body, syntax->braces, list);
        for (const AstStmt *inner = syntax->body; inner; inner = inner->next)
            check_statement(body, inner, list);
    } else {
        check_statement(body, syntax, list);
    }
    scope_close_block(body->checker);
}

static Stmt *check_substatement(BodyState *body, const AstStmt *syntax)
{
    StmtList list = {0};
    check_scoped(body, syntax, &list);
    return as_one_statement(body->checker, list);
}

/* Conditions */

Expr *check_controlling_value(Checker *checker, const AstStmt *syntax, StmtList *list)
{
    if (!syntax->decl)
        return syntax->expr ? check_expr(checker, syntax->expr) : expr_error(checker, syntax->span);
    const Stmt *before = list->last;
    check_variables(checker, syntax->decl, list);
    if (list->last == before)
        return expr_error(checker, syntax->span);
    return expr_variable(checker, list->last->variable, list->last->span);
}

static bool condition_may_be(const Expr *condition, bool truth)
{
    if (!condition)
        return truth;
    /* `x || true` is true, and `x && false` is false. */
    while ((condition->kind == EXPR_SHORT_CIRCUIT || condition->kind == EXPR_BINARY) &&
           condition->op == (truth ? OP_AND : OP_OR)) {
        const Bits *right = constant_value(condition->right);
        if (right && (right[0] != 0) != truth)
            return false;
        condition = condition->left;
    }
    const Bits *known = expr_is_error(condition) ? NULL : constant_value(condition);
    return !known || (known[0] != 0) == truth;
}

static void check_if(BodyState *body, const AstStmt *syntax, StmtList *list)
{
    Checker *checker = body->checker;
    bool reaches_end = false;
    Stmt *previous = NULL;
    do {
        StmtList arm = {0};
        checker->around.is_unreachable = !body->is_reachable;
        StmtList *target = previous ? &arm : list;
        warn_of_header(checker->ctx, syntax);
        Expr *condition =
            convert_to_condition(checker, check_controlling_value(checker, syntax, target));
        Stmt *stmt = stmt_append(checker, target, STMT_IF, syntax->span);
        stmt->attributes = check_attributes(checker, syntax->attributes, ON_IF);
        stmt->expr = condition;
        if (previous)
            previous->otherwise = stmt;
        previous = stmt;

        bool is_reachable = body->is_reachable;
        body->is_reachable = is_reachable && condition_may_be(condition, true);
        stmt->body = check_substatement(body, syntax->body);
        reaches_end |= body->is_reachable;
        body->is_reachable = is_reachable && condition_may_be(condition, false);
        syntax = syntax->otherwise;
    } while (syntax && syntax->kind == AST_IF && !syntax->decl);
    previous->otherwise = check_substatement(body, syntax);
    body->is_reachable |= reaches_end;
}

/* Loops */

static void check_loop_body(BodyState *body, const AstStmt *syntax, JumpTarget *target,
                            StmtList *list)
{
    JumpTarget *outer_break = body->break_target;
    JumpTarget *outer_continue = body->continue_target;
    body->break_target = body->continue_target = target;
    check_scoped(body, syntax, list);
    body->break_target = outer_break;
    body->continue_target = outer_continue;
}

/* A condition that declares a variable moves into the body: `T x = ...; if (x) {} else break;`. */
static void check_declaring_condition(Checker *checker, const AstStmt *syntax, StmtList *list)
{
    Expr *condition = convert_to_condition(checker, check_controlling_value(checker, syntax, list));
    Stmt *test = stmt_append(checker, list, STMT_IF, condition->span);
    StmtList otherwise = {0};
    test->expr = condition;
    test->otherwise = stmt_append(checker, &otherwise, STMT_BREAK, condition->span);
}

/* A loop's step stands outside its body, so a variable that it shares with the condition is
 * declared before the loop, at `place`, and the `declaration` in the body becomes an assignment. */
static void hoist_declaration(Checker *checker, Stmt *declaration, Stmt *place)
{
    Variable *variable = declaration->variable;
    if (variable->storage != STORAGE_LOCAL || variable->constant || !variable->initializer)
        return;
    place->kind = STMT_DECLARATION;
    place->variable = variable;
    Expr *assignment = expr_new(checker, EXPR_ASSIGN, variable->type, variable->span);
    assignment->left = expr_variable(checker, variable, variable->span);
    assignment->right = variable->initializer;
    variable->initializer = NULL;
    *declaration = (Stmt){.kind = STMT_EXPRESSION,
                          .span = variable->span,
                          .next = declaration->next,
                          .expr = assignment};
}

static void check_loop(BodyState *body, const AstStmt *syntax, StmtList *list)
{
    Checker *checker = body->checker;
    Stmt *before =
        syntax->decl && syntax->step ? stmt_append(checker, list, STMT_BLOCK, syntax->span) : NULL;
    Stmt *loop = stmt_append(checker, list, STMT_LOOP, syntax->span);
    loop->attributes = check_attributes(checker, syntax->attributes, ON_LOOP);
    StmtList inside = {0};
    if (syntax->decl)
        check_declaring_condition(checker, syntax, &inside);
    else if (syntax->expr)
        loop->expr = convert_to_condition(checker, check_expr(checker, syntax->expr));
    if (syntax->step)
        loop->step = check_discarded(checker, syntax->step);

    bool is_reachable = body->is_reachable;
    JumpTarget target = {0};
    body->is_reachable = is_reachable && condition_may_be(loop->expr, true);
    check_loop_body(body, syntax->body, &target, &inside);
    if (before && inside.first->kind == STMT_DECLARATION)
        hoist_declaration(checker, inside.first, before);
    loop->body = as_one_statement(checker, inside);
    bool may_end = syntax->decl || condition_may_be(loop->expr, false);
    body->is_reachable = target.is_broken_out_of || (is_reachable && may_end);
}

/* Before HLSL 2021, what the initializer declares stays in scope after the loop. */
static void check_for(BodyState *body, const AstStmt *syntax, StmtList *list)
{
    Checker *checker = body->checker;

    if (syntax->init) {
        checker->around.is_in_for_initializer = checker->ctx->options.hlsl_version < 2021;
        check_statement(body, syntax->init, list);
        checker->around.is_in_for_initializer = false;
    }
    check_loop(body, syntax, list);
}

static void check_do(BodyState *body, const AstStmt *syntax, StmtList *list)
{
    Checker *checker = body->checker;
    Stmt *loop = stmt_append(checker, list, STMT_DO, syntax->span);
    loop->attributes = check_attributes(checker, syntax->attributes, ON_LOOP);
    JumpTarget target = {0};
    StmtList inside = {0};
    check_loop_body(body, syntax->body, &target, &inside);
    loop->body = as_one_statement(checker, inside);
    checker->around.is_unreachable = !body->is_reachable && !target.is_continued;
    loop->expr = convert_to_condition(checker, check_controlling_value(checker, syntax, list));
    bool reaches_test = body->is_reachable || target.is_continued;
    body->is_reachable =
        target.is_broken_out_of || (reaches_test && condition_may_be(loop->expr, false));
}

/* Jumps */

/* These are errors unless the user has asked otherwise. */
static void report_return_mistake(Context *ctx, Span span, const char *message)
{
    const WarningLevels *levels = source_warning_levels(ctx, span.begin);
    WarningLevel level = levels ? levels->of[DIAG_RETURN_TYPE] : WARNING_LEVEL_BY_FLAGS;
    bool is_lenient = level == WARNING_LEVEL_IGNORED || level == WARNING_LEVEL_WARNING;
    for (uint32_t i = 0; i < ctx->options.warning_flags.count; i++) {
        const char *flag = ctx->options.warning_flags.items[i];
        is_lenient |= !strcmp(flag, "no-return-type") || !strcmp(flag, "no-error=return-type");
    }
    if (is_lenient)
        diag_warning(ctx, span, DIAG_RETURN_TYPE, "%s", message);
    else
        diag_error(ctx, span, DIAG_RETURN_TYPE, "%s", message);
}

static void check_return(Checker *checker, const AstStmt *syntax, StmtList *list)
{
    Context *ctx = checker->ctx;
    const Function *function = checker->function;
    const Type *type = function->return_type;
    Expr *value = NULL;
    if (!syntax->expr) {
        if (type->kind != TYPE_VOID && type->kind != TYPE_ERROR)
            diag_error(ctx, syntax->span, DIAG_BAD_STATEMENT, "%N must return a value of type %T",
                       function->name, type);
    } else if (type->kind == TYPE_VOID) {
        Expr *effect = expr_settle(checker, check_expr(checker, syntax->expr));
        if (effect->type->kind > TYPE_VOID)
            report_return_mistake(ctx, syntax->span,
                                  text_printf(ctx, "%N returns 'void', found a value of type %T",
                                              function->name, effect->type));
        stmt_append(checker, list, STMT_EXPRESSION, syntax->span)->expr = effect;
    } else {
        value = check_initializer(checker, syntax->expr, &type);
    }
    stmt_append(checker, list, STMT_RETURN, syntax->span)->expr = value;
}

static void check_jump(BodyState *body, const AstStmt *syntax, StmtList *list)
{
    bool is_break = syntax->kind == AST_BREAK;
    JumpTarget *target = is_break ? body->break_target : body->continue_target;
    if (!target) {
        diag_error(body->checker->ctx, syntax->span, DIAG_BAD_STATEMENT,
                   is_break ? "'break' must be inside a loop or switch"
                            : "'continue' must be inside a loop");
        return;
    }
    *(is_break ? &target->is_broken_out_of : &target->is_continued) |= body->is_reachable;
    body->is_reachable = false;
    stmt_append(body->checker, list, is_break ? STMT_BREAK : STMT_CONTINUE, syntax->span);
}

/* Statements */

/* Within a switch, blocks dissolve so that labels inside them stand directly in it. */
static void check_block(BodyState *body, const AstStmt *syntax, StmtList *list)
{
    if (is_list_of_labels(body, list)) {
        check_scoped(body, syntax, list);
        return;
    }
    StmtList inside = {0};
    check_scoped(body, syntax, &inside);
    if (inside.first)
        stmt_append(body->checker, list, STMT_BLOCK, syntax->span)->body = inside.first;
}

static void check_simple_statement(BodyState *body, const AstStmt *syntax, StmtList *list)
{
    Checker *checker = body->checker;
    if (syntax->attributes)
        check_attributes(checker, syntax->attributes,
                         syntax->kind == AST_DECLARATION ? ON_LOCAL : ON_OTHER_STATEMENT);
    switch (syntax->kind) {
    case AST_EXPRESSION: {
        Expr *effect = check_discarded(checker, syntax->expr);
        stmt_append(checker, list, STMT_EXPRESSION, syntax->span)->expr = effect;
        break;
    }
    case AST_DECLARATION:
        for (const AstDecl *decl = syntax->decl; decl; decl = decl->next) {
            if (decl->kind == AST_VARIABLES && !(decl->flags & AST_IS_TEMPLATE))
                check_variables(checker, decl, list);
            else
                check_declaration(checker, decl);
        }
        break;
    case AST_CASE: check_label(body, syntax, list); break;
    case AST_BREAK:
    case AST_CONTINUE: check_jump(body, syntax, list); break;
    case AST_DISCARD: stmt_append(checker, list, STMT_DISCARD, syntax->span); break;
    case AST_RETURN:
        check_return(checker, syntax, list);
        body->is_reachable = false;
        break;
    case AST_STMT_ERROR: body->is_reachable = false; break;
    default: break;
    }
}

static void check_statement(BodyState *body, const AstStmt *syntax, StmtList *list)
{
    Checker *checker = body->checker;
    context_check_stack(checker->ctx, syntax->span);
    checker->ctx->progress = syntax->span;
    checker->around.is_unreachable = !body->is_reachable;
    const Scope *outer_header = body->header;
    bool has_header = (syntax->kind != AST_DECLARATION && syntax->decl) ||
                      (syntax->kind == AST_FOR && checker->ctx->options.hlsl_version >= 2021);
    if (has_header) {
        scope_open_block(checker);
        body->header = checker->scope;
        FOR_EDITOR(index_scope, checker, checker->scope, syntax->span);
    }
    if (syntax->kind >= AST_SWITCH && syntax->kind <= AST_FOR && syntax->kind != AST_CASE)
        warn_of_header(checker->ctx, syntax);
    switch (syntax->kind) {
    case AST_BLOCK: check_block(body, syntax, list); break;
    case AST_IF: check_if(body, syntax, list); break;
    case AST_SWITCH: check_switch(body, syntax, list); break;
    case AST_WHILE: check_loop(body, syntax, list); break;
    case AST_DO: check_do(body, syntax, list); break;
    case AST_FOR: check_for(body, syntax, list); break;
    default: check_simple_statement(body, syntax, list); break;
    }
    if (has_header) {
        if (is_listing_for_fix(checker->ctx) && syntax->kind == AST_FOR && !syntax->decl)
            note_loop_variables(checker, syntax);
        scope_close_block(checker);
    }
    body->header = outer_header;
}

Stmt *check_function_statements(Checker *checker, const AstDecl *syntax)
{
    Context *ctx = checker->ctx;
    const Function *function = checker->function;
    Span span = braces_span(syntax->braces);
    uint32_t syntax_error_count = checker->parser->error_count;
    uint32_t error_count = ctx->diagnostics.error_count;
    BodyState body = {.checker = checker, .is_reachable = true};
    StmtList inside = {0};
    check_braced_statements(&body, syntax->braces, &inside);

    bool is_sound = error_count == ctx->diagnostics.error_count &&
                    syntax_error_count == checker->parser->error_count &&
                    !(syntax->flags & AST_HAS_ERRORS);
    if (is_sound && body.is_reachable && function->return_type->kind > TYPE_VOID)
        report_return_mistake(ctx, (Span){span.end - 1, span.end},
                              text_printf(ctx, "%N can reach its end without returning a %T",
                                          function->name, function->return_type));
    StmtList outer = {0};
    Stmt *result = stmt_append(checker, &outer, STMT_BLOCK, span);
    result->body = inside.first;
    return result;
}
