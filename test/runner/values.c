/* Fills a test's resources, runs its modules and compares the results. */
#include "test/runner/values.h"

#include <string.h>

#include "test/runner/cells.h"
#include "test/runner/plan.h"
#include "test/runner/scene.h"

enum { DEFAULT_BUFFER_SIZE = 4096, UNWRITTEN_BYTE = 0xCD, MAX_MISMATCHES_SHOWN = 6 };

/* Reads all the directives of one kind, `data:` or `expect:`. */
typedef struct Pass {
    Variables *variables;
    LIST(Cursor *) cursors;
    Cursor *current;
    Cells cells;
} Pass;

static Cursor *cursor_for(Pass *pass, Variable *variable)
{
    for (size_t i = 0; i < pass->cursors.count; i++) {
        if (pass->cursors.items[i]->variable == variable)
            return pass->cursors.items[i];
    }
    Cursor *cursor = duplicate(&(Cursor){.variable = variable}, sizeof *cursor);
    APPEND(pass->cursors, cursor);
    return cursor;
}

/* Moves `*code` past its next word and returns that, or NULL at the end. */
static const char *take_word(const char **code)
{
    while (**code && !is_word_character(**code))
        ++*code;
    const char *begin = *code;
    while (is_word_character(**code))
        ++*code;
    return *begin ? copy_text(begin, (size_t)(*code - begin)) : NULL;
}

static Cursor *member_cursor(Pass *pass, const char *name)
{
    for (size_t i = 0; i < pass->variables->count; i++) {
        Variable *block = pass->variables->items[i];
        for (size_t j = 0; j < block->shape.members.count; j++) {
            if (equal(block->shape.members.items[j].name, name)) {
                Cursor *cursor = cursor_for(pass, block);
                move_to_slot(cursor, block->shape.members.items[j].first_slot);
                return cursor;
            }
        }
    }
    return NULL;
}

/* NULL if the line declares something that the compiler has dropped as unused. */
static Cursor *data_cursor(Pass *pass, const Directive *directive)
{
    if (*directive->subject) {
        Variable *variable = named_variable(*pass->variables, directive->subject);
        if (!variable) {
            variable = allocate(sizeof *variable);
            variable->name = directive->subject;
            variable->resource.kind = RESOURCE_ADDRESSED_BUFFER;
            variable->shape = vector_shape((ScalarType){UNSIGNED, 4}, 1, 4);
            APPEND(*pass->variables, variable);
        }
        return cursor_for(pass, variable);
    }
    const char *code = directive->code;
    if (!*code)
        return pass->current;
    for (const char *word; (word = take_word(&code));) {
        Variable *variable = find_variable(*pass->variables, word, 0);
        Cursor *cursor = variable ? cursor_for(pass, variable) : member_cursor(pass, word);
        if (cursor)
            return cursor;
    }
    return NULL;
}

static bool is_counter(const Variable *variable)
{
    return after_prefix(variable->name, "counter.var.");
}

static Variable *default_output(Variables variables)
{
    Variable *target = NULL, *writable = NULL;
    size_t writable_count = 0;
    for (size_t i = 0; i < variables.count; i++) {
        Variable *variable = variables.items[i];
        if (variable->resource.kind == RESOURCE_RENDER_TARGET) {
            if (!target || variable->resource.binding < target->resource.binding)
                target = variable;
        } else if (variable->is_writable && !is_counter(variable)) {
            writable = variable;
            writable_count++;
        }
    }
    if (!target && writable_count != 1)
        fail("the module has %zu writable resources: say which with 'expect NAME:'",
             writable_count);
    return target ? target : writable;
}

static Cursor *expect_cursor(Pass *pass, const Directive *directive)
{
    if (*directive->subject) {
        Variable *variable = named_variable(*pass->variables, directive->subject);
        if (!variable)
            fail("the module has no '%s'", directive->subject);
        return cursor_for(pass, variable);
    }
    const char *code = directive->code;
    for (const char *word; (word = take_word(&code));) {
        Variable *variable = find_variable(*pass->variables, word, 0);
        uint32_t index;
        if (variable && variable->is_array && take_index(&code, &index))
            variable = find_variable(*pass->variables, word, index);
        if (!variable || !variable->is_writable)
            continue;
        Cursor *cursor = cursor_for(pass, variable);
        if (take_index(&code, &index) && *code != '.' && *code != '[')
            move_to_slot(cursor, shape_element_start(&variable->shape, index));
        return cursor;
    }
    return pass->current ? pass->current : cursor_for(pass, default_output(*pass->variables));
}

static Cells read_cells(Directives directives, DirectiveKind kind, Variables *variables,
                        const char *activity)
{
    Pass pass = {.variables = variables};
    for (size_t i = 0; i < directives.count; i++) {
        const Directive *directive = &directives.items[i];
        if (directive->kind != kind)
            continue;
        set_activity(format("%sline %u: ", activity, directive->line));
        pass.current = kind == DIRECTIVE_DATA ? data_cursor(&pass, directive)
                                              : expect_cursor(&pass, directive);
        if (pass.current)
            parse_cells(directive->text, directive->line, pass.current, &pass.cells);
    }
    set_activity(activity);
    return pass.cells;
}

