/* Writes a pack's shader, and the contents of its resources. */
#include "test/generator/shader.h"

Variant choose_variant(uint32_t seed, unsigned index)
{
    static const char *const targets[2][2] = {{"vulkan1.0", "vulkan1.1"},
                                              {"vulkan1.3", "vulkan1.2"}};
    unsigned pack = seed / PACK_SIZE;
    unsigned is_new = (index ^ index >> 1 ^ pack) & 1;
    return (Variant){
        .has_constant_inputs = index >> 1,
        .is_optimized = index & 1,
        .is_replicated = (index ^ pack >> 1) & 1,
        .has_debug_info = (index + pack / 2) % 3 == 0,
        .target = targets[is_new][pack % 7 < 2],
        .rules = (Rules)((index + pack / 4) % RULES_COUNT),
        .defaults_to_rows = (index + pack) % 3 == 0,
    };
}

const char *flags_of(Variant variant)
{
    static const char *const layouts[] = {"", " -fvk-use-gl-layout", " -fvk-use-dx-layout",
                                          " -fvk-use-scalar-layout"};
    return format("-T cs_6_9 -enable-16bit-types -no-warnings %s -fspv-target-env=%s%s%s%s%s",
                  variant.is_optimized ? "-O3" : "-O0", variant.target, layouts[variant.rules],
                  variant.defaults_to_rows ? " -Zpr" : "",
                  variant.is_replicated ? " -fspv-use-replicated-composites" : "",
                  variant.has_debug_info ? " -fspv-debug=vulkan-with-source" : "");
}

void add_to_pack(Pack *pack, const Program *program)
{
    pack->programs[pack->count] = program;
    pack->listings[pack->count++] = print_program(program);
}

/* Writing the shader */

static void add_text(Shader *shader, const char *text)
{
    shader->text = format("%s%s", shader->text, text);
}

static Binding *add_binding(Shader *shader, Binding binding)
{
    APPEND(shader->bindings, duplicate(&binding, sizeof binding));
    return shader->bindings.items[shader->bindings.count - 1];
}

static Binding *declare(Shader *shader, ResourceKind kind, const char *type, const char *name,
                        const char *end)
{
    size_t count = shader->bindings.count;
    uint32_t number = count ? shader->bindings.items[count - 1]->number + 1 : 0;
    add_text(shader, format("[[vk::binding(%u)]] %s %s%s\n", number, type, name, end));
    return add_binding(shader, (Binding){.name = name, .kind = kind, .number = number});
}

static void add_slots(Slots *slots, unsigned start, Layout layout, const Type *type,
                      const Value *value)
{
    for (unsigned i = 0; i < type->count; i++)
        APPEND(*slots, (Slot){start + layout.offsets[i], type->scalars[i], value->cells[i]});
}

static Layout layout_in(const Shader *shader, const Type *type, SourceKind kind)
{
    Packing packing = {kind == BYTE_BUFFER ? SCALAR_RULES : shader->variant.rules,
                       kind == CONSTANT_BUFFER, shader->variant.defaults_to_rows};
    return lay_out(type, DEFAULT_ORDER, packing);
}

/* The front end folds what is const, and the back end what is only static. */
static void add_constant(Shader *shader, const Program *program, const Variable *variable,
                         const char *name)
{
    add_text(shader,
             format("static %s%s %s = %s;\n", has_const_inputs(program) ? "const " : "",
                    variable->type->name, name, print_value(variable->type, &variable->value)));
}

