/* A geometry shader's streams. */
#include "codegen/intrinsics/handlers.h"
#include "codegen/stages/state.h"

/* A stream is known by its type, since two of one type would repeat their semantics. */
Value lower_stream_method(Lowering *l, const Call *call)
{
    Ir *ir = l->ir;
    const Function *function = l->entry ? l->entry->function : NULL;
    bool is_append = call_variant(call) == SpvOpEmitVertex;
    uint32_t stream = 0;
    for (uint32_t i = 0; function && i < function->parameter_count; i++) {
        const Type *type = function->parameters[i]->type;
        if (type != call->arguments[0].type) {
            stream += type_is_object_of(type, CLASS_STREAM);
            continue;
        }
        const StageInterface *stage = l->stage->interface;
        if (is_append)
            stage_store(l, &stage->main.parameters[i].output, 0, call->arguments[1].value);
        if (stage->stream_count > 1)
            IR_DO(ir, is_append ? SpvOpEmitStreamVertex : SpvOpEndStreamPrimitive, 0,
                  ir_uint(ir, stream));
        else
            ir_effect(ir, (SpvOp)call_variant(call), 0, NULL, 0);
        return 0;
    }
    diag_error(l->ctx, call->expr->span, DIAG_BAD_ARGUMENT,
               "this %T is not a parameter of the entry point", call->arguments[0].type);
    return 0;
}
