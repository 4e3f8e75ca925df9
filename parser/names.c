/* Asks the oracle about names, after those that are pending and before those that are built in. */
#include "parser/names.h"

#include "parser/builtin_names.h"
#include "parser/words.h"

static NameMeaning builtin_meaning(Name *name)
{
    return (NameMeaning){word_is_builtin_type(name) ? NAME_TYPE : NAME_UNDECLARED,
                         word_class(name) == WORD_CLASS_TEMPLATE};
}

NameMeaning declared_meaning(Parser *p, Name *name)
{
    ParserInput *input = p->input;
    for (uint32_t i = p->pending_names.count; i-- > input->first_pending_name;) {
        const PendingName *pending = &p->pending_names.items[i];
        if (pending->name == name) {
            input->pending_uses += pending->is_unresolved;
            return pending->meaning;
        }
    }
    AstName path = {.name = name, .span = input->token.span};
    return p->oracle.look_up(p->oracle.state, &path, input->declared_in);
}

NameMeaning name_meaning(Parser *p, Name *name)
{
    NameMeaning meaning = declared_meaning(p, name);
    return meaning.kind == NAME_UNDECLARED ? builtin_meaning(name) : meaning;
}

NameMeaning qualified_name_meaning(Parser *p, Name *name)
{
    ParserInput *input = p->input;
    if (!input->has_qualifier)
        return (NameMeaning){NAME_UNDECLARED, false};
    input->has_qualifier = false;
    AstName path = {.name = name,
                    .qualifier = input->qualifier,
                    .span = input->token.span,
                    .is_global = !input->qualifier};
    NameMeaning meaning = {NAME_DEPENDENT, false};
    if (input->pending_uses == input->pending_uses_before_path)
        meaning = p->oracle.look_up(p->oracle.state, &path, input->declared_in);
    input->mentions_dependent_name |= meaning.kind == NAME_DEPENDENT;
    bool may_be_builtin = path.is_global || builtin_name(name).is_in_vk;
    bool is_unknown = meaning.kind == NAME_UNDECLARED || meaning.kind == NAME_DEPENDENT;
    return is_unknown && may_be_builtin ? builtin_meaning(name) : meaning;
}

static void add_pending_name(Parser *p, Name *name, NameMeaning meaning, bool is_unresolved)
{
    name->may_name_type |= is_unresolved || word_is_builtin_type(name);
    ARRAY_PUSH(p->ctx, &p->pending_names, (PendingName){name, meaning, is_unresolved});
}

void note_declared_name(Parser *p, const AstName *name, NameKind kind)
{
    /* A qualified name or a specialisation refers to an earlier declaration. */
    if (!name || name->qualifier || name->is_global || name->has_arguments)
        return;
    bool is_template = p->input->follows_template_head;
    add_pending_name(p, name->name, (NameMeaning){(uint8_t)kind, is_template},
                     kind == NAME_TYPE || is_template);
}

void note_template_parameter(Parser *p, const AstName *name, NameMeaning meaning)
{
    if (name)
        add_pending_name(p, name->name, meaning, true);
}