static void add_inputs(Shader *shader, const Pack *pack)
{
    const char *members = "";
    Slots slots = {0};
    for (unsigned i = 0; i < pack->count; i++) {
        const Variable *input = pack->programs[i]->input;
        Layout layout = layout_in(shader, input->type, CONSTANT_BUFFER);
        add_slots(&slots, i * layout.size, layout, input->type, &input->value);
        const char *name = input->name;
        if (shader->family->threads > 1) {
            name = format("%s_uniform", name);
            add_text(shader,
                     format("#define %s int4(%s.x, Thread, %s.zw)\n", input->name, name, name));
        }
        members = format("%s int4 %s;", members, name);
        if (shader->variant.has_constant_inputs)
            add_constant(shader, pack->programs[i], input, name);
    }
    if (!shader->variant.has_constant_inputs)
        declare(shader, RESOURCE_UNIFORM_BUFFER, "cbuffer", "Inputs", format(" {%s };", members))
            ->before = slots;
}

static void add_source(Shader *shader, const Program *program)
{
    const char *record = program->record->name, *name = format("%s_buffer", program->source->name);
    Layout layout = layout_in(shader, program->record, program->source_kind);
    const struct {
        const char *type, *access;
        ResourceKind kind;
        unsigned start;
    } ways[] =
        {
            [CONSTANT_BUFFER] = {"cbuffer", NULL, RESOURCE_UNIFORM_BUFFER, 0},
            [STRUCTURED_BUFFER] = {format("StructuredBuffer<%s>", record), "[1]",
                                   RESOURCE_STORAGE_BUFFER, layout.size},
            [BYTE_BUFFER] = {"ByteAddressBuffer", format(".Load<%s>(%d)", record, RECORD_OFFSET),
                             RESOURCE_STORAGE_BUFFER, RECORD_OFFSET},
        },
      *way = &ways[program->source_kind];
    Binding *buffer =
        declare(shader, way->kind, way->type, name,
                way->access ? ";" : format(" { %s %s; };", record, program->source->name));
    add_slots(&buffer->before, way->start, layout, program->record, &program->source->value);
    if (way->access)
        add_text(shader, format("#define %s %s%s\n", program->source->name, name, way->access));
}

static void add_bytes(Shader *shader, const Program *program)
{
    const Variable *bytes = program->bytes;
    Layout layout = layout_in(shader, bytes->type, BYTE_BUFFER);
    Binding *buffer =
        declare(shader, RESOURCE_STORAGE_BUFFER, "RWByteAddressBuffer", bytes->name, ";");
    add_slots(&buffer->before, RECORD_OFFSET, layout, bytes->type, &program->initial_bytes);
    add_slots(&buffer->after, RECORD_OFFSET, layout, bytes->type, &bytes->value);
}

static void add_elements(const Shader *shader, Slots *slots, const Type *type, const Value *values)
{
    Layout layout = layout_in(shader, type, STRUCTURED_BUFFER);
    for (unsigned i = 0; i < RESOURCE_LENGTH; i++)
        add_slots(slots, i * layout.size, layout, type, &values[i]);
}

/* The variable is one resource or an array of them. */
static void add_resource(Shader *shader, const Program *program, const Variable *variable)
{
    static const ResourceKind kinds[VIEW_COUNT] = {
        [WRITABLE_RECORDS] = RESOURCE_STORAGE_BUFFER,
        [RECORDS] = RESOURCE_STORAGE_BUFFER,
        [TEXEL_BUFFER] = RESOURCE_UNIFORM_TEXELS,
        [TEXTURE] = RESOURCE_SAMPLED_IMAGE,
    };
    const Type *whole = variable->type, *type = whole->shape == ARRAY ? whole->element : whole;
    Binding *binding = declare(shader, kinds[type->view], type->name, variable->name,
                               format("%s;", whole->dimensions));
    const Binding empty = *binding;
    for (unsigned i = 0; i < whole->count; i++) {
        const Descriptor *descriptor = program->descriptors.items[variable->value.cells[i].bits];
        if (i)
            binding = add_binding(shader, empty);
        if (whole->shape == ARRAY)
            binding->name = format("%s[%u]", variable->name, i);
        binding->element = i;
        add_elements(shader, &binding->before, type->element, descriptor->initial);
        if (is_writable_resource(type))
            add_elements(shader, &binding->after, type->element, descriptor->final);
    }
}

