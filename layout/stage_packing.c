/* -pack-optimized: stage variables that share locations, placed and split as DXC does it. */
#include "base/context.h"
#include "layout/stage_interface.h"

enum { LOCATION_COMPONENTS = 4 };

/* Placing */

typedef struct PackedLocation {
    uint32_t used;              /* components */
    const StageVariable *first; /* of those in it */
} PackedLocation;

typedef ARRAY(PackedLocation) PackedLocations;

/* How many components the type takes in each of its locations. */
static uint32_t component_count(const Type *type)
{
    type = type_without_arrays(type);
    if (type->kind == TYPE_STRUCT)
        return LOCATION_COMPONENTS;
    uint32_t lanes = type->columns > 1 ? type->columns : type->rows;
    return min_u32(scalar_width(type->scalar) == 64 ? 2 * lanes : lanes, LOCATION_COMPONENTS);
}

static Modifiers interpolation_of(const StageVariable *variable)
{
    return stage_variable_is_always_flat(variable) ? MODIFIER(NO_INTERPOLATION)
                                                   : variable->modifiers & INTERPOLATION_MODIFIERS;
}

static void check_shared_location(Context *ctx, const StageVariable *first,
                                  const StageVariable *later)
{
    if (later->port == PORT_PIXEL_IN && interpolation_of(first) != interpolation_of(later))
        diag_warning(
            ctx, later->span, DIAG_INVALID_IN_VULKAN,
            "'-pack-optimized' puts %N in the location of %N, but a device may interpolate "
            "a location in only one way",
            later->semantic, first->semantic);
}

/* The first component that is free in all of `count` locations. */
static uint32_t first_free_component(const PackedLocation *locations, uint32_t count)
{
    uint32_t used = 0;
    for (uint32_t i = 0; i < count && used < LOCATION_COMPONENTS; i++)
        used = max_u32(used, locations[i].used);
    return used;
}

static void pack_variable(Context *ctx, PackedLocations *locations, StageVariable *variable)
{
    uint32_t count = stage_location_count(ctx, variable->type);
    uint32_t width = component_count(variable->type);
    for (uint32_t start = 0; start < locations->count && count <= locations->count - start;
         start++) {
        uint32_t component = first_free_component(locations->items + start, count);
        if (component + width > LOCATION_COMPONENTS)
            continue;
        bool is_wide = scalar_width(type_without_arrays(variable->type)->scalar) == 64;
        variable->location = start;
        variable->component = is_wide ? 2 : component;
        check_shared_location(ctx, locations->items[start].first, variable);
        for (uint32_t i = start; i < start + count; i++)
            locations->items[i].used = variable->component + width;
        return;
    }
    variable->location = locations->count;
    for (uint32_t i = 0; i < count; i++)
        ARRAY_PUSH(ctx, locations, (PackedLocation){width, variable});
}

/* Patch constants come first, so that hull and domain shaders agree. */
void stage_pack_locations(Context *ctx, StageVariable *const *variables, uint32_t count)
{
    PackedLocations locations = {0};
    for (int wants_constants = 1; wants_constants >= 0; wants_constants--) {
        for (uint32_t i = 0; i < count; i++) {
            StagePort port = variables[i]->port;
            if ((port == PORT_PATCH_FUNCTION_OUT || port == PORT_DOMAIN_IN) == wants_constants)
                pack_variable(ctx, &locations, variables[i]);
        }
    }
}

/* Splitting */

static bool is_split(const Context *ctx, const StageVariable *variable)
{
    const Type *type = variable->type;
    if (type_without_arrays(type)->kind == TYPE_STRUCT)
        return variable->has_unlike_members;
    bool has_parts = type->kind == TYPE_ARRAY || (type->rows > 1 && type->columns > 1);
    return has_parts && ctx->options.packs_stage_io && !variable->is_builtin &&
           !port_is_mesh_output(variable->port);
}

/* Appends the variable to `list`, or else its parts, and returns it as a tree. */
static StageTree split_variable(Context *ctx, StageVariable *variable, StageVariables *list)
{
    const Type *type = variable->type;
    if (!is_split(ctx, variable)) {
        ARRAY_PUSH(ctx, list, variable);
        return (StageTree){type, variable, NULL};
    }
    context_check_stack(ctx, variable->span);
    bool is_array = type->kind == TYPE_ARRAY, is_struct = type->kind == TYPE_STRUCT;
    uint32_t count = is_struct ? type->record->members.count : is_array ? type->length : type->rows;
    StageTree *parts = NEW_ARRAY(ctx, StageTree, count);
    for (uint32_t i = 0, location = variable->location; i < count; i++) {
        StageVariable *part = NEW(ctx, StageVariable);
        *part = *variable;
        part->is_part = true;
        if (is_struct) {
            const Member *member = &type->record->members.items[i];
            part->type = member->type;
            part->modifiers |= member->field->modifiers & INTERPOLATION_MODIFIERS;
            part->is_uninterpolated |= (part->modifiers & MODIFIER(NO_INTERPOLATION)) != 0;
        } else {
            part->type = is_array ? type->element : type_vector(type->scalar, type->columns);
        }
        part->location = location;
        location += stage_location_count(ctx, part->type);
        parts[i] = split_variable(ctx, part, list);
    }
    return (StageTree){type, NULL, parts};
}

static void split_list(Context *ctx, StageVariables *list, Map *trees)
{
    StageVariables whole = *list;
    *list = (StageVariables){0};
    for (uint32_t i = 0; i < whole.count; i++) {
        StageTree *tree = NEW(ctx, StageTree);
        *tree = split_variable(ctx, whole.items[i], list);
        if (!tree->variable)
            map_put(ctx, trees, whole.items[i], 0, tree);
    }
}

static void graft_parts(Context *ctx, StageTree *tree, const Map *trees)
{
    context_check_stack(ctx, ctx->progress);
    const StageTree *split = tree->variable ? map_get(trees, tree->variable, 0) : NULL;
    if (split)
        *tree = *split;
    else if (tree->members && tree->type->kind == TYPE_STRUCT)
        for (uint32_t i = 0; i < tree->type->record->members.count; i++)
            graft_parts(ctx, &tree->members[i], trees);
}

static void graft_function(Context *ctx, StageFunction *flat, const Function *function,
                           const Map *trees)
{
    graft_parts(ctx, &flat->result, trees);
    for (uint32_t i = 0; function && i < function->parameter_count; i++) {
        graft_parts(ctx, &flat->parameters[i].input, trees);
        graft_parts(ctx, &flat->parameters[i].output, trees);
    }
}

void stage_split_variables(Context *ctx, StageInterface *stage)
{
    Map trees = {0};
    split_list(ctx, &stage->inputs, &trees);
    split_list(ctx, &stage->outputs, &trees);
    graft_function(ctx, &stage->main, stage->entry->function, &trees);
    graft_function(ctx, &stage->patch, stage->entry->patch_function, &trees);
}
