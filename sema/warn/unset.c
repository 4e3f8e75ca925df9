/* Finds reads of locals that may be unset, and `out` parameters that are left so. Where it cannot
 * tell which paths are possible, it says nothing. */
#include "sema/warn/paths.h"
#include "sema/warn/warn.h"

Followed *follow_variable(Walk *walk, const Variable *variable)
{
    const Followed *last = walk->followed_count ? &walk->followed[walk->followed_count - 1] : NULL;
    uint32_t first = last ? last->first + last->count : 0;
    const Type *element = type_without_arrays(variable->type);
    uint32_t count = walk->is_thorough ? type_leaf_count(variable->type)
                                       : element->scalar_count && element->kind != TYPE_OBJECT;
    if (!count || first + count > MAX_LEAVES || walk->followed_count == MAX_FOLLOWED ||
        !variable->name)
        return NULL;
    for (uint32_t leaf = first; leaf < first + count; leaf++) {
        leaf_put(&walk->now.leaves.set, leaf, !walk->now.guard);
        leaf_put(&walk->now.leaves.written, leaf, false);
    }
    Followed *followed = &walk->followed[walk->followed_count++];
    *followed = (Followed){.variable = variable, .first = first, .count = count};
    return followed;
}

/* Reads */

/* Whether a condition since the fork may keep away the paths that left the variable unset. */
static bool is_guarded(const Walk *walk, const Followed *whole)
{
    for (const Guard *guard = walk->now.guard; guard && guard->time > whole->fork_time;
         guard = guard->outer) {
        if (guard->subjects & whole->subjects)
            return true;
    }
    return false;
}

static void note_unset_read(Walk *walk, Part part, uint32_t leaf, Span span, bool is_exit)
{
    Context *ctx = walk->checker->ctx;
    Followed *whole = part.whole;
    const LeafStates *leaves = &walk->now.leaves;
    bool is_sometimes_set = leaf_is_in(&leaves->written, leaf);
    if (whole->is_given) {
        if (!is_sometimes_set && !walk->now.guard->fork_time && !part.is_vague)
            leaf_put(&walk->uses->read, leaf, true);
        return;
    }
    if (is_sometimes_set && (whole->is_excused || !whole->fork.event || is_guarded(walk, whole)))
        return;
    whole->unset_read_time = ++walk->clock;
    whole->unset_read_guard = walk->now.guard;
    if (whole->finding)
        return;
    const Variable *variable = whole->variable;
    whole->finding = NEW_WRITE_ONCE(ctx, UnsetRead);
    *whole->finding = (UnsetRead){
        .variable = variable,
        .spelling = !walk->is_thorough
                        ? variable->name->text
                        : leaf_spelling(ctx, variable->name->text, variable->type, whole->first,
                                        leaf, is_sometimes_set ? &leaves->set : &leaves->written),
        .span = span,
        .fork = is_sometimes_set ? whole->fork : (Fork){NO_SPAN, NULL},
        .leaf = leaf,
        .time = walk->clock,
        .fork_time = walk->now.guard->fork_time,
        .is_exit = is_exit,
        .is_vague = part.is_vague};
    *walk->end_of_findings = whole->finding;
    walk->end_of_findings = &whole->finding->next;
}

static bool part_has_leaf(Part part, uint32_t offset)
{
    return !part.lanes || (part.lanes >> offset & 1);
}

/* Returns a leaf that makes the part unfit to read, or NO_LEAF. */
static uint32_t find_unset_leaf(const Walk *walk, Part part, bool needs_all)
{
    const LeafStates *leaves = &walk->now.leaves;
    uint32_t found = NO_LEAF;
    for (uint32_t i = part.count; i--;) {
        uint32_t leaf = part.first + i;
        if (!part_has_leaf(part, i))
            continue;
        bool is_written = leaf_is_in(&leaves->written, leaf);
        if (leaf_is_in(&leaves->set, leaf) || (part.is_vague && is_written)) {
            if (!needs_all)
                return NO_LEAF;
        } else if (found == NO_LEAF || needs_all || is_written) {
            found = leaf;
        }
    }
    return found;
}

