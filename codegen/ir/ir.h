/* The module under construction: SSA nodes with SPIR-V's own opcodes.
 * Build freely: only what a side effect depends on is emitted, with its names, decorations and
 * capabilities. */
#ifndef HLSLC_CODEGEN_IR_IR_H
#define HLSLC_CODEGEN_IR_IR_H

#include "base/context.h"
#include "codegen/spirv_supplement.h"
#include "sema/fold.h"

/* A type, constant, variable, function or instruction. 0 is none. */
typedef uint32_t Value;

/* An operand that is a number and not an id. IR_LITERAL takes one below 2^30, and ir_literal any
 * word. A larger number is kept in a constant, whose Value follows both of these bits. */
#define IR_LITERAL_BIT 0x80000000U
#define IR_WIDE_LITERAL_BIT 0x40000000U
#define IR_LITERAL(number) (IR_LITERAL_BIT | (uint32_t)(number))

/* The `op` of a node that inline SPIR-V asked for, whose first operand is its real opcode. No pass
 * knows it, so none folds it or looks into it. */
#define IR_OP_INLINE ((SpvOp)SpvOpCodeMask)

/* Expands to the two arguments `const uint32_t *words, uint32_t count`. */
#define IR_LIST(...)                                                                               \
    (const uint32_t[]){__VA_ARGS__}, sizeof((const uint32_t[]){__VA_ARGS__}) / sizeof(uint32_t)

typedef enum IrFlag {
    IR_CONSTANT = 1 << 0,    /* known now, which a specialization constant is not */
    IR_GLOBAL = 1 << 1,      /* stands outside functions */
    IR_EFFECT = 1 << 2,      /* kept even if its result is not used */
    IR_REPEATABLE = 1 << 3,  /* depends on its operands alone; see ir_pure */
    IR_UNFINISHED = 1 << 4,  /* holds a deferred value; see value_materialize */
    IR_SPECULATIVE = 1 << 5, /* may be computed on paths that do not need it */
    IR_REPLACED = 1 << 6,    /* stands for its first operand */
    IR_PRECISE = 1 << 7,
    IR_LIVE = 1 << 8,
    IR_ANNOTATED = 1 << 9,
    IR_HAS_POINTER = 1 << 10, /* a type that is or holds a buffer pointer */
    IR_HAS_16_BITS = 1 << 11, /* a type that is or holds a 16-bit number */
    IR_BUFFER_BLOCK = 1 << 12,
    IR_ZERO = 1 << 13,             /* a constant with no bit set */
    IR_DESCRIPTOR_ARRAY = 1 << 14, /* a variable in Ir.indexed_arrays */
    IR_RELAXED = 1 << 15,          /* may be computed or stored at 16 bits */
} IrFlag;

typedef struct IrBlock IrBlock;
typedef struct IrFunction IrFunction;

typedef struct IrNode {
    uint16_t op; /* SpvOp */
    uint16_t flags;
    /* Of a scalar or vector, and of its type: one of the ten Scalars that a device has, and the
     * number of components. Anything else has 0 lanes. */
    unsigned scalar : 5, lanes : 11;
    uint16_t count; /* of operands */
    Value type;
    union {
        Value next;            /* of an instruction: in its block */
        uint32_t struct_depth; /* of an emitted struct type: the levels of structs inside it */
        Value listed_for;      /* of a global variable: the last root whose interface took it */
    };
    union {
        Value next_store; /* of a private variable, or a store to one: the store before */
        Value owner;      /* of a parameter: its function */
    };
    union {
        uint32_t block;    /* its number; 0 for a node that stands in none */
        uint32_t function; /* of an OpFunction: its place in Ir.functions */
    };
    /* A scalar constant holds its Bits, low word first. A phi has one for each predecessor. */
    uint32_t operands[];
} IrNode;

/* A scalar, or a vector whose components the builder and the sweep follow one by one. A long
 * vector, which needs Ir.has_long_vectors, is built and taken apart as an array is. */
