/* Partial specialisations: keeping them, and choosing the one for an instance.
 *
 * Each is filed under one feature that all its instances have, such as "the second argument is
 * float". An instance then tries only those that are filed under one of its own features. */
#include <stdlib.h>

#include "sema/template/dependent.h"

enum { FEATURE_DEPTH = 3, NO_FEATURE = 0 };

typedef ARRAY(const TemplateDecl *) PartialList;
typedef ARRAY(uint64_t) FeatureList;

/* Two features may get the same number, which only means that more gets tried. */
static uint64_t extend_feature(uint64_t path, uint64_t step)
{
    return ((path ^ path >> 29) + step + 1) * 0x9E3779B97F4A7C15U;
}

static void add_features(Context *ctx, FeatureList *features, const TemplateArgument *arguments,
                         uint32_t count, uint64_t path, uint32_t depth)
{
    for (uint32_t i = 0; i < count && depth < FEATURE_DEPTH; i++) {
        TemplateArgument argument = without_aliases(arguments[i]);
        const Type *type = argument.type;
        uint64_t here = extend_feature(path, i);
        if (type->kind != TYPE_ERROR)
            ARRAY_PUSH(ctx, features,
                       extend_feature(here, argument.is_value ? argument.value : type->id));
        const Dependent *pattern = argument_is_dependent(argument) ? type->dependent : NULL;
        if (pattern && pattern->kind == DEPENDENT_INSTANCE &&
            !argument_is_dependent(pattern->parts.items[0])) {
            here = extend_feature(here, pattern->parts.items[0].type->generic->name->hash);
            ARRAY_PUSH(ctx, features, here);
            add_features(ctx, features, pattern->parts.items + 1, pattern->parts.count - 1, here,
                         depth + 1);
        } else if (type->kind == TYPE_STRUCT && type->record->origin->generic) {
            here = extend_feature(here, type->record->name->hash);
            ARRAY_PUSH(ctx, features, here);
            add_features(ctx, features, type->record->arguments, type->record->argument_count, here,
                         depth + 1);
        }
    }
}

static PartialList *partials_under(const Checker *checker, const Template *generic,
                                   uint64_t feature)
{
    return map_get(&checker->partial_specializations, generic, feature);
}

TemplateDecl *partial_with_patterns(const Checker *checker, const Template *generic,
                                    const Type *patterns)
{
    return map_get(&checker->partial_specializations, patterns, (uintptr_t)generic);
}

void partial_add(Checker *checker, Template *generic, TemplateDecl *partial)
{
    Context *ctx = checker->ctx;
    partial->number = generic->partial_count++;
    map_put(ctx, &checker->partial_specializations, partial->patterns, (uintptr_t)generic, partial);

    const ArgumentList *patterns = &partial->patterns->dependent->parts;
    FeatureList features = {0};
    add_features(ctx, &features, patterns->items, patterns->count, NO_FEATURE, 0);
    uint64_t rarest = NO_FEATURE;
    for (uint32_t i = 0, fewest = UINT32_MAX; i < features.count; i++) {
        const PartialList *rivals = partials_under(checker, generic, features.items[i]);
        if ((rivals ? rivals->count : 0) < fewest) {
            fewest = rivals ? rivals->count : 0;
            rarest = features.items[i];
        }
    }
    PartialList *list = partials_under(checker, generic, rarest);
    if (!list) {
        list = NEW(ctx, PartialList);
        map_put(ctx, &checker->partial_specializations, generic, rarest, list);
    }
    ARRAY_PUSH(ctx, list, partial);
}

static int compare_partials(const void *a, const void *b)
{
    return (int)(*(const TemplateDecl *const *)a)->number -
           (int)(*(const TemplateDecl *const *)b)->number;
}

/* In the order of declaration, and perhaps more than once. */
static PartialList partials_to_try(Checker *checker, const Template *generic,
                                   const TemplateArgument *arguments)
{
    Context *ctx = checker->ctx;
    PartialList found = {0};
    if (!generic->partial_count)
        return found;
    FeatureList features = {0};
    ARRAY_PUSH(ctx, &features, NO_FEATURE);
    add_features(ctx, &features, arguments, generic->declaration.parameter_count, NO_FEATURE, 0);
    for (uint32_t i = 0; i < features.count; i++) {
        const PartialList *list = partials_under(checker, generic, features.items[i]);
        for (uint32_t j = 0; list && j < list->count; j++)
            ARRAY_PUSH(ctx, &found, list->items[j]);
    }
    if (found.count > 1)
        qsort((void *)found.items, found.count, sizeof *found.items, compare_partials);
    return found;
}

ChosenDecl choose_definition(Checker *checker, const Template *generic,
                             const TemplateArgument *arguments, Span use)
{
    Context *ctx = checker->ctx;
    PartialList partials = partials_to_try(checker, generic, arguments);
    ARRAY(ChosenDecl) matches = {0};
    uint32_t best = 0;
    for (uint32_t i = 0; i < partials.count; i++) {
        const TemplateDecl *partial = partials.items[i];
        if (i && partial == partials.items[i - 1])
            continue;
        TemplateArgument *values = deduce_from_instance(
            checker, partial, declared_name(partial->syntax)->arguments, generic, arguments);
        if (!values)
            continue;
        if (matches.count && template_is_narrower(checker, partial, matches.items[best].decl))
            best = matches.count;
        ARRAY_PUSH(ctx, &matches, (ChosenDecl){partial, values});
    }
    if (!matches.count) {
        uint32_t count = generic->declaration.parameter_count;
        TemplateArgument *values = NEW_ARRAY(ctx, TemplateArgument, count);
        memcpy(values, arguments, count * sizeof *values);
        return (ChosenDecl){&generic->definition, values};
    }
    const TemplateDecl *winner = matches.items[best].decl;
    for (uint32_t i = 0; i < matches.count; i++) {
        const TemplateDecl *rival = matches.items[i].decl;
        if (i == best || template_is_narrower(checker, winner, rival))
            continue;
        Diag *diag =
            diag_error(ctx, use, DIAG_BAD_TEMPLATE,
                       "more than one specialization of %N fits equally well", generic->name);
        diag_note(ctx, diag, declared_name(winner->syntax)->span, "this one fits");
        diag_note(ctx, diag, declared_name(rival->syntax)->span, "and so does this one");
    }
    return matches.items[best];
}