static void add_externals(Shader *shader, const Program *program)
{
    if (shader->variant.has_constant_inputs)
        add_constant(shader, program, program->source, program->source->name);
    else
        add_source(shader, program);
    if (program->bytes)
        add_bytes(shader, program);
    for (size_t i = 0; i < program->resources.count; i++) {
        if (program->resources.items[i]->declaration->is_used)
            add_resource(shader, program, program->resources.items[i]);
    }
}

/* It calls each program, and stores the hashes of that program's threads side by side. */
static void add_main(Shader *shader, const Pack *pack, Binding *output)
{
    unsigned threads = shader->family->threads, size = scalar_traits[UINT].bytes;
    const char *body = threads > 1 ? "    Thread = thread;\n" : "";
    const char *step = threads > 1 ? format(" + %u * thread", size) : "";
    for (unsigned i = 0; i < pack->count; i++) {
        const Program *program = pack->programs[i];
        unsigned start = i * threads * size;
        body = format("%s    Out.Store(%u%s, %s());\n", body, start, step, program->entry->name);
        for (unsigned j = 0; j < threads; j++)
            APPEND(output->after, (Slot){start + j * size, UINT, {.bits = program->hashes[j]}});
    }
    add_text(shader, format("[numthreads(%u, 1, 1)]\nvoid main(%s)\n{\n%s}\n", threads,
                            threads > 1 ? "uint thread : SV_GroupIndex" : "", body));
}

Shader write_shader(const Pack *pack, Variant variant)
{
    Shader shader = {.variant = variant, .family = pack->programs[0]->family, .text = ""};
    Binding *output = declare(&shader, RESOURCE_STORAGE_BUFFER, "RWByteAddressBuffer", "Out", ";");
    if (shader.family->threads > 1)
        add_text(&shader, "static int Thread = 0;\n");
    if (shader.family->favours_resources) {
        declare(&shader, RESOURCE_SAMPLER, "SamplerState", "Nearest", ";");
        add_text(&shader, "typedef uint Ticket;\n");
    }
    add_text(
        &shader,
        "template <uint Opcode, class T> [[vk::ext_instruction(Opcode)]] T spirv(T, T);\n"
        "template <class T> [[vk::ext_instruction(61)]] T spirv_load([[vk::ext_reference]] T);\n");
    add_inputs(&shader, pack);
    for (unsigned i = 0; i < pack->count; i++) {
        add_text(&shader, pack->listings[i].types);
        if (pack->programs[i]->record)
            add_externals(&shader, pack->programs[i]);
        add_text(&shader, pack->listings[i].code);
    }
    add_main(&shader, pack, output);
    return shader;
}

/* Writing it as a test */

static const char *print_slots(const char *directive, const Binding *binding, Slots slots)
{
    const char *text = binding->kind == RESOURCE_SAMPLED_IMAGE
                           ? format(" size=%dx1 format=r32f", RESOURCE_LENGTH)
                       : binding->kind == RESOURCE_UNIFORM_TEXELS ? " format=r32i"
                                                                  : "";
    for (size_t i = 0; i < slots.count; i++) {
        Slot slot = slots.items[i];
        text = format("%s @%u %s %s", text, slot.offset, scalar_traits[slot.scalar].test_word,
                      spell_cell(slot.scalar, slot.cell));
    }
    return slots.count ? format("// %s %s:%s\n", directive, binding->name, text) : "";
}

const char *pack_as_test(const Pack *pack, Variant variant)
{
    Shader shader = write_shader(pack, variant);
    const char *text = format("// args: %s -fspv-preserve-bindings\n", flags_of(variant));
    for (size_t i = 0; i < shader.bindings.count; i++) {
        const Binding *binding = shader.bindings.items[i];
        text = format("%s%s%s", text, print_slots("data", binding, binding->before),
                      print_slots("expect", binding, binding->after));
    }
    return format("%s%s", text, shader.text);
}