static inline bool ir_is_short(const IrNode *node)
{
    return node->lanes - 1U < MAX_SHORT_LENGTH;
}

typedef struct IrAnnotation IrAnnotation;
typedef struct IrNumbered IrNumbered;
typedef struct IrEntryPoint IrEntryPoint;

/* An array of descriptors that is indexed at run time. */
typedef struct IrIndexedArray {
    SpvCapability capability; /* that an index which is not uniform needs */
    Span span;                /* of its first use */
} IrIndexedArray;

typedef struct Debug Debug;
typedef struct DebugScope DebugScope;

/* Where in the source an instruction came from. */
typedef struct IrOrigin {
    uint32_t offset;   /* 0 for no line */
    DebugScope *scope; /* NULL without Ir.debug */
} IrOrigin;

typedef struct Ir {
    Context *ctx;
    ARRAY(IrNode *) nodes;
    bool records_origins;
    bool has_long_vectors;       /* SPV_EXT_long_vector may be used */
    ARRAY(IrOrigin) origins;     /* by Value */
    Debug *debug;                /* NULL without source-level debug information */
    const uint8_t *needed_lanes; /* by Value, after the sweep: a bit for each short lane in use */
    IrNumbered *numbered;        /* a hash table of the nodes that equal ones reuse */
    uint32_t numbered_capacity, numbered_count;
    Value numeric_types[SCALAR_COUNT][MAX_SHORT_LENGTH];
    Value small_uints[16];
    Value glsl_import;
    Map specialized; /* from an IrNode to the Value that ir_specialize gave */

    ARRAY(IrBlock *) blocks;
    ARRAY(IrFunction *) functions;
    ARRAY(IrBlock *) dominators; /* from the function's first block down to the current one */
    IrFunction *function;
    IrBlock *block;
    /* While this is not SCALAR_BOOL, new instructions that give such components are IR_RELAXED. */
    Scalar relaxed_scalar;
    IrBlock *construct; /* the header of the innermost open construct */

    ARRAY(IrAnnotation) annotations;
    bool mentions_memory_model; /* one of them requires the capability VulkanMemoryModel */
    Map decorated_instructions;
    ARRAY(IrEntryPoint *) entry_points;
    ARRAY(const char *) strings;
    Map string_values; /* by Name and opcode */
    ARRAY(Value) kept;
    ARRAY(Value) precise_roots;
    ARRAY(Value) non_uniform_roots; /* this and the next two are for ir/uniformity.h */
    ARRAY(Value) chosen_indices;
    Map indexed_arrays;                            /* IrIndexedArray by IrNode */
    bool has_inline_types, has_inline_decorations; /* see ir/inline.h */
} Ir;

void ir_init(Ir *ir, Context *ctx);

static inline IrNode *ir_node(const Ir *ir, Value value)
{
    return ir->nodes.items[value];
}

static inline Value ir_type_of(const Ir *ir, Value value)
{
    return ir_node(ir, value)->type;
}

static inline bool ir_is_constant(const Ir *ir, Value value)
{
    return ir_node(ir, value)->flags & IR_CONSTANT;
}

static inline bool ir_is_literal(uint32_t operand)
{
    return operand & IR_LITERAL_BIT;
}

/* The number that IR_LITERAL was given. */
static inline uint32_t ir_literal_value(uint32_t operand)
{
    assert(!(operand & IR_WIDE_LITERAL_BIT));
    return operand & ~IR_LITERAL_BIT;
}

/* Equal words give equal operands. */
uint32_t ir_literal(Ir *ir, uint32_t word);

/* The number in any literal operand. */
static inline uint32_t ir_literal_word(const Ir *ir, uint32_t operand)
{
    uint32_t rest = operand & ~(IR_LITERAL_BIT | IR_WIDE_LITERAL_BIT);
    return UNLIKELY(operand & IR_WIDE_LITERAL_BIT) ? ir_node(ir, rest)->operands[0] : rest;
}