void read_part(Walk *walk, Part part, const Type *type, Span span)
{
    if (!part.whole)
        return;
    bool needs_all = !part.is_rough && type->kind != TYPE_STRUCT && type->kind != TYPE_ARRAY;
    part.is_vague |= type->kind == TYPE_ARRAY;
    if (part.whole->is_given) {
        for (uint32_t i = 0; needs_all && !part.is_vague && i < part.count; i++) {
            if (part_has_leaf(part, i))
                read_leaf(walk, part.whole, part.first + i, span);
        }
        return;
    }
    uint32_t leaf = find_unset_leaf(walk, part, needs_all);
    if (leaf != NO_LEAF)
        note_unset_read(walk, part, leaf, span, false);
}

static bool is_never_set(const Walk *walk, uint32_t leaf)
{
    return !leaf_is_in(&walk->now.leaves.set, leaf) && !leaf_is_in(&walk->now.leaves.written, leaf);
}

void read_leaf(Walk *walk, Followed *whole, uint32_t leaf, Span span)
{
    if (is_never_set(walk, leaf))
        note_unset_read(walk, (Part){.whole = whole}, leaf, span, false);
}

/* Writes */

void write_part(Walk *walk, Part part)
{
    Followed *whole = part.whole;
    if (!whole || !walk->now.guard)
        return;
    /* As in `if (c) x = 1; if (!c) x = 2;`, which sets it on every path. */
    whole->is_excused |= whole->fork.event && is_guarded(walk, whole);
    whole->write_time = ++walk->clock;
    for (uint32_t i = 0; i < part.count; i++) {
        if (part_has_leaf(part, i)) {
            leaf_put(&walk->now.leaves.set, part.first + i, true);
            leaf_put(&walk->now.leaves.written, part.first + i, true);
        }
    }
}

void blame_construct(Walk *walk, uint32_t start, Subjects subjects, Fork fork,
                     const PathState *taken)
{
    const LeafStates *leaves = &walk->now.leaves;
    for (Followed *whole = walk->followed; whole < walk->followed + walk->followed_count; whole++) {
        if (whole->write_time <= start || whole->is_given)
            continue;
        uint32_t leaf = whole->first, end = leaf + whole->count;
        while (leaf < end &&
               (leaf_is_in(&leaves->set, leaf) || !leaf_is_in(&leaves->written, leaf)))
            leaf++;
        if (leaf == end)
            continue;
        whole->subjects |= subjects;
        if (whole->fork_time > start)
            continue;
        whole->fork = fork;
        whole->fork_time = ++walk->clock;
        if (fork.event && taken && !leaf_is_in(&taken->leaves.set, leaf))
            whole->fork.event = "this is true";
    }
}

/* Functions */

void leave_function(Walk *walk, Span span)
{
    if (!walk->now.guard)
        return;
    for (uint32_t i = 0; i < walk->parameter_count; i++) {
        Followed *whole = &walk->followed[i];
        if (whole->is_given)
            continue;
        Part part = whole_part(whole);
        part.is_vague = whole->variable->type->kind == TYPE_ARRAY;
        uint32_t leaf = find_unset_leaf(walk, part, false);
        for (uint32_t k = 0; leaf == NO_LEAF && !part.is_vague && k < part.count; k++)
            leaf = is_never_set(walk, part.first + k) ? part.first + k : NO_LEAF;
        if (leaf != NO_LEAF)
            note_unset_read(walk, part, leaf, span, true);
    }
    if (!walk->uses)
        return;
    walk->uses->last_exit = span;
    for (uint32_t i = 0; i < COUNT_OF(walk->now.leaves.set.words); i++) {
        walk->uses->at_exit.set.words[i] |= walk->now.leaves.set.words[i];
        walk->uses->at_exit.written.words[i] |= walk->now.leaves.written.words[i];
    }
}

