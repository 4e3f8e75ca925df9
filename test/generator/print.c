/* Writes a program as HLSL. A declaration is written only if a later one has mentioned it. */
#include <spirv/unified1/spirv.h>

#include "test/generator/layout.h"
#include "test/generator/program.h"

static const char *const operator_names[] = {
    [NO_OPERATOR] = "",
    [ADD] = "+",
    [SUBTRACT] = "-",
    [MULTIPLY] = "*",
    [DIVIDE] = "/",
    [REMAINDER] = "%",
    [BIT_AND] = "&",
    [BIT_OR] = "|",
    [BIT_XOR] = "^",
    [SHIFT_LEFT] = "<<",
    [SHIFT_RIGHT] = ">>",
    [EQUAL] = "==",
    [NOT_EQUAL] = "!=",
    [LESS] = "<",
    [LESS_EQUAL] = "<=",
    [GREATER] = ">",
    [GREATER_EQUAL] = ">=",
    [NEGATE] = "-",
    [COMPLEMENT] = "~",
    [NOT] = "!",
    [ABS] = "abs",
    [FLOOR] = "floor",
    [MIN] = "min",
    [MAX] = "max",
    [AND] = "and",
    [OR] = "or",
    [CEIL] = "ceil",
    [TRUNC] = "trunc",
    [FRAC] = "frac",
    [SATURATE] = "saturate",
    [COUNT_BITS] = "countbits",
    [REVERSE_BITS] = "reversebits",
    [STEP] = "step",
    [MAD] = "mad",
    [CLAMP] = "clamp",
    [LERP] = "lerp",
};

static const char *const storage_words[] = {
    [LOCAL] = "",
    [CONST] = "const ",
    [IN] = "",
    [OUT] = "out ",
    [INOUT] = "inout ",
    [STATIC] = "static ",
    [GROUPSHARED] = "groupshared ",
};

static const char *const order_words[] = {"", "row_major ", "column_major "};

static const char *print_expr(const Expr *expr);

static const char *print_typed_name(const Type *type, const char *name)
{
    if (type->declaration)
        type->declaration->is_used = true;
    return format("%s%s%s%s", type->name, *name ? " " : "", name, type->dimensions);
}

static const char *print_literal(Scalar scalar, Cell cell)
{
    const char *digits = spell_cell(scalar, cell);
    const ScalarTraits *traits = &scalar_traits[scalar];
    if (scalar == BOOL)
        return cell.bits ? "true" : "false";
    if (scalar == INT64 && cell.bits == (uint64_t)INT64_MIN)
        return "int64_t(1ull << 63)";
    if (*traits->suffix && *digits != '-')
        return format("%s%s", digits, traits->suffix);
    return format("%s(%s%s)", traits->name, digits, traits->suffix);
}

const char *print_value(const Type *type, const Value *value)
{
    const char *text = "";
    for (unsigned i = 0; i < type->count; i++) {
        Scalar scalar = type->scalars[i];
        for (int is_second = 0; is_second <= (type->low_bits[i] != 0); is_second++) {
            Cell cell = read_bit_field(scalar, value->cells[i], bit_field_in(type, i, is_second));
            text = format("%s%s%s", text, *text ? ", " : "", print_literal(scalar, cell));
        }
    }
    return format("{%s}", text);
}

static const char *print_operand(const Expr *expr)
{
    bool is_call = expr->kind == OPERATION ? expr->op >= ABS : expr->kind != CAST;
    bool binds_tightly = is_call && expr->kind != SHORT_CIRCUIT && expr->kind != CONDITIONAL &&
                         expr->kind != ASSIGN && expr->kind != PREFIX && expr->kind != POSTFIX;
    return format(binds_tightly ? "%s" : "(%s)", print_expr(expr));
}

/* For where the value is converted to its type anyway. */
static const char *print_converted(const Expr *expr)
{
    if (expr->is_implicit && expr->kind == CAST)
        return print_expr(expr->operands.items[0]);
    if (expr->is_implicit && expr->kind == LITERAL)
        return spell_cell(expr->type->scalars[0], expr->literal);
    return print_expr(expr);
}