/* Follows ir_replace. Whoever walks operands calls this on each. */
static inline Value ir_resolve(const Ir *ir, Value value)
{
    while (UNLIKELY(ir_node(ir, value)->flags & IR_REPLACED))
        value = ir_node(ir, value)->operands[0];
    return value;
}

/* Instructions. `type` is 0 for one with no result. */

/* Depends on its operands alone, so an equal instruction that dominates it is reused. */
Value ir_pure(Ir *ir, SpvOp op, Value type, const uint32_t *operands, uint32_t count);
/* Depends on memory or on where it stands, as OpSampledImage does; dropped if unused. */
Value ir_read(Ir *ir, SpvOp op, Value type, const uint32_t *operands, uint32_t count);
/* Always kept. */
Value ir_effect(Ir *ir, SpvOp op, Value type, const uint32_t *operands, uint32_t count);

#define IR_PURE(ir, op, type, ...) ir_pure(ir, op, type, IR_LIST(__VA_ARGS__))
#define IR_READ(ir, op, type, ...) ir_read(ir, op, type, IR_LIST(__VA_ARGS__))
#define IR_DO(ir, op, type, ...) ir_effect(ir, op, type, IR_LIST(__VA_ARGS__))

/* A pure instruction of GLSL.std.450. */
Value ir_glsl(Ir *ir, enum GLSLstd450 op, Value type, const Value *operands, uint32_t count);
#define IR_GLSL(ir, op, type, ...) ir_glsl(ir, op, type, IR_LIST(__VA_ARGS__))

/* A node that is in no block and is never reused. */
Value ir_add_node(Ir *ir, SpvOp op, Value type, const uint32_t *operands, uint32_t count);

/* Moves the node to where it has room for `more` operands. Only for after the sweep. */
IrNode *ir_reserve_operands(Ir *ir, Value value, uint32_t more);

/* A node outside functions: ir_global reuses an equal one, ir_unique never does. */
Value ir_global(Ir *ir, SpvOp op, Value type, const uint32_t *operands, uint32_t count);
Value ir_unique(Ir *ir, SpvOp op, Value type, const uint32_t *operands, uint32_t count);

Value ir_string(Ir *ir, const char *text);
/* An OpString or OpExtInstImport that is never reused. */
Value ir_unique_string(Ir *ir, SpvOp op, const char *text);
Value ir_import(Ir *ir, const char *instruction_set);

/* Stands in the current block for a value that is not built yet, until ir_replace. */
Value ir_placeholder(Ir *ir, Value type);

/* Makes every use of `value`, which has an operand, a use of `replacement`. */
void ir_replace(Ir *ir, Value value, Value replacement);

/* Types. Others come from IR_TYPE; a struct that will be decorated, from ir_unique. */

#define IR_TYPE(ir, op, ...) ir_global(ir, op, 0, IR_LIST(__VA_ARGS__))

static inline Scalar integer_of_width(uint32_t width, bool is_signed)
{
    if (is_signed)
        return width == 16 ? SCALAR_INT16 : width == 32 ? SCALAR_INT : SCALAR_INT64;
    return width == 16 ? SCALAR_UINT16 : width == 32 ? SCALAR_UINT : SCALAR_UINT64;
}

Value ir_void_type(Ir *ir);
/* A scalar type for one lane, otherwise a vector type. */
Value ir_numeric_type(Ir *ir, Scalar scalar, uint32_t lanes);
Value ir_pointer_type(Ir *ir, SpvStorageClass storage, Value pointee);
/* `length` is a constant, or 0 for a run-time array. A `stride` of 0 leaves it undecorated. */
Value ir_array_type(Ir *ir, Value element, Value length, uint32_t stride);
/* A PhysicalStorageBuffer pointer whose pointee comes later, so that it may point to its holder. */
Value ir_forward_pointer_type(Ir *ir);
void ir_set_pointee(Ir *ir, Value pointer_type, Value pointee);

