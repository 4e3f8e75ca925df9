/* What inlined calls, real calls and entry points share. */
#ifndef HLSLC_CODEGEN_LOWER_CALL_H
#define HLSLC_CODEGEN_LOWER_CALL_H

#include "codegen/lower/frame.h"

/* How one argument reaches its parameter: by `reference`, or else as a `value`. */
typedef struct Passed {
    const Place *reference;
    Value value;              /* after the call, if there is a destination, the parameter's last */
    const Place *destination; /* that the value is copied back to, or NULL */
} Passed;

/* What the parameter's name stands for in the body. */
const Place *parameter_place(Lowering *l, const Variable *parameter, const Passed *passed);

/* Lowers a body here, with a place for each parameter. */
Value lower_body(Lowering *l, const Summary *summary, const Place *const *parameters);

/* Calls the function's instance for arguments of this shape. Returns false, with nothing changed,
 * if SPIR-V cannot pass them. */
bool call_instance(Lowering *l, const Summary *callee, Passed *passed, Value *result);

/* Lowers the instances that were called and have no body yet. */
void lower_pending_instances(Lowering *l);

SpvFunctionControlMask function_control(const Function *function);

/* Names an OpFunctionParameter, unless the module is optimised. */
void name_parameter(Lowering *l, Value value, const Variable *parameter);

#endif
