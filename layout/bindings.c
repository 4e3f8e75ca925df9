/* Gives each descriptor its set and binding. */
#include "layout/bindings.h"

#include "base/context.h"

/* The bindings that are taken */

static uint64_t binding_key(uint32_t set, uint32_t binding)
{
    return (uint64_t)set << 32 | binding;
}

/* The first range that ends at or after `key`. */
static uint32_t first_range_reaching(const Interface *interface, uint64_t key)
{
    uint32_t low = 0, high = interface->taken.count;
    while (low < high) {
        uint32_t middle = low + (high - low) / 2;
        if (interface->taken.items[middle].end < key)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

static void take_bindings(Interface *interface, uint32_t set, uint32_t binding, uint32_t count)
{
    BindingRange range = {binding_key(set, binding), binding_key(set, binding) + count};
    if (range.end <= range.begin)
        return;
    ARRAY_RESERVE(interface->ctx, &interface->taken, 1);
    BindingRange *ranges = interface->taken.items;
    uint32_t first = first_range_reaching(interface, range.begin), after = first;
    for (; after < interface->taken.count && ranges[after].begin <= range.end; after++) {
        if (ranges[after].begin < range.begin)
            range.begin = ranges[after].begin;
        if (ranges[after].end > range.end)
            range.end = ranges[after].end;
    }
    uint32_t later = interface->taken.count - after;
    if (after != first + 1)
        memmove(&ranges[first + 1], &ranges[after], later * sizeof *ranges);
    ranges[first] = range;
    interface->taken.count = first + 1 + later;
}

/* Takes the first `count` free bindings in a row from `lowest` on, and returns the first. */
static uint32_t take_free_bindings(Interface *interface, uint32_t set, uint32_t lowest,
                                   uint32_t count)
{
    uint64_t key = binding_key(set, lowest);
    for (uint32_t i = first_range_reaching(interface, key);
         i < interface->taken.count && interface->taken.items[i].begin < key + count; i++)
        key = interface->taken.items[i].end;
    take_bindings(interface, set, (uint32_t)key, count);
    return (uint32_t)key;
}

/* What a declaration asks for */

static const Register *declared_register(const Declared *declared)
{
    return declared->variable ? declared->variable->binding : declared->buffer->binding;
}

static const Attribute *declared_attribute(const Declared *declared, AttributeKind kind)
{
    return attribute_find(
        declared->variable ? declared->variable->attributes : declared->buffer->attributes, kind);
}

static uint32_t register_space(const Options *options, const Register *given)
{
    return given && given->has_space ? given->space : options->default_space;
}

static uint32_t declared_set(const Options *options, const Declared *declared)
{
    const Attribute *binding = declared_attribute(declared, ATTRIBUTE_BINDING);
    if (!binding)
        return register_space(options, declared_register(declared));
    return binding->argument_count > 1 ? binding->arguments[1].integer : options->default_space;
}

static uint32_t binding_shift(const Options *options, char register_class, uint32_t space)
{
    for (uint32_t i = options->shifts.count; i-- > 0;) {
        const BindingShift *shift = &options->shifts.items[i];
        if (shift->register_class == register_class && (shift->all_spaces || shift->space == space))
            return (uint32_t)shift->shift;
    }
    return 0;
}

/* The class whose shift -fvk-auto-shift-bindings applies, or 0 for none. */
static char implied_register_class(const Declared *declared)
{
    if (declared->buffer)
        return declared->buffer->is_tbuffer ? 't' : 'b';
    const Type *type = type_without_arrays(declared->variable->type);
    if (type->kind != TYPE_OBJECT)
        return 0;
    const ObjectInfo *info = object_info(type->object);
    if (info->shape == SHAPE_SUBPASS || info->is_combined ||
        info->object_class == CLASS_ACCELERATION || type->object == OBJECT_TEXTURE_BUFFER)
        return 0;
    return info->register_class;
}

uint32_t bindings_spanned(Context *ctx, const Type *type)
{
    context_check_stack(ctx, ctx->progress);
    if (type->kind == TYPE_ARRAY)
        return type->length ? type->length * bindings_spanned(ctx, type->element) : 1;
    if (type->kind != TYPE_STRUCT)
        return 1;
    uint32_t sum = 0;
    for (uint32_t i = 0; i < type->record->members.count; i++) {
        const Type *member = type->record->members.items[i].type;
        sum += member->has_object ? bindings_spanned(ctx, member) : 0;
    }
    return sum;
}

/* One struct of resources makes dxc leave room for the elements of every array. */
static uint32_t bindings_reserved(const Interface *interface, const Declared *declared)
{
    bool counts_elements =
        interface->ctx->options.flatten_resource_arrays || interface->has_resource_struct;
    return counts_elements && declared->variable
               ? bindings_spanned(interface->ctx, declared->variable->type)
               : 1;
}

static void bind_declared(const Declared *declared, uint32_t set, uint32_t binding)
{
    for (uint32_t i = 0; i < declared->descriptor_count; i++) {
        declared->descriptors[i].set = set;
        declared->descriptors[i].binding += binding;
    }
}

static bool takes_binding(const Declared *declared)
{
    return declared->descriptors->kind < DESCRIPTOR_PUSH_CONSTANT;
}

static bool is_globals(const Declared *declared)
{
    return declared->buffer && declared->buffer->is_globals;
}

/* The passes */

static void bind_by_register_flags(Context *ctx, const Declared *declared)
{
    const Options *options = &ctx->options;
    const Descriptor *first = declared->descriptors;
    const Register *given = declared_register(declared);
    if (is_globals(declared)) {
        if (!options->globals_binding.is_given)
            diag_error(ctx, first->span, DIAG_BAD_BINDING,
                       "with -fvk-bind-register, $Globals needs -fvk-bind-globals");
        bind_declared(declared, options->globals_binding.set, options->globals_binding.binding);
        return;
    }
    if (!given || !given->register_class) {
        diag_error(ctx, first->span, DIAG_BAD_BINDING,
                   "with -fvk-bind-register, '%s' needs a register", first->name);
        return;
    }
    uint32_t space = register_space(options, given);
    for (uint32_t i = options->register_bindings.count; i-- > 0;) {
        const RegisterBinding *flag = &options->register_bindings.items[i];
        if (flag->register_class == given->register_class && flag->number == given->number &&
            flag->space == space) {
            bind_declared(declared, flag->set, flag->binding);
            return;
        }
    }
    diag_error(ctx, first->span, DIAG_BAD_BINDING,
               "no -fvk-bind-register flag binds '%s', which is %c%u in space %u", first->name,
               given->register_class, given->number, space);
}

/* Returns false if the declaration leaves its binding open. */
static bool find_given_binding(const Options *options, const Declared *declared, uint32_t *binding)
{
    const Attribute *attribute = declared_attribute(declared, ATTRIBUTE_BINDING);
    const Register *given = declared_register(declared);
    if (attribute) {
        *binding = attribute->arguments[0].integer;
        return true;
    }
    if (!given || !given->register_class)
        return false;
    char register_class = given->register_class;
    if (register_class == 's' && declared_attribute(declared, ATTRIBUTE_COMBINED_SAMPLER))
        register_class = 't';
    *binding =
        given->number + binding_shift(options, register_class, register_space(options, given));
    return true;
}

static void bind_as_given(Interface *interface, const Declared *declared, uint32_t binding)
{
    uint32_t set = declared_set(&interface->ctx->options, declared);
    take_bindings(interface, set, binding, bindings_reserved(interface, declared));
    bind_declared(declared, set, binding);
}

static void bind_in_turn(Interface *interface, const Declared *declared)
{
    const Options *options = &interface->ctx->options;
    bool is_by_flag = is_globals(declared) && options->globals_binding.is_given;
    uint32_t set = is_by_flag ? options->globals_binding.set : declared_set(options, declared);
    uint32_t lowest = options->auto_shift_bindings
                          ? binding_shift(options, implied_register_class(declared), set)
                          : 0;
    bind_declared(declared, set,
                  is_by_flag ? options->globals_binding.binding + lowest
                             : take_free_bindings(interface, set, lowest,
                                                  bindings_reserved(interface, declared)));
}

static const Attribute *counter_binding_of(const Descriptor *buffer)
{
    return attribute_find(buffer->attributes, ATTRIBUTE_COUNTER_BINDING);
}

void bindings_assign_counter(Interface *interface, const Descriptor *buffer)
{
    Descriptor *counter = buffer->counter;
    const Attribute *given = counter_binding_of(buffer);
    counter->set = buffer->set;
    if (given) {
        counter->binding = given->arguments[0].integer;
        take_bindings(interface, counter->set, counter->binding, 1);
    } else if (interface->ctx->options.register_bindings.count) {
        diag_error(interface->ctx, buffer->span, DIAG_BAD_BINDING,
                   "with -fvk-bind-register, the counter of '%s' needs vk::counter_binding",
                   buffer->name);
    } else {
        counter->binding = take_free_bindings(interface, counter->set, 0, 1);
    }
}

void bindings_assign_heap(Interface *interface, BindingOption *heap, const char *flag, Span span)
{
    if (heap->is_given)
        return;
    if (interface->ctx->options.register_bindings.count)
        diag_error(interface->ctx, span, DIAG_BAD_BINDING,
                   "with -fvk-bind-register, this heap needs %s", flag);
    *heap = (BindingOption){.is_given = true, .binding = take_free_bindings(interface, 0, 0, 1)};
}

static void reserve_heap(Interface *interface, BindingOption *heap, BindingOption flag)
{
    *heap = flag;
    if (flag.is_given)
        take_bindings(interface, flag.set, flag.binding, 1);
}

/* Binds the counters that are given a binding, or else those that are not. */
static void bind_counters(Interface *interface, const Declared *declared, bool are_given)
{
    for (uint32_t i = 0; i < declared->descriptor_count; i++) {
        Descriptor *buffer = &declared->descriptors[i];
        if (buffer->counter && (counter_binding_of(buffer) != NULL) == are_given) {
            if (!interface->ctx->options.register_bindings.count)
                buffer->set = declared_set(&interface->ctx->options, declared);
            bindings_assign_counter(interface, buffer);
        }
    }
}

void bindings_assign(Interface *interface)
{
    Context *ctx = interface->ctx;
    const Options *options = &ctx->options;
    reserve_heap(interface, &interface->resource_heap, options->resource_heap);
    reserve_heap(interface, &interface->sampler_heap, options->sampler_heap);
    reserve_heap(interface, &interface->counter_heap, options->counter_heap);

    bool is_by_flags = options->register_bindings.count > 0;
    uint32_t binding;
    for (uint32_t i = 0; i < interface->declared.count; i++) {
        const Declared *declared = interface->declared.items[i];
        if (!takes_binding(declared))
            continue;
        if (is_by_flags)
            bind_by_register_flags(ctx, declared);
        else if (find_given_binding(options, declared, &binding))
            bind_as_given(interface, declared, binding);
        bind_counters(interface, declared, true);
    }
    for (uint32_t i = 0; i < interface->declared.count; i++) {
        const Declared *declared = interface->declared.items[i];
        if (takes_binding(declared) && !is_by_flags &&
            !find_given_binding(options, declared, &binding))
            bind_in_turn(interface, declared);
        bind_counters(interface, declared, false);
    }
}