static size_t extent_of(Cells cells, const Variable *variable)
{
    size_t extent = 0;
    for (size_t i = 0; i < cells.count; i++) {
        Slot slot = cells.items[i].slot;
        if (cells.items[i].variable == variable && extent < slot.offset + slot.type.size)
            extent = slot.offset + slot.type.size;
    }
    return extent;
}

static size_t contents_size(const Variable *variable, bool has_data, size_t extent)
{
    const Resource *resource = &variable->resource;
    if (resource_is_image(resource)) {
        size_t size = resource_level_offset(resource, resource->levels);
        if (extent > size)
            fail("%s has more values than texels: give its size", variable->name);
        return size;
    }
    switch (resource->kind) {
    case RESOURCE_ACCELERATION_STRUCTURE:
    case RESOURCE_SAMPLER:
    case RESOURCE_SPECIALIZATION: return extent;
    case RESOURCE_UNIFORM_BUFFER:
    case RESOURCE_PUSH_CONSTANTS: return (shape_size(&variable->shape, extent) + 15) / 16 * 16;
    default:
        if (!has_data && extent < DEFAULT_BUFFER_SIZE)
            extent = DEFAULT_BUFFER_SIZE;
        return shape_size(&variable->shape, extent);
    }
}

static void allocate_contents(Variable *variable, Cells data, Cells expected)
{
    Resource *resource = &variable->resource;
    size_t given = extent_of(data, variable), checked = extent_of(expected, variable);
    resource->size = contents_size(variable, given, given > checked ? given : checked);
    resource->bytes = allocate(resource->size);
    if (!given && variable->is_writable && !resource_is_image(resource) && !is_counter(variable))
        memset(resource->bytes, UNWRITTEN_BYTE, resource->size);
}

static void store_cell(const Cell *cell, Variables variables)
{
    Resource *resource = &cell->variable->resource;
    memcpy(resource->bytes + cell->slot.offset, &cell->bits, cell->slot.type.size);
    if (!cell->pointee)
        return;
    const Variable *pointee = named_variable(variables, cell->pointee);
    if (!pointee || !pointee->resource.size)
        fail("line %u: there is no buffer '%s'", cell->line, cell->pointee);
    APPEND(resource->pointers, (Pointer){cell->slot.offset, &pointee->resource});
}

static void compare_cells(Cells expected)
{
    const char *report = "";
    size_t mismatches = 0;
    for (size_t i = 0; i < expected.count; i++) {
        const Cell *cell = &expected.items[i];
        ScalarType type = cell->slot.type;
        if (cell->pointee)
            fail("line %u: an address cannot be expected", cell->line);
        uint64_t found = 0;
        memcpy(&found, cell->variable->resource.bytes + cell->slot.offset, type.size);
        if (scalars_match(type, cell->bits, found, cell->tolerance) ||
            ++mismatches > MAX_MISMATCHES_SHOWN)
            continue;
        report = format("%s\nline %u, value %u (byte %u of %s): expected %s, found %s", report,
                        cell->line, cell->position, cell->slot.offset, cell->variable->name,
                        show_scalar(type, cell->bits), show_scalar(type, found));
    }
    if (mismatches)
        fail("%zu of %zu values differ%s", mismatches, expected.count, report);
}

static void size_render_target(Resource *target, const Draw *draw)
{
    target->extent = (VkExtent3D){draw->size.width, draw->size.height, 1};
    target->layers = draw->layers;
    target->view_type = VK_IMAGE_VIEW_TYPE_2D_ARRAY;
}

static bool add_module(Module module, Variables *variables)
{
    const char *missing = missing_device_extension(module);
    if (missing)
        skip("the driver lacks %s", missing);
    else
        reflect_variables(module, variables);
    return !missing;
}

void check_values(Directives directives, Module shader, Modules other_stages, const char *activity)
{
    Variables variables = {0};
    if (!add_module(shader, &variables))
        return;
    for (size_t i = 0; i < other_stages.count; i++) {
        if (!add_module(other_stages.items[i], &variables))
            return;
    }
    read_scene(directives, variables, activity);
    Cells data = read_cells(directives, DIRECTIVE_DATA, &variables, activity);
    Cells expected = read_cells(directives, DIRECTIVE_EXPECT, &variables, activity);
    if (!expected.count)
        fail("'expect:' gives no value");

    Job job = plan_job(directives, shader, other_stages, variables);
    for (size_t i = 0; i < variables.count; i++) {
        Resource *resource = &variables.items[i]->resource;
        if (resource->kind == RESOURCE_RENDER_TARGET)
            size_render_target(resource, &job.draw);
        allocate_contents(variables.items[i], data, expected);
        APPEND(job.resources, resource);
    }
    for (size_t i = 0; i < data.count; i++)
        store_cell(&data.items[i], variables);
    run_job(&job);
    compare_cells(expected);
}
