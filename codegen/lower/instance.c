/* Functions that are not inlined. An instance is the SPIR-V function for one shape of arguments. It
 * takes numbers by value, and returns its result together with the arguments that go back. */
#include "codegen/lower/call.h"
#include "codegen/lower/shape.h"

typedef struct CalledInstance {
    const Summary *summary;
    const uintptr_t *words; /* of its shape */
    uint32_t word_count;
    Value function;
    struct CalledInstance *next; /* whose shape has the same hash */
} CalledInstance;

/* Stands in a shape before each argument. */
typedef enum Route { ROUTE_IN, ROUTE_IN_AND_BACK, ROUTE_REFERENCE } Route;

SpvFunctionControlMask function_control(const Function *function)
{
    return attribute_find(function->attributes, ATTRIBUTE_NO_INLINE)
               ? SpvFunctionControlDontInlineMask
               : SpvFunctionControlMaskNone;
}

void name_parameter(Lowering *l, Value value, const Variable *parameter)
{
    if (parameter->name && !l->ctx->options.optimize &&
        ir_node(l->ir, value)->op == SpvOpFunctionParameter)
        ir_name(l->ir, value, IR_WHOLE, parameter->name->text);
}

/* What an instance returns. A value's objects never go back, as the callee cannot change them. */
typedef struct Outputs {
    ARRAY(Value) list; /* of types or of values, while they are gathered */
    Value returned;    /* by the call, with `count` outputs, of which `taken` are used */
    uint32_t count, taken;
} Outputs;

static bool type_goes_back(const Type *type)
{
    return type->kind != TYPE_VOID && !type_is_empty(type) &&
           !type_is_handle(type_without_arrays(type));
}

/* Lists the parts of `value` that go back, or for 0, their types. */
static void gather_outputs(Lowering *l, Outputs *outputs, Value value, const Type *type)
{
    if (!type_goes_back(type))
        return;
    if (!type->has_object) {
        Value output = value ? value_materialize(l, value, type) : lower_type(l, type);
        ARRAY_PUSH(l->ctx, &outputs->list, output);
        return;
    }
    context_check_stack(l->ctx, l->ctx->progress);
    for (uint32_t i = 0; i < part_count(type); i++)
        gather_outputs(l, outputs, value ? value_part(l, value, type, i) : 0, part_type(type, i));
}

/* `before` with the next outputs in place of the parts that go back. */
static Value take_outputs(Lowering *l, Outputs *outputs, Value before, const Type *type)
{
    if (!type_goes_back(type))
        return before;
    if (!type->has_object)
        return outputs->count > 1 ? ir_extract(l->ir, outputs->returned, outputs->taken++)
                                  : outputs->returned;
    Value *parts = parts_new(l, part_count(type));
    for (uint32_t i = 0; i < part_count(type); i++)
        parts[i] = take_outputs(l, outputs, value_part(l, before, type, i), part_type(type, i));
    return value_compose(l, type, parts);
}

static Value declare_instance(Lowering *l, const Function *function, const Shape *shape,
                              const Outputs *outputs)
{
    Ir *ir = l->ir;
    uint32_t count = shape->operands.count - 1;
    Value *inputs = NEW_ARRAY(l->ctx, Value, count);
    for (uint32_t i = 0; i < count; i++)
        inputs[i] = ir_type_of(ir, shape->operands.items[i + 1]);
    const Value *types = outputs->list.items;
    Value result = outputs->count > 1 ? ir_unique(ir, SpvOpTypeStruct, 0, types, outputs->count)
                   : outputs->count   ? types[0]
                                      : ir_void_type(ir);
    Value declared =
        ir_function_declare(ir, result, inputs, count, function_control(function), false);
    if (!l->ctx->options.optimize)
        ir_name(ir, declared, IR_WHOLE, function->name->text);
    return declared;
}

static Value find_instance(Lowering *l, const Summary *callee, const Shape *shape,
                           const Outputs *outputs)
{
    const uintptr_t *words = shape->words.items;
    uint32_t count = shape->words.count;
    uint64_t hash = 0;
    for (uint32_t i = 0; i < count; i++)
        hash = (hash ^ hash >> 29) * 0x9E3779B97F4A7C15U + words[i];
    CalledInstance *first = map_get(&l->instances, callee, hash);
    for (const CalledInstance *known = first; known; known = known->next) {
        if (known->word_count == count && memcmp(known->words, words, count * sizeof *words) == 0)
            return known->function;
    }
    CalledInstance *instance = NEW(l->ctx, CalledInstance);
    *instance = (CalledInstance){callee, words, count, 0, first};
    instance->function = declare_instance(l, callee->function, shape, outputs);
    map_put(l->ctx, &l->instances, callee, hash, instance);
    ARRAY_PUSH(l->ctx, &l->pending_instances, instance);
    return instance->function;
}

