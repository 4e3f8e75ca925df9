/* The namespace `dx`, which is made when it is first named. */
#include "sema/decl/direct3d.h"
#include "sema/decl/scope.h"
#include "sema/intrinsics/intrinsic.h"
#include "sema/template/template.h"

Scope *scope_dx(Checker *checker)
{
    if (checker->dx_scope)
        return checker->dx_scope;
    Context *ctx = checker->ctx;
    Scope *dx = checker->dx_scope = scope_new(checker, SCOPE_NAMESPACE, checker->global_scope);
    dx->qualified_name = "dx";
    checker->hit_scope = scope_new(checker, SCOPE_NAMESPACE, dx);
    checker->hit_scope->qualified_name = object_info(OBJECT_HIT)->spelling;
    scope_add(checker, dx, SYMBOL_TYPE, name_from(ctx, "HitObject"), NO_SPAN)->type =
        type_object(ctx, &checker->program->types, OBJECT_HIT, NULL, 0, 0);
    return dx;
}

const Intrinsic *find_dx_intrinsic(Checker *checker, const AstName *name)
{
    const Intrinsic *row = intrinsic_find_owned(name->name, OF_DX_SCOPE | OF_HIT_SCOPE);
    if (!row)
        return NULL;
    const Scope *home = row->owners == OF_DX_SCOPE ? checker->dx_scope : checker->hit_scope;
    if (!name->qualifier)
        return lookup_sees(checker, home) ? row : NULL;
    /* Looking up the name itself has reported any bad qualifier. */
    Muting outer_muting = trial_begin(checker->ctx);
    const Scope *named = lookup_scope(checker, name->qualifier);
    trial_succeeded(checker->ctx, outer_muting);
    return named == home ? row : NULL;
}
