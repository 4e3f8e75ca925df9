#include "parser/parser.h"

#include "parser/grammar.h"
#include "parser/scopes.h"

AstDecl *parse_unit(Context *ctx, Preprocessor *pp, Pool *nodes)
{
    Parser parser = {.ctx = ctx, .nodes = nodes, .input.queue = queue_open(ctx, pp)};
    parser.file_scope = syntax_scope_open(&parser, SYNTAX_NAMESPACE);
    hlsl_yyparse(&parser, NULL);
    return parser.unit;
}