/* The parts of a vector, matrix, array or struct type. The count is 0 if it is not yet known. */
uint32_t ir_part_count(const Ir *ir, Value type);
Value ir_part_type(Ir *ir, Value type, uint32_t index);

/* Constants. Those that take a type fill every component of a vector. */

Value ir_constant(Ir *ir, Scalar scalar, Bits bits);
Value ir_uint(Ir *ir, uint32_t number);
Value ir_bool(Ir *ir, bool truth);
Value ir_integer(Ir *ir, Value type, int64_t number);
Value ir_real(Ir *ir, Value type, double number);
Value ir_zero(Ir *ir, Value type); /* of any type */
Bits ir_bits(const Ir *ir, Value constant, uint32_t lane);

Value ir_spec_constant(Ir *ir, Scalar scalar, Bits default_bits, uint32_t id);
/* The same value computed outside functions, or 0 if it needs more than specialization. Only for
 * where SPIR-V demands a constant, as tools that specialize modules expect instructions. */
Value ir_specialize(Ir *ir, Value value);

/* Arithmetic on scalars and vectors. These choose the opcode by the type, and fold. */

/* OP_NEGATE, OP_NOT or OP_COMPLEMENT. */
Value ir_unary(Ir *ir, Operator op, Value operand);
/* OP_ADD to OP_OR with HLSL's meaning, on one component type. A scalar widens to meet a vector. */
Value ir_binary(Ir *ir, Operator op, Value left, Value right);
/* `left op number`, in the type of `left`. */
Value ir_binary_with(Ir *ir, Operator op, Value left, Bits number);
Value ir_convert(Ir *ir, Value value, Scalar scalar);
Value ir_bitcast(Ir *ir, Value type, Value value);
/* With a scalar condition, of any type; valid on every target. */
Value ir_select(Ir *ir, Value condition, Value if_true, Value if_false);

/* The scalar that fills a vector, if that is how it was built, or 0. A scalar fills itself. */
Value ir_splatted(const Ir *ir, Value value);

/* Room for an item for each lane: `local`, of MAX_SHORT_LENGTH items, if that is enough. */
#define IR_LANE_BUFFER(ir, local, lanes)                                                           \
    (UNLIKELY((lanes) > MAX_SHORT_LENGTH) ? arena_take((ir)->ctx, (lanes) * sizeof *(local))       \
                                          : (void *)(local))

/* Composites. These fold, and treat a scalar as a vector of one. */

/* The most parts that fit one instruction. */
enum { IR_MAX_PARTS = 65532 };
enum { IR_MAX_PARAMETERS = 255 };

static inline bool ir_repeats_part(const IrNode *node)
{
    return node->op >= SpvOpConstantCompositeReplicateEXT &&
           node->op <= SpvOpCompositeConstructReplicateEXT;
}

/* A short vector's parts may be scalars and vectors. */
Value ir_construct(Ir *ir, Value type, const Value *parts, uint32_t count);
/* Every part of `type` is `part`. */
Value ir_replicate(Ir *ir, Value type, Value part);
Value ir_splat(Ir *ir, Value scalar, uint32_t lanes);
Value ir_extract(Ir *ir, Value composite, uint32_t index);
/* Into a vector, or a matrix or array of at most MAX_SHORT_LENGTH parts. */
Value ir_insert(Ir *ir, Value composite, uint32_t index, Value part);
/* Of short vectors. Components are numbered through `first`, then through `second`, which may be 0.
 */
Value ir_shuffle(Ir *ir, Value first, Value second, const uint8_t *components, uint32_t count);
/* `count` components from `first` on. */
Value ir_slice(Ir *ir, Value vector, uint32_t first, uint32_t count);

/* Memory */

/* In the current function for SpvStorageClassFunction, otherwise global. */
Value ir_variable(Ir *ir, SpvStorageClass storage, Value pointee, Value initializer);
SpvStorageClass ir_storage_of(const Ir *ir, Value pointer);
Value ir_pointee_of(const Ir *ir, Value pointer);
/* The variable, parameter or address that a pointer leads into. */
Value ir_pointer_base(const Ir *ir, Value pointer);

