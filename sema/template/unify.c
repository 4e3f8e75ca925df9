/* Matches a pattern against a type or value. Deduction and partial ordering both rest on this. */
#include "sema/spirv_type.h"
#include "sema/template/dependent.h"

Unifier unifier_new(Checker *checker, const TemplateDecl *decl)
{
    return (Unifier){.checker = checker,
                     .decl = decl,
                     .values = NEW_ARRAY(checker->ctx, TemplateArgument, decl->parameter_count)};
}

const Type *concrete_base(const Type *type)
{
    const Record *record = type->record;
    for (uint32_t i = 0; i < record->fields.count && record->fields.items[i]->is_base; i++) {
        if (!record->fields.items[i]->type->record->origin->is_interface)
            return record->fields.items[i]->type;
    }
    return NULL;
}

static void unify_parameter(Unifier *unifier, uint64_t index, TemplateArgument actual)
{
    /* Inside another template's definition, a pattern may hold that one's parameters too. */
    if (index < unifier->given_count || index >= unifier->decl->parameter_count)
        return;
    TemplateArgument *value = &unifier->values[index];
    unifier->has_deduced = true;
    if (!value->type) {
        *value = actual;
    } else if (!template_argument_equal(*value, actual) && !unifier->conflict.type) {
        unifier->conflict_index = (uint32_t)index;
        unifier->conflict = actual;
    }
}

static void unify_parts(Unifier *unifier, const Dependent *pattern, uint32_t first,
                        const TemplateArgument *actual, uint32_t count)
{
    for (uint32_t i = 0; first + i < pattern->parts.count && i < count; i++)
        unify(unifier, pattern->parts.items[first + i], actual[i]);
}

static TemplateArgument count_argument(uint32_t count)
{
    return (TemplateArgument){type_scalar(SCALAR_UINT), count, true};
}

/* Gives the parts of an array or built-in type, in the order of the pattern's. Returns how many, or
 * 0 if the type has another form. */
static uint32_t take_apart(const Dependent *pattern, const Type *type, TemplateArgument parts[3])
{
    parts[0] = type_argument(type_is_numeric(type) ? type_scalar(type->scalar) : type->element);
    parts[1] = count_argument(type->kind == TYPE_MATRIX   ? type->rows
                              : type->kind == TYPE_VECTOR ? type->columns
                                                          : type->length);
    parts[2] = count_argument(type->columns);
    if (pattern->kind == DEPENDENT_ARRAY)
        return type->kind == TYPE_ARRAY ? 2 : 0;
    switch (pattern->variant) {
    case BUILTIN_VECTOR: return type->kind == TYPE_VECTOR ? 2 : 0;
    case BUILTIN_MATRIX: return type->kind == TYPE_MATRIX ? 3 : 0;
    case BUILTIN_POINTER: return type->kind == TYPE_POINTER ? 2 : 0;
    case BUILTIN_OBJECT:
        if (type->kind != TYPE_OBJECT || type->object != pattern->number)
            return 0;
        if (type->element)
            return 2;
        parts[0] = parts[1];
        return 1;
    default: return 0;
    }
}

/* A struct also matches through its bases. */
static bool unify_instance(Unifier *unifier, const Dependent *pattern, const Type *type)
{
    TemplateArgument head = pattern->parts.items[0];
    for (; type && type->kind == TYPE_STRUCT; type = concrete_base(type)) {
        const Record *record = type->record;
        const Template *generic = record->origin->generic;
        if (!generic || (!argument_is_dependent(head) && head.type->generic != generic))
            continue;
        unify(unifier, head, template_as_argument(unifier->checker, record->origin->own_name));
        unify_parts(unifier, pattern, 1, record->arguments, record->argument_count);
        return true;
    }
    return false;
}

/* Matches `V<T, N>`, where V is a parameter, with a vector or another built-in type. */
static bool unify_builtin_instance(Unifier *unifier, const Dependent *pattern, const Type *type)
{
    Name *name = builtin_template_of(unifier->checker->ctx, type);
    if (!name)
        return false;
    BuiltinName builtin = builtin_name(name);
    TemplateArgument parts[3];
    uint32_t count = take_apart(
        &(Dependent){DEPENDENT_BUILTIN, builtin.kind, .number = builtin.which}, type, parts);
    unify(unifier, pattern->parts.items[0], builtin_as_argument(unifier->checker, name));
    unify_parts(unifier, pattern, 1, parts, count);
    return true;
}

