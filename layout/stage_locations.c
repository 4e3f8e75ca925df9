/* Locations of stage variables, and the places of clip and cull distances in their arrays. */
#include "base/context.h"
#include "layout/stage_interface.h"

uint32_t stage_location_count(Context *ctx, const Type *type)
{
    context_check_stack(ctx, ctx->progress);
    if (type->kind == TYPE_ARRAY)
        return type->length * stage_location_count(ctx, type->element);
    if (type->kind == TYPE_STRUCT) {
        uint32_t count = 0;
        for (uint32_t i = 0; i < type->record->members.count; i++)
            count += stage_location_count(ctx, type->record->members.items[i].type);
        return count;
    }
    if (type->kind == TYPE_SPIRV)
        return max_u32((type_natural_size(type) + 15) / 16, 1);
    uint32_t rows = type->columns > 1 ? type->rows : 1;
    return scalar_width(type->scalar) == 64 && type->scalar_count / rows > 2 ? 2 * rows : rows;
}

/* Repeats */

static bool name_one_builtin(const StageVariable *a, const StageVariable *b)
{
    if (system_value_is_depth(a->system))
        return system_value_is_depth(b->system);
    if (a->system != b->system)
        return false;
    if (system_value_is_distance(a->system))
        return a->semantic_index == b->semantic_index && a->stream == b->stream;
    if (a->system == SYSTEM_BARYCENTRICS)
        return a->semantic_index == b->semantic_index ||
               !((a->modifiers ^ b->modifiers) & MODIFIER(NO_PERSPECTIVE));
    return port_is_output(a->port);
}

static bool stage_variables_clash(const StageVariable *a, const StageVariable *b)
{
    if (a->port != b->port)
        return false;
    if (a->is_builtin && b->is_builtin && name_one_builtin(a, b))
        return true;
    /* Inputs that no earlier stage gives may be asked for twice. */
    return a->semantic == b->semantic && (!a->is_builtin || a->port == PORT_VERTEX_IN ||
                                          a->port == PORT_PIXEL_IN || a->vertex_count);
}

static void check_repeats(Context *ctx, const StageVariables *list)
{
    for (uint32_t i = 1; i < list->count; i++) {
        const StageVariable *later = list->items[i];
        for (uint32_t k = 0; k < i; k++) {
            const StageVariable *earlier = list->items[k];
            if (!stage_variables_clash(earlier, later))
                continue;
            Diag *diag = diag_error(ctx, later->span, DIAG_BAD_SEMANTIC, "%N is already %s",
                                    later->semantic, port_description(later->port));
            diag_note(ctx, diag, earlier->span, "it is given here as %N", earlier->semantic);
            break;
        }
    }
}

/* Distances lie in the order of their semantic indices. */
static void place_distances(const StageVariables *list, uint32_t counts[2])
{
    for (uint32_t i = 0; i < list->count; i++) {
        StageVariable *variable = list->items[i];
        if (!variable->is_builtin || !system_value_is_distance(variable->system))
            continue;
        counts[variable->system == SYSTEM_CULL_DISTANCE] += variable->type->scalar_count;
        for (uint32_t k = 0; k < list->count; k++) {
            const StageVariable *other = list->items[k];
            if (other->is_builtin && other->system == variable->system &&
                other->semantic_index < variable->semantic_index)
                variable->location += other->type->scalar_count;
        }
    }
}

/* Locations */

static uint32_t blend_index_of(const StageVariable *variable)
{
    return variable->blend_index ? variable->blend_index->arguments[0].integer : 0;
}

static Span location_span(const StageVariable *variable)
{
    return variable->given_location ? variable->given_location->span : variable->span;
}

