#include "test/generator/shader.h"

#include <string.h>

#include "hlslc.h"
#include "test/runner/job.h"
#include "test/runner/validate.h"

enum { PADDING = 64 };

typedef struct Slot {
    unsigned offset;
    Scalar scalar;
    Cell cell;
} Slot;

typedef LIST(Slot) Slots;

/* Its binding is its place among the shader's buffers. */
typedef struct Buffer {
    const char *name;
    ResourceKind kind;
    Slots before, after;
} Buffer;

typedef struct Shader {
    Variant variant;
    const char *text, *calls;
    LIST(Buffer *) buffers;
    Buffer *output;
} Shader;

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
        .target = targets[is_new][pack % 7 < 2],
        .rules = (Rules)((index + pack / 4) % RULES_COUNT),
        .defaults_to_rows = (index + pack) % 3 == 0,
    };
}

static const char *flags_of(Variant variant)
{
    static const char *const layouts[] = {"", " -fvk-use-gl-layout", " -fvk-use-dx-layout",
                                          " -fvk-use-scalar-layout"};
    return format("-T cs_6_6 -enable-16bit-types -no-warnings %s -fspv-target-env=%s%s%s%s",
                  variant.is_optimized ? "-O3" : "-O0", variant.target, layouts[variant.rules],
                  variant.defaults_to_rows ? " -Zpr" : "",
                  variant.is_replicated ? " -fspv-use-replicated-composites" : "");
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

static Buffer *add_buffer(Shader *shader, ResourceKind kind, const char *type, const char *name,
                          const char *end)
{
    Buffer *buffer = duplicate(&(Buffer){.name = name, .kind = kind}, sizeof *buffer);
    add_text(shader,
             format("[[vk::binding(%zu)]] %s %s%s\n", shader->buffers.count, type, name, end));
    APPEND(shader->buffers, buffer);
    return buffer;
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
static void add_constant(Shader *shader, const Program *program, const Variable *variable)
{
    add_text(shader, format("static %s%s %s = %s;\n", program->seed % 3 ? "" : "const ",
                            variable->type->name, variable->name,
                            print_value(variable->type, &variable->value)));
}

static void add_inputs(Shader *shader, const Pack *pack)
{
    const char *members = "";
    Slots slots = {0};
    for (unsigned i = 0; i < pack->count; i++) {
        const Variable *input = pack->programs[i]->input;
        Layout layout = layout_in(shader, input->type, CONSTANT_BUFFER);
        add_slots(&slots, i * layout.size, layout, input->type, &input->value);
        members = format("%s int4 %s;", members, input->name);
        if (shader->variant.has_constant_inputs)
            add_constant(shader, pack->programs[i], input);
    }
    if (!shader->variant.has_constant_inputs)
        add_buffer(shader, RESOURCE_UNIFORM_BUFFER, "cbuffer", "Inputs", format(" {%s };", members))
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
    Buffer *buffer =
        add_buffer(shader, way->kind, way->type, name,
                   way->access ? ";" : format(" { %s %s; };", record, program->source->name));
    add_slots(&buffer->before, way->start, layout, program->record, &program->source->value);
    if (way->access)
        add_text(shader, format("#define %s %s%s\n", program->source->name, name, way->access));
}

static void add_bytes(Shader *shader, const Program *program)
{
    const Variable *bytes = program->bytes;
    Layout layout = layout_in(shader, bytes->type, BYTE_BUFFER);
    Buffer *buffer =
        add_buffer(shader, RESOURCE_STORAGE_BUFFER, "RWByteAddressBuffer", bytes->name, ";");
    add_slots(&buffer->before, RECORD_OFFSET, layout, bytes->type, &program->initial_bytes);
    add_slots(&buffer->after, RECORD_OFFSET, layout, bytes->type, &bytes->value);
}

static void add_records(Shader *shader, const Program *program)
{
    if (shader->variant.has_constant_inputs)
        add_constant(shader, program, program->source);
    else
        add_source(shader, program);
    if (program->bytes)
        add_bytes(shader, program);
    Layout layout = layout_in(shader, program->record, STRUCTURED_BUFFER);
    for (unsigned i = 0; i < 2; i++) {
        const Variable *variable = program->buffers[i];
        Buffer *buffer =
            add_buffer(shader, RESOURCE_STORAGE_BUFFER, variable->type->name, variable->name, ";");
        for (unsigned j = 0; j < BUFFER_LENGTH; j++) {
            unsigned start = j * layout.size;
            add_slots(&buffer->before, start, layout, program->record, &program->initial[i][j]);
            add_slots(&buffer->after, start, layout, program->record, &program->final[i][j]);
        }
    }
}

static void add_call(Shader *shader, const Program *program, unsigned offset)
{
    shader->calls =
        format("%s    Out.Store(%u, %s());\n", shader->calls, offset, program->entry->name);
    APPEND(shader->output->after, (Slot){offset, UINT, {.bits = program->hash}});
}

static Shader write_shader(const Pack *pack, Variant variant)
{
    Shader shader = {.variant = variant, .text = "", .calls = ""};
    shader.output = add_buffer(&shader, RESOURCE_STORAGE_BUFFER, "RWByteAddressBuffer", "Out", ";");
    add_inputs(&shader, pack);
    for (unsigned i = 0; i < pack->count; i++) {
        add_text(&shader, pack->listings[i].types);
        if (pack->programs[i]->record)
            add_records(&shader, pack->programs[i]);
        add_text(&shader, pack->listings[i].code);
        add_call(&shader, pack->programs[i], i * scalar_traits[UINT].bytes);
    }
    add_text(&shader, format("[numthreads(1, 1, 1)]\nvoid main()\n{\n%s}\n", shader.calls));
    return shader;
}

/* Running it */

static Module compile(const char *source, Strings args)
{
    hlslc_request request = HLSLC_REQUEST_INIT;
    request.source = source;
    request.source_size = strlen(source);
    request.path = "generated.hlsl";
    request.args = args.items;
    request.arg_count = args.count;
    hlslc_result *result = hlslc_compile(&request);
    Module module = {0};
    const uint32_t *words = hlslc_result_spirv(result, &module.word_count);
    if (words)
        module.words = duplicate(words, module.word_count * sizeof *words);
    const char *error = words ? NULL : format("%s", hlslc_result_diagnostic(result, 0)->message);
    hlslc_result_free(result);
    if (error)
        fail("refused: %s", error);
    return module;
}

static size_t extent_of(Slots slots)
{
    size_t extent = 0;
    for (size_t i = 0; i < slots.count; i++)
        extent = slots.items[i].offset > extent ? slots.items[i].offset : extent;
    return extent;
}

static Resource *fill_buffer(const Buffer *buffer, uint32_t binding)
{
    Resource resource = {.kind = buffer->kind, .binding = binding};
    resource.size =
        (extent_of(buffer->after.count ? buffer->after : buffer->before) | 15) + 1 + PADDING;
    resource.bytes = memset(allocate(resource.size), 0xCD, resource.size);
    for (size_t i = 0; i < buffer->before.count; i++) {
        Slot slot = buffer->before.items[i];
        uint64_t bits = encode_cell(slot.scalar, slot.cell);
        memcpy(resource.bytes + slot.offset, &bits, scalar_traits[slot.scalar].bytes);
    }
    return duplicate(&resource, sizeof resource);
}

static void check_buffer(const Buffer *buffer, const Resource *resource)
{
    for (size_t i = 0; i < buffer->after.count; i++) {
        Slot slot = buffer->after.items[i];
        uint64_t bits = 0;
        memcpy(&bits, resource->bytes + slot.offset, scalar_traits[slot.scalar].bytes);
        Cell found = decode_cell(slot.scalar, bits);
        if (is_float(slot.scalar) ? found.real != slot.cell.real : found.bits != slot.cell.bits)
            fail("the device computed a wrong value: %s holds %s at byte %u, not %s", buffer->name,
                 spell_cell(slot.scalar, found), slot.offset, spell_cell(slot.scalar, slot.cell));
    }
}

void check_pack(const Pack *pack, Variant variant)
{
    Shader shader = write_shader(pack, variant);
    Strings args = split(flags_of(variant), " ");
    Job job = {.shader = compile(shader.text, args), .groups = {1, 1, 1}};
    const char *missing = missing_device_extension(job.shader);
    if (missing)
        skip("the driver lacks %s", missing);
    if (missing || !validate_module(job.shader, args)) {
        if (variant.is_replicated) {
            variant.is_replicated = false;
            check_pack(pack, variant);
        }
        return;
    }
    for (uint32_t i = 0; i < shader.buffers.count; i++)
        APPEND(job.resources, fill_buffer(shader.buffers.items[i], i));
    run_job(&job);
    for (size_t i = 0; i < shader.buffers.count; i++)
        check_buffer(shader.buffers.items[i], job.resources.items[i]);
}

static const char *print_slots(const char *directive, const char *name, Slots slots)
{
    const char *text = "";
    for (size_t i = 0; i < slots.count; i++) {
        Slot slot = slots.items[i];
        text = format("%s @%u %s %s", text, slot.offset, scalar_traits[slot.scalar].test_word,
                      spell_cell(slot.scalar, slot.cell));
    }
    return slots.count ? format("// %s %s:%s\n", directive, name, text) : "";
}

const char *pack_as_test(const Pack *pack, Variant variant)
{
    Shader shader = write_shader(pack, variant);
    const char *text = format("// args: %s -fspv-preserve-bindings\n", flags_of(variant));
    for (size_t i = 0; i < shader.buffers.count; i++) {
        const Buffer *buffer = shader.buffers.items[i];
        text = format("%s%s%s", text, print_slots("data", buffer->name, buffer->before),
                      print_slots("expect", buffer->name, buffer->after));
    }
    return format("%s%s", text, shader.text);
}