/* The callee has no other way to the caller's own variables, so a reference to one can be a copy.
 */
static Route route_of(const Lowering *l, const Variable *parameter, const Passed *passed)
{
    if (passed->reference && !place_is_local(l, passed->reference))
        return ROUTE_REFERENCE;
    bool goes_back = (passed->reference || passed->destination) &&
                     (variable_usage(l->summaries, parameter) & USE_ASSIGNED);
    return goes_back ? ROUTE_IN_AND_BACK : ROUTE_IN;
}

bool call_instance(Lowering *l, const Summary *callee, Passed *passed, Value *result)
{
    const Function *function = callee->function;
    Shape shape = {.keeps_constants = callee->effects & EFFECT_NEEDS_FOLDING};
    Outputs outputs = {0};
    bool is_pure = !(callee->effects & EFFECT_IMPURE) && !l->keeps_statements;
    /* Each root has its own instances, as they may depend on its stage and its statics. */
    shape_add_word(l, &shape, l->ir->function->root->value);
    ARRAY_PUSH(l->ctx, &shape.operands, 0);
    gather_outputs(l, &outputs, 0, function->return_type);
    for (uint32_t i = 0; i < function->parameter_count; i++) {
        const Type *type = function->parameters[i]->type;
        Route route = route_of(l, function->parameters[i], &passed[i]);
        shape_add_word(l, &shape, route);
        if (route == ROUTE_REFERENCE) {
            shape_add_place(l, &shape, passed[i].reference);
            is_pure = false;
            continue;
        }
        if (passed[i].reference)
            passed[i].value = place_load(l, passed[i].reference);
        shape_add_value(l, &shape, passed[i].value, type);
        if (route == ROUTE_IN_AND_BACK)
            gather_outputs(l, &outputs, 0, type);
    }
    if (shape.is_impossible || shape.operands.count > IR_MAX_PARAMETERS + 1)
        return false;

    outputs.count = outputs.list.count;
    shape.operands.items[0] = find_instance(l, callee, &shape, &outputs);
    outputs.returned = ir_call(l->ir, shape.operands.items, shape.operands.count, is_pure);
    *result = type_goes_back(function->return_type)
                  ? take_outputs(l, &outputs, 0, function->return_type)
                  : value_zero(l, function->return_type);
    for (uint32_t i = 0; i < function->parameter_count; i++) {
        if (route_of(l, function->parameters[i], &passed[i]) != ROUTE_IN_AND_BACK)
            continue;
        passed[i].value = take_outputs(l, &outputs, passed[i].value, function->parameters[i]->type);
        if (passed[i].reference)
            place_store(l, passed[i].reference, passed[i].value);
    }
    return true;
}

static void lower_instance(Lowering *l, const CalledInstance *instance)
{
    Ir *ir = l->ir;
    const Function *function = instance->summary->function;
    l->ctx->progress = function->span;
    ir_function_begin(ir, instance->function);
    if (UNLIKELY(ir->debug))
        debug_begin_function(ir->debug, function);
    ShapeReader reader = {instance->words + 1, ir->function->parameters.items};
    const Place **parameters = NEW_ARRAY(l->ctx, const Place *, function->parameter_count);
    bool *goes_back = NEW_ARRAY(l->ctx, bool, function->parameter_count);
    for (uint32_t i = 0; i < function->parameter_count; i++) {
        const Variable *parameter = function->parameters[i];
        Route route = (Route)*reader.word++;
        Passed passed = {0};
        if (route == ROUTE_REFERENCE)
            passed.reference = shape_take_place(l, &reader);
        else
            passed.value = shape_take_value(l, &reader, parameter->type);
        name_parameter(l, passed.value, parameter);
        parameters[i] = parameter_place(l, parameter, &passed);
        goes_back[i] = route == ROUTE_IN_AND_BACK;
    }
    assert(reader.word == instance->words + instance->word_count);

    Outputs outputs = {0};
    Value result = lower_body(l, instance->summary, parameters);
    gather_outputs(l, &outputs, result, function->return_type);
    for (uint32_t i = 0; i < function->parameter_count; i++) {
        if (goes_back[i])
            gather_outputs(l, &outputs, place_load(l, parameters[i]), parameters[i]->type);
    }
    const Value *list = outputs.list.items;
    uint32_t count = outputs.list.count;
    ir_return(ir, count > 1 ? ir_construct(ir, ir_type_of(ir, instance->function), list, count)
                  : count   ? list[0]
                            : 0);
}

void lower_pending_instances(Lowering *l)
{
    for (uint32_t i = 0; i < l->pending_instances.count; i++) {
        BlockMark mark = block_enter(l);
        lower_instance(l, l->pending_instances.items[i]);
        block_leave(l, mark);
    }
    l->pending_instances.count = 0;
}