static void check_location_overlaps(Context *ctx, StageVariable *const *variables, uint32_t count)
{
    uint64_t *ends = NEW_ARRAY(ctx, uint64_t, count);
    for (uint32_t i = 0; i < count; i++) {
        const StageVariable *later = variables[i];
        ends[i] = (uint64_t)later->location + stage_location_count(ctx, later->type);
        for (uint32_t k = 0; k < i; k++) {
            const StageVariable *earlier = variables[k];
            if (earlier->location >= ends[i] || later->location >= ends[k] ||
                blend_index_of(earlier) != blend_index_of(later))
                continue;
            Diag *diag = diag_error(ctx, location_span(later), DIAG_BAD_SEMANTIC,
                                    "%N needs location %u, which %N already has", later->semantic,
                                    max_u32(earlier->location, later->location), earlier->semantic);
            diag_note(ctx, diag, location_span(earlier), "%N is placed here", earlier->semantic);
            break;
        }
    }
}

/* Stable, and by bytes, so that "TEXCOORD10" comes before "TEXCOORD2". */
static void sort_by_semantic(StageVariable **variables, uint32_t count)
{
    for (uint32_t i = 1; i < count; i++) {
        StageVariable *moved = variables[i];
        uint32_t at = i;
        for (; at && strcmp(variables[at - 1]->semantic->text, moved->semantic->text) > 0; at--)
            variables[at] = variables[at - 1];
        variables[at] = moved;
    }
}

static void assign_locations(Context *ctx, const StageVariables *list, bool is_alphabetical)
{
    StageVariable **located = NEW_ARRAY(ctx, StageVariable *, list->count);
    const StageVariable *with_location = NULL, *without_location = NULL;
    uint32_t count = 0;
    for (uint32_t i = 0; i < list->count; i++) {
        StageVariable *variable = list->items[i];
        if (variable->placement && !variable->is_builtin)
            variable->location = variable->placement->arguments[1].integer;
        if (variable->is_builtin || variable->placement)
            continue;
        located[count++] = variable;
        if (variable->given_location)
            with_location = variable;
        else if (!without_location)
            without_location = variable;
    }
    if (with_location && without_location) {
        Diag *diag = diag_error(ctx, without_location->span, DIAG_BAD_SEMANTIC,
                                "%N needs a 'vk::location', since %N has one",
                                without_location->semantic, with_location->semantic);
        diag_note(ctx, diag, location_span(with_location), "its location is given here");
    } else if (with_location || (count && located[0]->system == SYSTEM_TARGET)) {
        for (uint32_t i = 0; i < count; i++)
            located[i]->location = with_location ? located[i]->given_location->arguments[0].integer
                                                 : located[i]->semantic_index;
        check_location_overlaps(ctx, located, count);
    } else if (ctx->options.packs_stage_io && !ctx->options.alphabetical_stage_io && count &&
               located[0]->port != PORT_VERTEX_IN) {
        stage_pack_locations(ctx, located, count);
    } else {
        if (is_alphabetical)
            sort_by_semantic(located, count);
        for (uint32_t i = 1; i < count; i++)
            located[i]->location =
                located[i - 1]->location + stage_location_count(ctx, located[i - 1]->type);
    }
}

static bool has_unlike_members(const StageVariables *list)
{
    for (uint32_t i = 0; i < list->count; i++) {
        if (list->items[i]->has_unlike_members)
            return true;
    }
    return false;
}

void stage_assign_locations(Context *ctx, StageInterface *stage)
{
    uint32_t error_count = ctx->diagnostics.error_count;
    check_repeats(ctx, &stage->inputs);
    check_repeats(ctx, &stage->outputs);
    if (ctx->diagnostics.error_count != error_count)
        return;
    place_distances(&stage->inputs, stage->distance_counts[false]);
    place_distances(&stage->outputs, stage->distance_counts[true]);
    /* A domain shader may declare its patch before or after the patch constants. */
    bool is_alphabetical = ctx->options.alphabetical_stage_io;
    assign_locations(ctx, &stage->inputs, is_alphabetical || stage->entry->stage == STAGE_DOMAIN);
    assign_locations(ctx, &stage->outputs, is_alphabetical || stage->entry->stage == STAGE_HULL);
    if (ctx->options.packs_stage_io || has_unlike_members(&stage->inputs) ||
        has_unlike_members(&stage->outputs))
        stage_split_variables(ctx, stage);
}