/* The left operand has the type, so the right one may be a bare number, a scalar or narrower. */
static const char *print_right_operand(const Expr *expr)
{
    if (expr->is_implicit && expr->kind == CAST &&
        promotes_to(expr->operands.items[0]->type->scalars[0], expr->type->scalars[0]))
        return print_operand(expr->operands.items[0]);
    return expr->kind == LITERAL ? print_converted(expr) : print_operand(expr);
}

static const char *print_list(const Expr *expr, size_t count, const char *print(const Expr *))
{
    const char *text = "";
    for (size_t i = 0; i < count; i++)
        text = format("%s%s%s", text, i ? ", " : "", print(expr->operands.items[i]));
    return text;
}

static const char *print_intrinsic(const char *name, const Expr *expr)
{
    return format("%s(%s)", name, print_list(expr, expr->operands.count, print_expr));
}

static const char *print_call(const Expr *expr)
{
    Function *function = expr->function;
    size_t count = function->parameters.count;
    function->is_used = true;
    const char *call = format("%s(%s)", function->name, print_list(expr, count, print_converted));
    if (function->is_static)
        return format("%s::%s", function->result->name, call);
    if (!function->owner || expr->operands.items[count]->kind == THIS)
        return call;
    return format("%s.%s", print_operand(expr->operands.items[count]), call);
}

/* Under these rules, the order of matrices moves no member or element. */
static Layout layout_in_bytes(const Type *type)
{
    return lay_out(type, DEFAULT_ORDER, (Packing){.rules = SCALAR_RULES});
}

static const char *print_offset(const Expr *place)
{
    if (place->kind == VARIABLE)
        return format("%d", RECORD_OFFSET);
    Expr *const *operands = place->operands.items;
    const char *start = print_offset(operands[0]);
    if (place->kind == PICK)
        return format("%s + %u", start,
                      layout_in_bytes(operands[0]->type).offsets[place->picks[0]]);
    return format("%s + %u * (uint)%s", start, layout_in_bytes(place->type).size,
                  print_operand(operands[1]));
}

static const char *print_byte_access(const Expr *expr)
{
    const Expr *place = expr->operands.items[0], *root = place;
    while (root->kind != VARIABLE)
        root = root->operands.items[0];
    const Type *type = place->type;
    const char *suffix = !is_numeric(type) || type->scalars[0] != UINT
                             ? format("<%s>", print_typed_name(type, ""))
                         : type->shape == VECTOR ? format("%u", type->length)
                                                 : "";
    if (expr->kind == LOAD)
        return format("%s.Load%s(%s)", root->variable->name, suffix, print_offset(place));
    return format("%s.Store%s(%s, %s)", root->variable->name, suffix, print_offset(place),
                  print_expr(expr->operands.items[1]));
}

static const char *print_index(const Expr *expr)
{
    const Expr *base = expr->operands.items[0];
    const char *whole = print_operand(base), *index = print_expr(expr->operands.items[1]);
    if (base->type->shape != RESOURCE || base->type->view != TEXTURE)
        return format("%s[%s]", whole, index);
    const char *center = format("float2(uint(%s) + 0.5, 1) / %d", index, RESOURCE_LENGTH);
    switch (expr->spelling) {
    case BY_LOAD: return format("%s.Load(int3(%s, 0, 0))", whole, index);
    case BY_SAMPLE_LEVEL: return format("%s.SampleLevel(Nearest, %s, 0)", whole, center);
    case BY_SAMPLE: return format("%s.Sample(Nearest, %s)", whole, center);
    default: return format("%s[uint2(%s, 0)]", whole, index);
    }
}

static const char *print_ticket(const Expr *expr)
{
    return format(expr->spelling == MARKED_FIRST ? "(NonUniformResourceIndex(%s) %% %d)"
                                                 : "NonUniformResourceIndex(%s %% %d)",
                  print_operand(expr->operands.items[0]), DESCRIPTOR_ARRAY_LENGTH);
}

/* The opcode that does what the operator does, or 0. */
static unsigned opcode_of(const Expr *operation)
{
    const Type *type = operation->type;
    bool for_floats = is_float(type->scalars[0]);
    if (type->shape == MATRIX || type->count > 4)
        return 0;
    switch (operation->op) {
    case ADD: return for_floats ? SpvOpFAdd : SpvOpIAdd;
    case SUBTRACT: return for_floats ? SpvOpFSub : SpvOpISub;
    case MULTIPLY: return for_floats ? SpvOpFMul : SpvOpIMul;
    case BIT_XOR: return SpvOpBitwiseXor;
    default: return 0;
    }
}