static bool unify_structure(Unifier *unifier, const Dependent *pattern, TemplateArgument actual)
{
    if (argument_is_dependent(actual)) {
        const Dependent *other = actual.type->dependent;
        if (other->kind != pattern->kind || other->variant != pattern->variant ||
            other->number != pattern->number)
            return false;
        unify_parts(unifier, pattern, 0, other->parts.items, other->parts.count);
        return pattern->kind != DEPENDENT_INSTANCE ||
               argument_is_dependent(pattern->parts.items[0]) ||
               pattern->parts.items[0].type == other->parts.items[0].type;
    }
    if (actual.is_value)
        return false;
    if (pattern->kind == DEPENDENT_INSTANCE)
        return unify_instance(unifier, pattern, actual.type) ||
               (argument_is_dependent(pattern->parts.items[0]) &&
                unify_builtin_instance(unifier, pattern, actual.type));
    if (pattern->kind == DEPENDENT_BUILTIN && pattern->variant == BUILTIN_SPIRV) {
        if (!type_is_spirv_form(actual.type, (SpirvForm)pattern->number))
            return false;
        const SpirvType *spirv = actual.type->spirv;
        unify_parts(unifier, pattern, 0, spirv->arguments, spirv->argument_count);
        return true;
    }
    if (pattern->kind == DEPENDENT_BUILTIN && pattern->variant == BUILTIN_FUNCTION) {
        if (actual.type->kind != TYPE_STRUCT || !actual.type->record->is_function)
            return false;
        const Record *function = actual.type->record;
        unify_parts(unifier, pattern, 0, function->arguments, function->argument_count);
        return true;
    }
    TemplateArgument parts[3];
    uint32_t count = take_apart(pattern, actual.type, parts);
    unify_parts(unifier, pattern, 0, parts, count);
    return count != 0;
}

void unify(Unifier *unifier, TemplateArgument pattern, TemplateArgument actual)
{
    Context *ctx = unifier->checker->ctx;
    context_check_stack(ctx, ctx->progress);
    /* Aliases can double a pattern at each level. */
    if (++unifier->step_count > LIMIT_TEMPLATE_INSTANCES)
        diag_fatal(ctx, ctx->progress, DIAG_LIMIT, "deduction takes more than %u steps",
                   (unsigned)LIMIT_TEMPLATE_INSTANCES);
    pattern = without_aliases(pattern);
    actual = without_aliases(actual);
    if (!argument_is_dependent(pattern)) {
        unifier->has_mismatch |= argument_is_dependent(actual);
        return;
    }
    if (!pattern.is_value && !actual.is_value) {
        unifier->has_mismatch |= (pattern.value & ~actual.value) != 0;
        actual.value &= ~pattern.value;
    }
    const Dependent *dependent = pattern.type->dependent;
    if (dependent->kind == DEPENDENT_PARAMETER)
        unify_parameter(unifier, dependent->number, actual);
    else if (dependent->kind < DEPENDENT_NAME && !unify_structure(unifier, dependent, actual))
        unifier->has_mismatch = true;
}

/* Whether `general` fits whatever `special` does. Both are known to fit one use, so the parts that
 * depend on no parameter agree. */
static bool template_covers(Checker *checker, const TemplateDecl *general,
                            const TemplateDecl *special)
{
    const ArgumentList *patterns = &general->patterns->dependent->parts;
    const ArgumentList *actual = &special->patterns->dependent->parts;
    bool ends_in_result = general->syntax->kind == AST_FUNCTION;
    Unifier unifier = unifier_new(checker, general);
    for (uint32_t i = 0; i + ends_in_result < min_u32(patterns->count, actual->count); i++)
        unify(&unifier, patterns->items[i], actual->items[i]);
    return !unifier.has_mismatch && !unifier.conflict.type;
}

bool template_is_narrower(Checker *checker, const TemplateDecl *a, const TemplateDecl *b)
{
    return template_covers(checker, b, a) && !template_covers(checker, a, b);
}
