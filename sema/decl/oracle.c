/* Tells the parser what a name means, by the same look-up that checks the name afterwards. */
#include "sema/decl/traits.h"
#include "sema/expr/internal.h"
#include "sema/intrinsics/intrinsic.h"
#include "sema/template/dependent.h"

static const NameMeaning undeclared_meaning = {NAME_UNDECLARED, false};
static const NameMeaning dependent_meaning = {NAME_DEPENDENT, false};
/* A function is no value that could be compared, so a `<` after any opens arguments. */
static const NameMeaning function_meaning = {NAME_VALUE, true};

static NameMeaning symbol_meaning(const Symbol *symbol)
{
    switch (symbol->kind) {
    case SYMBOL_ERROR:
        if (!symbol->dependent)
            return dependent_meaning;
        return (NameMeaning){symbol->dependent->is_value ? NAME_VALUE : NAME_TYPE,
                             is_template_parameter_for_template(*symbol->dependent)};
    case SYMBOL_FUNCTION:
    case SYMBOL_FUNCTION_TEMPLATE: return function_meaning;
    case SYMBOL_TYPE: return (NameMeaning){NAME_TYPE, false};
    case SYMBOL_TYPE_TEMPLATE:
        return (NameMeaning){symbol_is_variable_template(symbol) ? NAME_VALUE : NAME_TYPE, true};
    default: return (NameMeaning){NAME_VALUE, false};
    }
}

static NameMeaning answer_name(void *state, const AstName *name, const AstName *declared_in)
{
    Checker *checker = state;
    checker->ctx->progress = name->span;
    Muting outer_muting = trial_begin(checker->ctx);
    Scope *outer = checker->scope;
    Scope *home = declared_in ? lookup_scope(checker, declared_in) : NULL;
    checker->scope = home ? home : outer;
    const Symbol *symbol = lookup_unrecorded(checker, name);
    NameMeaning meaning = symbol                                ? symbol_meaning(symbol)
                          : find_named_intrinsic(checker, name) ? function_meaning
                          : names_standard_trait(name)          ? (NameMeaning){NAME_TYPE, true}
                                                                : undeclared_meaning;
    checker->scope = outer;
    trial_succeeded(checker->ctx, outer_muting);
    return meaning;
}

static NameMeaning meaning_in_type(Checker *checker, const Type *type, Name *member)
{
    if (type_is_object_of(type, CLASS_BLOCK))
        type = type->element;
    if (type->kind == TYPE_ERROR)
        return dependent_meaning;
    if (type->kind != TYPE_STRUCT)
        return intrinsic_find_method(type, member) ? function_meaning : undeclared_meaning;
    const Symbol *symbol = lookup_member(checker, type, member);
    return symbol ? symbol_meaning(symbol) : undeclared_meaning;
}

static NameMeaning answer_member(void *state, const AstExpr *object, const AstName *member)
{
    Checker *checker = state;
    /* Mostly no type has a method template of this name, and the object need not be checked. */
    if (!checker->scope->is_dependent && !map_get(&checker->method_templates, member->name, 0) &&
        !intrinsic_is_method_name(member->name))
        return undeclared_meaning;
    checker->ctx->progress = member->span;
    Muting outer_muting = trial_begin(checker->ctx);
    NameMeaning meaning =
        meaning_in_type(checker, check_unevaluated(checker, object)->type, member->name);
    trial_succeeded(checker->ctx, outer_muting);
    return meaning;
}

NameOracle checker_oracle(Checker *checker)
{
    return (NameOracle){checker, answer_name, answer_member};
}

void enter_braces(Checker *checker, ParserInput *input, const Braces *braces, SyntaxPlace place)
{
    parser_enter_braces(checker->parser, input, braces, place);
    input->is_dependent = checker->scope->is_dependent;
}