/* An instruction loads a variable through its address. */
static const char *print_spirv_operand(const Expr *expr)
{
    bool is_addressable = expr->kind == VARIABLE && expr->variable->storage < GROUPSHARED;
    return is_addressable ? format("spirv_load(%s)", print_expr(expr)) : print_expr(expr);
}

static const char *print_expr(const Expr *expr)
{
    Expr *const *operands = expr->operands.items;
    const char *op = operator_names[expr->op];
    switch (expr->kind) {
    case LITERAL: return print_literal(expr->type->scalars[0], expr->literal);
    case VARIABLE:
        if (expr->variable->declaration)
            expr->variable->declaration->is_used = true;
        if (expr->type->declaration)
            expr->type->declaration->is_used = true;
        return expr->variable->name;
    case THIS: return "this";
    case PICK:
        if (operands[0]->kind == THIS)
            return expr->text + 1;
        return format(operands[0]->kind == LITERAL ? "(%s)%s" : "%s%s", print_operand(operands[0]),
                      expr->text);
    case INDEX: return print_index(expr);
    case NON_UNIFORM: return print_ticket(expr);
    case CAST:
        return format("(%s)%s", print_typed_name(expr->type, ""), print_operand(operands[0]));
    case CONSTRUCT: return print_intrinsic(expr->type->name, expr);
    case INITIALIZER_LIST:
        return format("{%s}", print_list(expr, expr->operands.count, print_expr));
    case OPERATION:
        if (expr->spelling == BY_OPCODE && opcode_of(expr))
            return format("spirv<%u, %s>(%s)", opcode_of(expr), expr->type->name,
                          print_list(expr, 2, print_spirv_operand));
        if (expr->op >= ABS)
            return print_intrinsic(op, expr);
        if (expr->op >= NEGATE)
            return format("%s%s", op, print_operand(operands[0]));
        return format("%s %s %s", print_operand(operands[0]), op, print_right_operand(operands[1]));
    case SHORT_CIRCUIT:
        return format("%s %s %s", print_operand(operands[0]), expr->op == AND ? "&&" : "||",
                      print_operand(operands[1]));
    case CONDITIONAL:
        return format("%s ? %s : %s", print_operand(operands[0]), print_operand(operands[1]),
                      print_operand(operands[2]));
    case COMMA: return print_intrinsic("", expr);
    case ASSIGN:
        return format("%s %s= %s", print_expr(operands[0]), op,
                      expr->op ? print_right_operand(operands[1]) : print_converted(operands[1]));
    case PREFIX: return format("%s%s%s", op, op, print_expr(operands[0]));
    case POSTFIX: return format("%s%s%s", print_expr(operands[0]), op, op);
    case LOAD:
    case STORE: return print_byte_access(expr);
    case CALL: return print_call(expr);
    default: return print_intrinsic(expr->text, expr);
    }
}

static const char *print_optional(const Expr *expr)
{
    return expr ? print_converted(expr) : "";
}

static const char *print_variable(const Variable *variable)
{
    return format("%s%s", storage_words[variable->storage],
                  print_typed_name(variable->type, variable->name));
}

static const char *print_lines(const Stmt *stmt, int indent);

static const char *print_children(const Stmt *stmt, int indent)
{
    const char *text = "";
    for (size_t i = 0; i < stmt->children.count; i++)
        text = format("%s%s", text, print_lines(stmt->children.items[i], indent + 4));
    return format("{\n%s%*s}", text, indent, "");
}