/* Whether no other invocation, and no other shader, can see such memory. */
static inline bool ir_storage_is_private(SpvStorageClass storage)
{
    return storage == SpvStorageClassFunction || storage == SpvStorageClassPrivate;
}

static inline bool ir_op_is_atomic(SpvOp op)
{
    return (op >= SpvOpAtomicLoad && op <= SpvOpAtomicXor) || op == SpvOpAtomicFAddEXT ||
           op == SpvOpAtomicFMinEXT || op == SpvOpAtomicFMaxEXT;
}

/* A pointer to one part of what `pointer` points to. A struct's index is a constant. */
Value ir_access(Ir *ir, Value pointer, Value index);
/* Undoes ir_access: returns the pointer to the whole, and gives the part's index. */
COLD Value ir_access_parent(Ir *ir, Value pointer, Value *index);
/* Loads from memory that nothing writes while the shader runs. */
Value ir_load_fixed(Ir *ir, Value pointer);
Value ir_load(Ir *ir, Value pointer);
void ir_store(Ir *ir, Value pointer, Value value);
/* Whether the type is a buffer pointer, or an array of them. */
bool ir_holds_buffer_pointers(const Ir *ir, Value type);
/* Says that a variable or parameter which holds buffer pointers may hold two to one place. */
void ir_allow_aliasing(Ir *ir, Value variable);

/* Annotations, emitted only if their target is. Strings must last as long as the compile. */

#define IR_WHOLE UINT32_MAX /* in place of a member's index */

void ir_name(Ir *ir, Value target, uint32_t member, const char *name);
void ir_decorate(Ir *ir, Value target, uint32_t member, SpvDecoration decoration);
/* `argument` is a plain number, or a Value for CounterBuffer and ArrayStrideIdEXT. */
void ir_decorate_with(Ir *ir, Value target, uint32_t member, SpvDecoration decoration,
                      uint32_t argument);
/* For LinkageAttributes this exports the target under that name. */
void ir_decorate_string(Ir *ir, Value target, uint32_t member, SpvDecoration decoration,
                        const char *text);

/* Capabilities bring their extensions, and are held to -fspv-extension=, with errors located at
 * ctx->progress as it is now. Those of 16- and 64-bit types and of replicated composites follow by
 * themselves, 16-bit storage too. A `user` of 0 stands for the module. */
void ir_require(Ir *ir, Value user, SpvCapability capability);
void ir_require_extension(Ir *ir, Value user, const char *extension);
bool ir_allows_extension(const Ir *ir, const char *extension);
/* Whether -fspv-extension= names it, which an extension that few drivers have waits for. */
bool ir_lists_extension(const Ir *ir, const char *extension);

/* Reports an error if the instruction or variable stays in the module. */
void ir_refuse_if_used(Ir *ir, Value value, Span span, DiagCode code, const char *message);

/* Emits a global even if nothing uses it. */
void ir_keep(Ir *ir, Value global);

/* Keeps a variable with its stores, or an instruction, as long as the current function stays. */
void ir_keep_in_function(Ir *ir, Value value);

/* Puts NoContraction on the arithmetic that `value` comes from. */
void ir_mark_precise(Ir *ir, Value value);

/* Entry points. The interface lists the variables that the function reaches, and those added. */

IrEntryPoint *ir_entry_point(Ir *ir, SpvExecutionModel model, Value function, const char *name);
void ir_entry_keep(Ir *ir, IrEntryPoint *entry, Value variable);
/* Arguments are plain numbers, but Values for LocalSizeId. Adding a mode a second time does
 * nothing. */
void ir_entry_mode(Ir *ir, IrEntryPoint *entry, SpvExecutionMode mode, const uint32_t *arguments,
                   uint32_t count);

/* Sweeps out what is dead and returns the module's words. Afterwards, IR_LIVE marks what is in it.
 */
uint32_t *ir_emit(Ir *ir, size_t *word_count);

#endif
