/* Namespaces and buffers, whose members arrive one by one between their start and their end. */
#include "sema/decl/decl.h"
#include "sema/decl/direct3d.h"
#include "sema/index.h"

typedef struct OpenGroup {
    const AstDecl *syntax; /* only for an editor, which keeps all syntax */
    Span brace;
    Scope *outer_scope;
    Buffer *outer_buffer;
} OpenGroup;

static Scope *open_namespace(Checker *checker, const AstName *name)
{
    const Symbol *earlier = scope_find_own(checker, checker->scope, name->name);
    if (earlier && earlier->kind == SYMBOL_NAMESPACE) {
        FOR_EDITOR(index_redeclaration, checker, name->name, name->span, earlier);
        return earlier->scope;
    }
    Scope *scope;
    if (checker->scope == checker->global_scope && name_is(name->name, "vk")) {
        scope = scope_vk(checker);
    } else if (checker->scope == checker->global_scope && name_is(name->name, "dx") &&
               context_shader_model(checker->ctx) >= 69) {
        /* For an older model, a program may fill the namespace with stand-ins of its own. */
        scope = scope_dx(checker);
    } else {
        scope = scope_new(checker, SCOPE_NAMESPACE, checker->scope);
        scope->qualified_name = scope_qualify(checker, checker->scope, name->name);
    }
    scope_declare(checker, SYMBOL_NAMESPACE, name->name, name->span)->scope = scope;
    return scope;
}

static void open_buffer(Checker *checker, const AstDecl *syntax)
{
    const AstDeclarator *declarator = syntax->declarators;
    Buffer *buffer = NEW(checker->ctx, Buffer);
    buffer->name = declarator->name->name;
    buffer->span = declarator->name->span;
    buffer->is_tbuffer = syntax->flags & AST_IS_TBUFFER;
    buffer->attributes = check_attributes(checker, syntax->attributes, ON_BUFFER);
    checker->around.buffer = buffer;
    buffer->binding = check_annotations(checker, declarator->annotations, NULL, ON_BUFFER).binding;
}

void open_group(Checker *checker, const AstDecl *syntax)
{
    Context *ctx = checker->ctx;
    bool is_namespace = syntax->kind == AST_NAMESPACE;
    if (checker->scope->kind == SCOPE_RECORD)
        diag_error(ctx, syntax->span, DIAG_BAD_DECLARATION, "%s cannot stand inside a struct",
                   is_namespace ? "a namespace" : "a cbuffer or tbuffer");
    if (syntax->braces)
        return; /* it is misplaced, so the parser has skipped its members */
    Span brace = {syntax->span.end - 1, syntax->span.end};
    if (checker->groups.count == LIMIT_NESTING)
        diag_fatal(ctx, brace, DIAG_LIMIT, "namespaces and buffers are nested more than %d deep",
                   LIMIT_NESTING);
    ARRAY_PUSH(
        ctx, &checker->groups,
        (OpenGroup){ctx->index ? syntax : NULL, brace, checker->scope, checker->around.buffer});
    if (is_namespace)
        checker->scope = open_namespace(checker, syntax->name);
    else
        open_buffer(checker, syntax);
}

const AstDecl *innermost_group(const Checker *checker)
{
    return checker->groups.count ? ARRAY_LAST(&checker->groups).syntax : NULL;
}

void close_group(Checker *checker, Span brace)
{
    if (!checker->groups.count) {
        parser_report_stray_brace(checker->parser, brace);
        return;
    }
    OpenGroup group = checker->groups.items[--checker->groups.count];
    FOR_EDITOR(index_group_end, checker, group.syntax, brace);
    /* The resources declared inside a buffer come before it. */
    if (checker->around.buffer != group.outer_buffer)
        ARRAY_PUSH(checker->ctx, &checker->program->globals,
                   (Global){.buffer = checker->around.buffer});
    checker->scope = group.outer_scope;
    checker->around.buffer = group.outer_buffer;
}

void close_unclosed_groups(Checker *checker)
{
    while (checker->groups.count) {
        parser_report_unclosed_brace(checker->parser, ARRAY_LAST(&checker->groups).brace);
        close_group(checker, checker->parser->input->token.span);
    }
}
