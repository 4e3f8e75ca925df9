/* Using-declarations of what is built into `vk` and `dx`, which has no symbols to import. */
#include "sema/expr/internal.h"
#include "sema/intrinsics/intrinsic.h"
#include "sema/template/template.h"

typedef struct UsedIntrinsic {
    const Scope *home;
    const Name *name;
    const Intrinsic *intrinsic;
} UsedIntrinsic;

bool use_builtin(Checker *checker, const AstName *name)
{
    if (!name->qualifier || scope_owner(checker->scope))
        return false;
    const Intrinsic *intrinsic = find_named_intrinsic(checker, name);
    if (intrinsic) {
        ARRAY_PUSH(checker->ctx, &checker->used_intrinsics,
                   (UsedIntrinsic){checker->scope, name->name, intrinsic});
        return true;
    }
    const Expr *constant = intrinsic_constant(checker, name);
    if (!constant)
        return builtin_type_named(name).kind != BUILTIN_NONE; /* which needs no qualifier anyway */
    const Symbol *known = scope_find_own(checker, checker->scope, name->name);
    if (!known || !known->is_from_using || known->kind != SYMBOL_CONSTANT ||
        known->constant->constant[0] != constant->constant[0]) {
        Symbol *symbol = scope_declare(checker, SYMBOL_CONSTANT, name->name, name->span);
        symbol->constant = constant;
        symbol->is_from_using = true;
    }
    return true;
}

static bool name_reaches(Checker *checker, const AstName *name, const Scope *home)
{
    if (name->qualifier)
        return lookup_scope(checker, name->qualifier) == home;
    if (name->is_global)
        return home == checker->global_scope;
    const Symbol *rival = lookup_unrecorded(checker, name);
    bool is_hidden = rival && rival->home != home && scope_encloses(home, rival->home);
    return !is_hidden && lookup_sees(checker, home);
}

const Intrinsic *find_used_intrinsic(Checker *checker, const AstName *name)
{
    const Intrinsic *found = NULL;
    /* Looking up the name itself has reported whatever is wrong with it. */
    Muting outer_muting = trial_begin(checker->ctx);
    for (uint32_t i = 0; !found && i < checker->used_intrinsics.count; i++) {
        UsedIntrinsic used = checker->used_intrinsics.items[i];
        if (used.name == name->name && name_reaches(checker, name, used.home))
            found = used.intrinsic;
    }
    trial_succeeded(checker->ctx, outer_muting);
    return found;
}