static const char *print_stmt(const Stmt *stmt, int indent)
{
    if (!stmt)
        return ";";
    const char *expr = print_optional(stmt->expr);
    const char *body = print_stmt(stmt->body, indent);
    switch (stmt->kind) {
    case NOTHING: return ";";
    case BLOCK: return print_children(stmt, indent);
    case DECLARE:
        return format("%s%s%s;", print_variable(stmt->variable), *expr ? " = " : "", expr);
    case EVALUATE: return format("%s;", expr);
    case IF:
        if (!stmt->otherwise || stmt->otherwise->kind == NOTHING)
            return format("if (%s) %s", expr, body);
        return format("if (%s) %s else %s", expr, body, print_stmt(stmt->otherwise, indent));
    case SWITCH:
        return format("switch (%s) %s", print_expr(stmt->expr), print_children(stmt, indent));
    case CASE: return format("%s%s: %s", *expr ? "case " : "default", expr, body);
    case FOR:
        return format("for (%s %s; %s) %s", print_stmt(stmt->start, indent), expr,
                      print_optional(stmt->step), body);
    case WHILE: return format("while (%s) %s", expr, body);
    case DO: return format("do %s while (%s);", body, expr);
    case BREAK: return "break;";
    case CONTINUE: return "continue;";
    default: return format("return%s%s;", *expr ? " " : "", expr);
    }
}

static const char *print_lines(const Stmt *stmt, int indent)
{
    if (stmt->kind == NOTHING)
        return "";
    return format("%*s%s%s\n", indent, "", stmt->attribute, print_stmt(stmt, indent));
}

static bool is_constexpr(const Function *function)
{
    for (size_t i = 0; i < function->parameters.count; i++) {
        if (function->parameters.items[i]->type->is_opaque)
            return false;
    }
    return function->may_be_constexpr && !function->result->is_opaque;
}

static const char *print_signature(const Function *function, const char *name)
{
    const char *parameters = "";
    for (size_t i = 0; i < function->parameters.count; i++)
        parameters = format("%s%s%s", parameters, i ? ", " : "",
                            print_variable(function->parameters.items[i]));
    return format("%s%s%s%s(%s)", function->attribute, function->is_static ? "static " : "",
                  is_constexpr(function) ? "constexpr " : "",
                  print_typed_name(function->result, name), parameters);
}

static const char *print_function(const Function *function, bool is_in_struct)
{
    int indent = is_in_struct ? 4 : 0;
    const char *name = function->name;
    if (function->owner && !is_in_struct)
        name = format("%s::%s", print_typed_name(function->owner, ""), name);
    return format("%*s%s\n%s", indent, "", print_signature(function, name),
                  print_lines(function->body, indent));
}

static const char *print_member(Member member, size_t index)
{
    const char *start = print_typed_name(member.type, format("m%zu", index));
    if (!member.low_bits)
        return format("%s%s", order_words[member.order], start);
    return format("%s : %u, n%zu : %u", start, member.low_bits, index,
                  width_of(member.type->scalars[0]) - member.low_bits);
}

static const char *print_declaration(const Declaration *declaration)
{
    const Type *record = declaration->record;
    const char *text = "";
    for (size_t i = declaration->functions.count; i--;) {
        const Function *function = declaration->functions.items[i];
        if (function->is_used)
            text = format("%s%s", print_function(function, record), text);
    }
    for (size_t i = 0; i < declaration->prototypes.count; i++) {
        const Function *method = declaration->prototypes.items[i];
        if (method->is_used)
            text = format("%s    %s;\n", text, print_signature(method, method->name));
    }
    if (!declaration->is_used)
        return text;
    if (!record)
        return print_lines(declaration->global, 0);
    for (size_t i = record->members.count; i--;)
        text = format("    %s;\n%s", print_member(record->members.items[i], i), text);
    return format("struct %s {\n%s};\n", record->name, text);
}

static void forget_uses(const Program *program)
{
    for (size_t i = 0; i < program->resources.count; i++)
        program->resources.items[i]->declaration->is_used = false;
    for (size_t i = 0; i < program->declarations.count; i++) {
        Declaration *declaration = program->declarations.items[i];
        declaration->is_used = false;
        for (size_t j = 0; j < declaration->functions.count; j++)
            declaration->functions.items[j]->is_used = false;
    }
}

Listing print_program(const Program *program)
{
    Listing listing = {"", ""};
    const char **part = &listing.code;
    forget_uses(program);
    program->entry->is_used = true;
    for (size_t i = program->declarations.count; i--;) {
        Declaration *declaration = program->declarations.items[i];
        if (program->record && declaration->record == program->record) {
            declaration->is_used = true;
            part = &listing.types;
        }
        *part = format("%s%s", print_declaration(declaration), *part);
    }
    return listing;
}