static COLD void report_unset_read(Context *ctx, const UnsetRead *read)
{
    const Variable *variable = read->variable;
    DiagCode code = variable->storage == STORAGE_LOCAL ? DIAG_UNSET_LOCAL : DIAG_UNSET_PARAMETER;
    const char *event = read->fork.event;
    if (read->is_exit && event) {
        Diag *diag =
            diag_warning(ctx, read->fork.span, code,
                         "the 'out' parameter '%s' is left unset when %s", read->spelling, event);
        diag_note(ctx, diag, read->span, "the function returns here");
        return;
    }
    Diag *diag =
        diag_warning(ctx, read->span, code,
                     read->is_exit ? "the 'out' parameter '%s' is not set before this return"
                     : event       ? "'%s' may be read before it is set"
                                   : "'%s' is read before it is set",
                     read->spelling);
    if (event)
        diag_note(ctx, diag, read->fork.span, "it is unset when %s", event);
    else
        diag_note(ctx, diag, variable->span, "%N starts here without a value", variable->name);
}

static void start_walk(Walk *walk, Checker *checker, bool is_thorough)
{
    static const Guard entrance = {0};
    memset(walk, 0, offsetof(Walk, followed));
    walk->checker = checker;
    walk->is_thorough = is_thorough;
    walk->now.guard = &entrance;
    walk->end_of_findings = &walk->findings;
}

/* Each thread of a mesh shader writes only its share of the outputs. */
static bool must_be_set(const Variable *parameter)
{
    const Modifiers others =
        MODIFIER(IN) | MODIFIER(VERTICES) | MODIFIER(INDICES) | MODIFIER(PRIMITIVES);
    return (parameter->modifiers & (MODIFIER(OUT) | others)) == MODIFIER(OUT) &&
           !attribute_find(parameter->attributes, ATTRIBUTE_MAYBE_UNUSED);
}

static NOINLINE void walk_function(Checker *checker, const Function *function)
{
    Context *ctx = checker->ctx;
    Walk state, *walk = &state;
    start_walk(walk, checker, checker->follows_locals);
    ParameterUses *uses = NULL;
    if (walk->is_thorough) {
        size_t size = sizeof *uses + function->parameter_count * sizeof *uses->first_leaves;
        walk->uses = uses = memset(arena_take_write_once(ctx, size), 0, size);
        uses->knows_result = function->return_type->kind == TYPE_STRUCT &&
                             type_leaf_count(function->return_type) <= MAX_LEAVES;
    }
    for (uint32_t i = 0; i < function->parameter_count; i++) {
        const Variable *parameter = function->parameters[i];
        bool is_of_interest =
            uses ? (parameter->modifiers & MODIFIER(OUT)) || parameter->type->kind == TYPE_STRUCT
                 : must_be_set(parameter);
        Followed *followed = is_of_interest ? follow_variable(walk, parameter) : NULL;
        if (followed)
            followed->is_given = !must_be_set(parameter);
        if (uses)
            uses->first_leaves[i] = (uint16_t)(followed ? followed->first : NO_LEAF);
    }
    walk->parameter_count = walk->followed_count;
    walk_statement(walk, function->body, NULL);
    leave_function(walk, (Span){function->body->span.end - 1, function->body->span.end});
    if (walk->has_given_up)
        return;
    for (const UnsetRead *read = walk->findings; read; read = read->next) {
        if (read->is_excused)
            continue;
        report_unset_read(ctx, read);
        for (uint32_t i = 0; uses && i < function->parameter_count; i++) {
            if (function->parameters[i] == read->variable)
                uses->first_leaves[i] = NO_LEAF; /* so that its callers do not hear of it too */
        }
    }
    if (uses && uses->last_exit.begin)
        map_put(ctx, &checker->uses_of_parameters, function, 0, uses);
}

void warn_of_unset_variables(Checker *checker, const Function *function)
{
    bool is_wanted = checker->follows_locals;
    for (uint32_t i = 0; i < function->parameter_count; i++)
        is_wanted |= must_be_set(function->parameters[i]);
    if (is_wanted && checker->ctx->diagnostics.muting.level == MUTE_NOTHING)
        walk_function(checker, function);
}

NOINLINE void warn_if_read_by_initializer(Checker *checker, const Variable *variable)
{
    Context *ctx = checker->ctx;
    Walk state, *walk = &state;
    start_walk(walk, checker, false);
    follow_variable(walk, variable);
    walk_value(walk, variable->initializer);
    if (walk->findings && !walk->has_given_up)
        diag_warning(ctx, walk->findings->span, DIAG_OWN_INITIALIZER,
                     "%N is read in its own initializer, before it has a value", variable->name);
}
