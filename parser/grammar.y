/* The grammar of one declaration or statement of HLSL. Its actions build the tree, and tell
 * classify.c what it needs to sort the next names into types and others. */

%require "3.6"
%skeleton "./skeleton.m4"
%expect 0
%define api.token.prefix {TERM_}
%locations

%code {
#include "parser/build_decl.h"
#include "parser/build_expr.h"
#include "parser/classify.h"
#include "parser/effects.h"
#include "parser/errors.h"
#include "parser/recovery.h"

/* Ends the run, with the rule's value. A lookahead stays for the next one. */
#define ACCEPT() return value

/* Every rule with `error` ends in it, and picks up again with one of these. */
#define CARRY_ON() recover_in_place(p)
#define END_STATEMENT() recover_statement(p)
#define END_BRACKET(opening, partner) recover_bracket(p, opening, TOKEN_##partner)

/* After `struct S` or `enum E`, the lookahead says whether that declares the name. */
#define DECLARES_TAG() \
    (p->input->has_lookahead && (p->input->symbol == TERM_LEFT_BRACE || \
                                 p->input->symbol == TERM_COLON || p->input->symbol == TERM_SEMICOLON))

#define AST_OPERATION(kind, op, at, left, right) ast_operation(p, kind, span, at, op, left, right)
#define AST_INFIX(op, at, left, right) AST_OPERATION(AST_BINARY, op, at, left, right)
}

%token END 0
%token LEFT_PAREN "(" RIGHT_PAREN ")" LEFT_BRACKET "[" RIGHT_BRACKET "]"
%token LEFT_BRACE "{" RIGHT_BRACE "}" DOT "." COMMA "," SEMICOLON ";" COLON ":" QUESTION "?"
%token ARROW "->" OPEN_ANGLE CLOSE_ANGLE DECLARATION_START NO_MEMBER SAMPLER_STATE
%token <op> ASSIGN "=" COMPOUND_ASSIGN OR "||" AND "&&" PIPE "|" CARET "^" AMPERSAND "&"
%token <op> EQUALITY LESS "<" RELATION SHIFT SIGN STAR "*" DIVISION NEGATION STEP
%token <expr> LITERAL
%token <word> SEMANTIC ACCESS MEMBER_BEFORE_LESS
%token PACKOFFSET REGISTER SIZEOF

/* No rule takes these; errors.c explains each. */
%token RESERVED UNSUPPORTED NAMED_CAST OTHER_OPERATOR STRAY

/* The words that may start a statement, from IDENTIFIER to WHILE. */
%token <word> IDENTIFIER TYPE_NAME
%token <modifiers> MODIFIER UNSIGNED
%token <flags> CBUFFER STRUCT
%token BREAK CASE CONTINUE DEFAULT DISCARD DO ELSE ENUM FOR IF NAMESPACE RETURN
%token <flags> STATIC_ASSERT
%token SWITCH TEMPLATE TYPENAME USING WHILE

/* From QUALIFIER on, a terminal changes how the next name is classified. */
%token <word> QUALIFIER /* name:: */
%token CLOSE_QUALIFIER  /* >:: */
%token SCOPE "::"
%token ANNOTATION_COLON /* a ":" once the grammar has found it in a declarator */

%precedence SHORTEST
%precedence error ELSE MODIFIER UNSIGNED ":" IDENTIFIER TYPE_NAME QUALIFIER "::"
%right "=" COMPOUND_ASSIGN "?"
%left "||"
%left "&&"
%left "|"
%left "^"
%left "&"
%left EQUALITY
%left "<" RELATION
%left SHIFT
%left SIGN
%left "*" DIVISION
%precedence PREFIX
%precedence "(" "[" "." "->" STEP
%precedence LONGEST

%type <word> word
%type <op> prefix_operator
%type <name> name compound_name value_name compound_value_name type_name compound_type_name
%type <name> value_template type_template qualifier qualifier_part optional_word
%type <name> unusual_name function_name
%type <argument> template_argument
%type <arguments> template_arguments parameter_types
%type <type> type unknown_type abstract_type any_abstract_type simple_type
%type <dimension> dimension
%type <dimensions> dimensions
%type <attribute> attribute scoped_attribute
%type <attributes> attribute_group attribute_list nested_attributes tag_attributes
%type <annotation> annotation
%type <expr> member_before_less expr expression argument_group initializer initializer_list
%type <expr> register_operand
%type <exprs> arguments initializers register_operands
%type <stmt> statement label switch_body condition condition_group for_head for_init for_condition
%type <braces> braces
%type <declarator> declarator parameter_declarator unnamed_declarator buffer_declarator enumerator
%type <declarators> enumerators
%type <variables> variables declared
%type <decl> declaration attributed_declaration using function_head parameter
%type <decl> parameter_group template_parameter
%type <decl> unnamed_struct struct_name enum_head enum_name
%type <decls> parameters template_parameters
%type <bases> bases
%type <decl> group_head template_head template_parameter_group
%type <flags> enum_key

%%

input
    : statement                             { ACCEPT(); }
    | label                                 { ACCEPT(); }
    | DECLARATION_START declaration         { $<decl>$ = $2; ACCEPT(); }
    | DECLARATION_START attributed_declaration
                                            { $<decl>$ = $2; ACCEPT(); }
    | DECLARATION_START error               { END_STATEMENT(); $<decl>$ = NULL; ACCEPT(); }
    ;

/* What stands between these is parsed when it is checked. */
braces
    : "{"                                   { $$ = parser_skip_braces(p); @$ = braces_span($$); }
    ;

/* Names. The last part of a path says whether it names a type. */

word
    : IDENTIFIER
    | TYPE_NAME
    ;

optional_word
    : %empty                                { $$ = NULL; }
    | word                                  { $$ = ast_name(p, $1, @1); }
    ;

name
    : IDENTIFIER                            { $$ = ast_name(p, $1, @1); }
    | TYPE_NAME                             { $$ = ast_name(p, $1, @1); }
    | compound_name
    ;

/* Any but a plain identifier. That has rules of its own, which spare most declarations two steps. */
unusual_name
    : TYPE_NAME                             { $$ = ast_name(p, $1, @1); }
    | compound_name                         { $$ = ast_declared_name(p, $1); }
    ;

compound_name
    : compound_value_name
    | compound_type_name
    ;

value_name
    : IDENTIFIER                            { $$ = ast_name(p, $1, @1); }
    | compound_value_name
    ;

compound_value_name
    : value_template
    | qualifier IDENTIFIER                  { $$ = ast_qualify($1, ast_name(p, $2, @2)); }
    | qualifier value_template              { $$ = ast_qualify($1, $2); }
    ;

type_name
    : compound_type_name
    | TYPENAME compound_name                { $$ = $2; }
    ;

compound_type_name
    : type_template
    | qualifier TYPE_NAME                   { $$ = ast_qualify($1, ast_name(p, $2, @2)); }
    | qualifier type_template               { $$ = ast_qualify($1, $2); }
    ;

value_template
    : IDENTIFIER OPEN_ANGLE CLOSE_ANGLE     { $$ = ast_template_name(p, $1, @1, NULL); }
    | IDENTIFIER OPEN_ANGLE template_arguments close_angle
                                            { $$ = ast_template_name(p, $1, @1, $3->first); }
    ;

type_template
    : TYPE_NAME OPEN_ANGLE CLOSE_ANGLE      { $$ = ast_template_name(p, $1, @1, NULL); }
    | TYPE_NAME OPEN_ANGLE template_arguments close_angle
                                            { $$ = ast_template_name(p, $1, @1, $3->first); }
    ;

/* Always the second symbol after its OPEN_ANGLE. */
close_angle
    : CLOSE_ANGLE
    | error                                 { END_BRACKET(@-1, GREATER); }
    ;

qualifier
    : "::"                                  { $$ = ast_qualifier(p, NULL); }
    | qualifier_part                        { $$ = ast_qualifier(p, $1); }
    | qualifier qualifier_part              { $$ = ast_qualifier(p, ast_qualify($1, $2)); }
    ;

qualifier_part
    : QUALIFIER                             { $$ = ast_name(p, $1, @1); }
    | IDENTIFIER OPEN_ANGLE CLOSE_QUALIFIER { $$ = ast_template_name(p, $1, @1, NULL); }
    | IDENTIFIER OPEN_ANGLE template_arguments CLOSE_QUALIFIER
                                            { $$ = ast_template_name(p, $1, @1, $3->first); }
    | TYPE_NAME OPEN_ANGLE CLOSE_QUALIFIER  { $$ = ast_template_name(p, $1, @1, NULL); }
    | TYPE_NAME OPEN_ANGLE template_arguments CLOSE_QUALIFIER
                                            { $$ = ast_template_name(p, $1, @1, $3->first); }
    ;

template_arguments
    : template_argument                     { CHAIN_START($$, $1); }
    | template_arguments "," template_argument
                                            { $$ = $1; CHAIN_APPEND($$, $3); }
    ;

template_argument
    : abstract_type                         { $$ = ast_template_argument(p, $1, NULL); }
    | expr                                  { $$ = ast_value_argument(p, $1); }
    | TYPE_NAME "(" parameter_types ")"
        { $$ = ast_function_type(p, @$, ast_type(p, @1, ast_name(p, $1, @1)), $3->first); }
    | type_name "(" parameter_types ")"
        { $$ = ast_function_type(p, @$, ast_type(p, @1, $1), $3->first); }
    ;

parameter_types
    : abstract_type                         { CHAIN_START($$, ast_template_argument(p, $1, NULL)); }
    | parameter_types "," abstract_type
        { $$ = $1; CHAIN_APPEND($$, ast_template_argument(p, $3, NULL)); }
    ;

/* Types */

type
    : TYPE_NAME                             { $$ = ast_type(p, @1, ast_name(p, $1, @1)); }
    | type_name                             { $$ = ast_type(p, @1, $1); }
    | UNSIGNED                              { $$ = ast_modify(@1, ast_type(p, @1, NULL), $1); }
    | struct_name %prec SHORTEST            { $$ = ast_tag_type(p, @1, $1, DECLARES_TAG()); }
    | struct_name braces                    { $$ = ast_close_struct(p, @$, $1, NULL, $2); }
    | struct_name ":" bases braces          { $$ = ast_close_struct(p, @$, $1, $3->first, $4); }
    | unnamed_struct braces                 { $$ = ast_close_struct(p, @$, $1, NULL, $2); }
    | unnamed_struct ":" bases braces       { $$ = ast_close_struct(p, @$, $1, $3->first, $4); }
    | enum_head %prec SHORTEST              { $$ = ast_tag_type(p, @1, $1, DECLARES_TAG()); }
    | enum_head "{" "}"                     { $$ = ast_close_enum(p, @$, $1, NULL); }
    | enum_head "{" error
        { END_BRACKET(@2, RIGHT_BRACE); $$ = ast_close_enum(p, @$, $1, NULL); }
    | enum_head "{" enumerators close_list  { $$ = ast_close_enum(p, @$, $1, $3->first); }
    | MODIFIER type %prec SHORTEST          { $$ = ast_modify(@$, $2, $1); }
    | type MODIFIER                         { $$ = ast_modify_after(p, @2, $1, $2); }
    | type UNSIGNED                         { $$ = ast_modify(@$, $1, $2); }
    | type "*"
        { $$ = $1; parser_error(p, @2, "HLSL has no pointers"); }
    | type reference
        { $$ = $1; parser_error(p, @2, "HLSL has no references; a parameter can be 'inout'"); }
    ;

reference
    : "&"
    | "&&"
    ;

/* A name that stands where only a type can. Sema looks it up, and reports it if need be. */
unknown_type
    : IDENTIFIER                            { $$ = ast_type(p, @1, ast_name(p, $1, @1)); }
    | compound_value_name                   { $$ = ast_type(p, @1, $1); }
    | MODIFIER unknown_type                 { $$ = ast_modify(@$, $2, $1); }
    ;

simple_type
    : name                                  { $$ = ast_type(p, @1, $1); }
    | TYPENAME compound_name                { $$ = ast_type(p, @$, $2); }
    | UNSIGNED                              { $$ = ast_modify(@1, ast_type(p, @1, NULL), $1); }
    | MODIFIER simple_type                  { $$ = ast_modify(@$, $2, $1); }
    ;

abstract_type
    : type                                  { $$ = ast_abstract_type(p, @$, $1, NULL); }
    | type dimensions                       { $$ = ast_abstract_type(p, @$, $1, $2->first); }
    | MODIFIER unknown_type
        { $$ = ast_abstract_type(p, @$, ast_modify(@$, $2, $1), NULL); }
    ;

any_abstract_type
    : abstract_type
    | value_name                            { $$ = ast_type(p, @1, $1); }
    ;

dimensions
    : dimension                             { CHAIN_START($$, $1); }
    | dimensions dimension                  { $$ = $1; CHAIN_APPEND($$, $2); }
    ;

dimension
    : "[" "]"                               { $$ = ast_dimension(p, @$, NULL); }
    | "[" expr close_square                 { $$ = ast_dimension(p, @$, $2); }
    ;

/* Each of these is the second symbol after its opening bracket. */

close_paren
    : ")"
    | error                                 { END_BRACKET(@-1, RIGHT_PAREN); }
    ;

close_square
    : "]"
    | error                                 { END_BRACKET(@-1, RIGHT_BRACKET); }
    ;

close_list
    : "}"
    | "," "}"
    | error                                 { END_BRACKET(@-1, RIGHT_BRACE); }
    ;

/* Expressions */

expression
    : expr
    | expression "," expr                   { $$ = AST_INFIX(OP_COMMA, @2, $1, $3); }
    ;

expr
    : LITERAL
    | IDENTIFIER                            { $$ = ast_name_expr(p, @1, ast_name(p, $1, @1)); }
    | compound_value_name                   { $$ = ast_name_expr(p, @1, $1); }
    | "(" expression ")"                    { $$ = ast_parens(p, @$, @1, $2); }
    | "(" expression error
        { END_BRACKET(@1, RIGHT_PAREN); $$ = ast_parens(p, @$, @1, $2); }
    | TYPE_NAME argument_group
        { $$ = ast_construct(@$, ast_type(p, @1, ast_name(p, $1, @1)), $2); }
    | type_name argument_group              { $$ = ast_construct(@$, ast_type(p, @1, $1), $2); }
    | UNSIGNED argument_group
        { $$ = ast_construct(@$, ast_modify(@1, ast_type(p, @1, NULL), $1), $2); }
    | expr argument_group                   { $$ = ast_call(@$, $1, $2); }
    | expr "[" expression close_square      { $$ = AST_OPERATION(AST_INDEX, OP_NONE, @2, $1, $3); }
    | expr "." IDENTIFIER                   { $$ = ast_member(p, @$, @2, $1, ast_name(p, $3, @3)); }
    | expr "." compound_value_name          { $$ = ast_member(p, @$, @2, $1, $3); }
    | member_before_less
    | member_before_less OPEN_ANGLE CLOSE_ANGLE
        { $$ = $1; $$->span = @$; $$->member->has_arguments = true; }
    | member_before_less OPEN_ANGLE template_arguments close_angle
        { $$ = $1; $$->span = @$; $$->member->has_arguments = true; $$->member->arguments = $3->first; }
    | expr "." NO_MEMBER                    { $$ = ast_member(p, @$, @2, $1, NULL); }
    | expr "." error
        { CARRY_ON(); @$.end = @2.end; $$ = ast_member(p, @$, @2, $1, NULL); }
    | expr "->" word                        { $$ = ast_arrow(p, @$, @2); }
    | expr STEP                             { $$ = ast_postfix(p, @$, @2, $2, $1); }
    | prefix_operator expr %prec PREFIX     { $$ = ast_prefix(p, @$, @1, $1, $2); }
    | "(" abstract_type close_paren expr %prec PREFIX
                                            { $$ = ast_typed(p, AST_CAST, @$, @1, $2, $4); }
    | SIZEOF expr %prec PREFIX              { $$ = ast_typed(p, AST_SIZEOF, @$, @1, NULL, $2); }
    | SIZEOF "(" abstract_type close_paren %prec LONGEST
                                            { $$ = ast_typed(p, AST_SIZEOF, @$, @2, $3, NULL); }
    | expr "*" expr                         { $$ = AST_INFIX($2, @2, $1, $3); }
    | expr DIVISION expr                    { $$ = AST_INFIX($2, @2, $1, $3); }
    | expr SIGN expr                        { $$ = AST_INFIX($2, @2, $1, $3); }
    | expr SHIFT expr                       { $$ = AST_INFIX($2, @2, $1, $3); }
    | expr "<" expr                         { $$ = AST_INFIX($2, @2, $1, $3); }
    | expr RELATION expr                    { $$ = AST_INFIX($2, @2, $1, $3); }
    | expr EQUALITY expr                    { $$ = AST_INFIX($2, @2, $1, $3); }
    | expr "&" expr                         { $$ = AST_INFIX($2, @2, $1, $3); }
    | expr "^" expr                         { $$ = AST_INFIX($2, @2, $1, $3); }
    | expr "|" expr                         { $$ = AST_INFIX($2, @2, $1, $3); }
    | expr "&&" expr                        { $$ = AST_INFIX($2, @2, $1, $3); }
    | expr "||" expr                        { $$ = AST_INFIX($2, @2, $1, $3); }
    | expr "?" expression ":" expr %prec "?"
                                            { $$ = ast_conditional(p, @$, @2, $1, $3, $5); }
    | expr "?" expression error
        { CARRY_ON(); $$ = ast_conditional(p, @$, @2, $1, $3, ast_expr(p, AST_EXPR_ERROR, @4)); }
    | expr "=" expr                         { $$ = AST_OPERATION(AST_ASSIGN, $2, @2, $1, $3); }
    | expr COMPOUND_ASSIGN expr             { $$ = AST_OPERATION(AST_ASSIGN, $2, @2, $1, $3); }
    | error                                 { CARRY_ON(); $$ = ast_expr(p, AST_EXPR_ERROR, @1); }
    ;

member_before_less
    : expr "." MEMBER_BEFORE_LESS
        { $$ = ast_member(p, @$, @2, $1, ast_name(p, $3, @3));
          classify_less_after_member(p, $1, $$->member); }
    ;

prefix_operator
    : SIGN                                  { $$ = $1; ast_begin_prefix(p); }
    | NEGATION                              { $$ = $1; ast_begin_prefix(p); }
    | STEP                                  { $$ = $1; ast_begin_prefix(p); }
    | "*"                                   { $$ = $1; ast_begin_prefix(p); }
    | "&"                                   { $$ = $1; ast_begin_prefix(p); }
    ;

argument_group
    : "(" ")"                               { $$ = ast_list(p, @$, @1, NULL); }
    | "(" arguments ")"                     { $$ = ast_list(p, @$, @1, $2->first); }
    | "(" arguments error
        { END_BRACKET(@1, RIGHT_PAREN); $$ = ast_broken_list(p, @$, @1, $2); }
    ;

arguments
    : expr                                  { CHAIN_START($$, $1); }
    | arguments "," expr                    { $$ = $1; CHAIN_APPEND($$, $3); }
    ;

initializer
    : expr %prec SHORTEST
    | initializer_list
    ;

initializer_list
    : "{" "}"                               { $$ = ast_list(p, @$, @1, NULL); }
    | "{" initializers "}"                  { $$ = ast_list(p, @$, @1, $2->first); }
    | "{" initializers "," "}"              { $$ = ast_list(p, @$, @1, $2->first); }
    | "{" initializers error
        { END_BRACKET(@1, RIGHT_BRACE); $$ = ast_broken_list(p, @$, @1, $2); }
    ;

initializers
    : initializer                           { CHAIN_START($$, $1); }
    | initializers "," initializer          { $$ = $1; CHAIN_APPEND($$, $3); }
    ;

/* Attributes and annotations */

attribute_group
    : "[" attribute close_square            { CHAIN_START($$, $2); }
    | "[" QUALIFIER attribute "]"
        { $$ = NULL;
          parser_error(p, @$, "an attribute with '::' goes between '[[' and ']]'"); }
    | "[" "]"                               { $$ = NULL; }
    | nested_attributes
    ;

nested_attributes
    : "[" "[" attribute_list close_square "]"
                                            { $$ = $3; }
    | "[" "[" attribute_list close_square error
                                            { END_BRACKET(@1, RIGHT_BRACKET); $$ = $3; }
    | "[" "[" attribute_list "," "]" "]"    { $$ = $3; }
    | "[" "[" "]" "]"                       { $$ = NULL; }
    ;

attribute_list
    : scoped_attribute                      { CHAIN_START($$, $1); }
    | attribute_list "," scoped_attribute   { $$ = $1; CHAIN_APPEND($$, $3); }
    ;

attribute
    : word                                  { $$ = ast_attribute(p, @$, $1, NULL); }
    | word argument_group                   { $$ = ast_attribute(p, @$, $1, $2); }
    ;

scoped_attribute
    : attribute
    | QUALIFIER attribute                   { $$ = $2; $$->scope = $1; $$->span = @$; }
    ;

colon
    : ":"                                   { p->input->symbol = TERM_ANNOTATION_COLON; }
    ;

annotation
    : SEMANTIC                              { $$ = ast_annotation(p, AST_SEMANTIC, @1, $1); }
    | REGISTER "(" register_operands close_paren
                                            { $$ = ast_register(p, @$, $3->first); }
    | REGISTER "(" error                    { END_BRACKET(@2, RIGHT_PAREN); $$ = NULL; }
    | PACKOFFSET "(" word close_paren       { $$ = ast_pack_offset(p, @$, $3, NULL); }
    | PACKOFFSET "(" word "." word ")"      { $$ = ast_pack_offset(p, @$, $3, $5); }
    | PACKOFFSET "(" error                  { END_BRACKET(@2, RIGHT_PAREN); $$ = NULL; }
    | ACCESS argument_group                 { $$ = ast_payload_access(p, @$, $1, $2); }
    ;

register_operands
    : register_operand                      { CHAIN_START($$, $1); }
    | register_operands "," register_operand
                                            { $$ = $1; CHAIN_APPEND($$, $3); }
    ;

register_operand
    : word                                  { $$ = ast_name_expr(p, @1, ast_name(p, $1, @1)); }
    | word "[" expr close_square
        { $$ = AST_OPERATION(AST_INDEX, OP_NONE, @2,
                             ast_name_expr(p, @1, ast_name(p, $1, @1)), $3); }
    ;

/* Statements */

label
    : CASE expr ":"                         { $$ = ast_stmt(p, AST_CASE, @$, $2); }
    | CASE expr error                       { CARRY_ON(); $$ = ast_stmt(p, AST_CASE, @$, $2); }
    | DEFAULT ":"                           { $$ = ast_stmt(p, AST_CASE, @$, NULL); }
    | DEFAULT error                         { CARRY_ON(); $$ = ast_stmt(p, AST_CASE, @$, NULL); }
    | IDENTIFIER ":"
        { parser_error(p, @$, "HLSL has no labels"); $$ = ast_stmt(p, AST_STMT_ERROR, @$, NULL); }
    ;

statement
    : ";"                                   { $$ = ast_stmt(p, AST_EMPTY, @$, NULL); }
    | expression ";"                        { $$ = ast_stmt(p, AST_EXPRESSION, @$, $1); }
    | expression error
        { END_STATEMENT(); $$ = ast_stmt(p, AST_EXPRESSION, @$, $1); }
    | declaration                           { $$ = ast_declaration_stmt(p, @$, $1); }
    | attribute_group statement             { $$ = ast_attributed_stmt(@$, $1, $2); }
    | braces                                { $$ = ast_braced_block(p, $1); }
    | IF condition_group statement %prec SHORTEST
                                            { $$ = ast_finish_stmt($2, AST_IF, @$, $3); }
    | IF condition_group statement ELSE statement
        { $$ = ast_finish_stmt($2, AST_IF, @$, $3); $$->otherwise = $5; }
    | SWITCH condition_group switch_body    { $$ = ast_finish_stmt($2, AST_SWITCH, @$, $3); }
    | WHILE condition_group statement       { $$ = ast_finish_stmt($2, AST_WHILE, @$, $3); }
    | DO statement WHILE "(" expression close_paren semicolon
        { $$ = ast_finish_stmt(ast_stmt(p, AST_DO, @$, $5), AST_DO, @$, $2); }
    | DO statement error                    { END_STATEMENT(); $$ = $2; }
    | FOR for_head statement                { $$ = ast_finish_stmt($2, AST_FOR, @$, $3); }
    | BREAK semicolon                       { $$ = ast_stmt(p, AST_BREAK, @$, NULL); }
    | CONTINUE semicolon                    { $$ = ast_stmt(p, AST_CONTINUE, @$, NULL); }
    | DISCARD semicolon                     { $$ = ast_stmt(p, AST_DISCARD, @$, NULL); }
    | RETURN ";"                            { $$ = ast_stmt(p, AST_RETURN, @$, NULL); }
    | RETURN expression semicolon           { $$ = ast_stmt(p, AST_RETURN, @$, $2); }
    ;

semicolon
    : ";"
    | error                                 { END_STATEMENT(); }
    ;

switch_body
    : statement
    | label switch_body                     { $1->next = $2; $$ = ast_block(p, @$, $1); }
    ;

/* A condition's value is the statement that it heads, still without kind or body. */
condition
    : expression                            { $$ = ast_stmt(p, AST_IF, @$, $1); }
    | type declarator "=" initializer
        { $$ = ast_declaration_stmt(p, @$, ast_variables(p, $1, ast_initialize($2, $4))->decl); }
    ;

condition_group
    : "(" condition close_paren             { $$ = $2; }
    ;

for_head
    : "(" for_init for_condition ")"        { $$ = ast_for_head(p, $2, $3, NULL); }
    | "(" for_init for_condition expression ")"
                                            { $$ = ast_for_head(p, $2, $3, $4); }
    | "(" for_init for_condition expression error
        { END_BRACKET(@1, RIGHT_PAREN); $$ = ast_for_head(p, $2, $3, $4); }
    ;

for_init
    : ";"                                   { $$ = NULL; }
    | expression for_semicolon              { $$ = ast_stmt(p, AST_EXPRESSION, @$, $1); }
    | variables for_semicolon
        { $$ = ast_declaration_stmt(p, @$, ast_finish_decl($1->decl, @$)); }
    ;

for_condition
    : ";"                                   { $$ = NULL; }
    | condition for_semicolon               { $$ = $1; }
    ;

for_semicolon
    : ";"
    | error                                 { CARRY_ON(); }
    ;

/* Declarations. The same rules serve files, structs and blocks. */

attributed_declaration
    : attribute_group declaration           { $$ = ast_attributed_decl(@$, $1, $2); }
    | attribute_group attributed_declaration
                                            { $$ = ast_attributed_decl(@$, $1, $2); }
    ;

declaration
    : variables ";"                         { $$ = ast_finish_decl($1->decl, @$); }
    | variables error                       { END_STATEMENT(); $$ = ast_broken_decl($1->decl, @$); }
    | type ";"                              { $$ = ast_lone_type(p, @$, $1); }
    | type error
        { END_STATEMENT(); $$ = ast_broken_decl(ast_lone_type(p, @$, $1), @$); }
    | function_head ";"                     { $$ = ast_finish_decl($1, @$); }
    | function_head error                   { END_STATEMENT(); $$ = ast_broken_decl($1, @$); }
    | function_head braces                  { $$ = ast_add_body(ast_finish_decl($1, @$), $2); }
    | group_head "{"                        { $$ = ast_open_group(p, @$, $1); }
    | USING using semicolon                 { $$ = ast_finish_decl($2, @$); }
    | STATIC_ASSERT argument_group semicolon
        {
            $$ = ast_decl(p, AST_STATIC_ASSERT, @$, NULL);
            $$->flags = $1;
            $$->arguments = $2->arguments;
        }
    | template_head declaration             { $$ = ast_template(p, @$, $1, $2); }
    | template_head attributed_declaration  { $$ = ast_template(p, @$, $1, $2); }
    | TEMPLATE declaration                  { $$ = ast_instantiation(@$, $2); }
    ;

using
    : name                                  { $$ = ast_decl(p, AST_USING, @$, $1); }
    | TYPENAME compound_name                { $$ = ast_decl(p, AST_USING, @$, $2); }
    | NAMESPACE name                        { $$ = ast_decl(p, AST_USING_NAMESPACE, @$, $2); }
    | name "=" any_abstract_type            { $$ = ast_alias(p, @$, $1, $3); }
    | name nested_attributes "=" any_abstract_type
        { $$ = ast_attributed_decl(@$, $2, ast_alias(p, @$, $1, $4)); }
    ;

variables
    : declared
    | declared "=" expr %prec SHORTEST      { $$ = $1; ast_initialize($1->last, $3); }
    | declared "=" initializer_list         { $$ = $1; ast_initialize($1->last, $3); }
    | declared "=" SAMPLER_STATE            { $$ = $1; }
    | declared state_block                  { $$ = $1; }
    ;

declared
    : type declarator                       { $$ = ast_variables(p, $1, $2); }
    | unknown_type declarator               { $$ = ast_variables(p, $1, $2); }
    | type colon expr %prec SHORTEST
        { $$ = ast_variables(p, $1, ast_bit_field(p, @$, ast_declarator(p, @2, NULL), $3)); }
    | variables "," declarator              { $$ = ast_add_variable(p, $1, $3); }
    | variables "," colon expr %prec SHORTEST
        { $$ = ast_add_variable(p, $1, ast_bit_field(p, @4, ast_declarator(p, @3, NULL), $4)); }
    | declared effect_annotations           { $$ = $1; }
    ;

effect_annotations
    : "<"                                   { skip_effect_annotations(p); }
    ;

state_block
    : "{"                                   { skip_effect_state_block(p); }
    ;

declarator
    : IDENTIFIER                            { $$ = ast_declarator(p, @1, ast_name(p, $1, @1)); }
    | unusual_name                          { $$ = ast_declarator(p, @1, $1); }
    | declarator dimension                  { $$ = ast_add_dimension(p, $1, $2); }
    | declarator nested_attributes          { $$ = $1; ast_hold_attributes(p, $2); }
    | declarator colon annotation           { $$ = ast_annotate(p, @$, $1, $3); }
    | declarator colon expr %prec SHORTEST  { $$ = ast_bit_field(p, @$, $1, $3); }
    ;

/* Functions */

function_name
    : IDENTIFIER                            { $$ = ast_name(p, $1, @1); }
    | unusual_name
    ;

function_head
    : type function_name parameter_group    { $$ = ast_function(p, $1, $2, @2, $3); }
    | unknown_type function_name parameter_group
                                            { $$ = ast_function(p, $1, $2, @2, $3); }
    | function_head dimension               { $$ = $1; ast_add_dimension(p, $1->declarators, $2); }
    | function_head colon annotation        { $$ = $1; ast_annotate(p, @$, $1->declarators, $3); }
    | function_head effect_annotations      { $$ = $1; }
    | function_head MODIFIER                { $$ = $1; ast_qualify_method(p, @2, $1, $2); }
    ;

parameter_group
    : "(" ")"                               { $$ = NULL; }
    | "(" parameters close_paren            { $$ = $2->first; }
    | "(" error                             { END_BRACKET(@1, RIGHT_PAREN); $$ = NULL; }
    ;

parameters
    : parameter                             { CHAIN_START($$, $1); }
    | parameters "," parameter              { $$ = $1; CHAIN_APPEND($$, $3); }
    ;

parameter
    : type parameter_declarator             { $$ = ast_parameter(p, @$, $1, $2); }
    | unknown_type parameter_declarator     { $$ = ast_parameter(p, @$, $1, $2); }
    | attribute_group parameter             { $$ = ast_attributed_decl(@$, $1, $2); }
    ;

parameter_declarator
    : declarator
    | unnamed_declarator
    | declarator effect_annotations         { $$ = $1; }
    | declarator "=" expr                   { $$ = ast_initialize($1, $3); }
    | unnamed_declarator "=" expr           { $$ = ast_initialize($1, $3); }
    ;

unnamed_declarator
    : %empty                                { $$ = ast_declarator(p, @$, NULL); }
    | unnamed_declarator dimension          { $$ = ast_add_dimension(p, $1, $2); }
    | unnamed_declarator colon annotation   { $$ = ast_annotate(p, @$, $1, $3); }
    ;

/* Structs and enums */

tag_attributes
    : %empty                                { $$ = NULL; }
    | tag_attributes attribute_group        { $$ = ast_join_attributes($1, $2); }
    ;

struct_name
    : STRUCT tag_attributes name
        { $$ = ast_tag(p, AST_STRUCT, @$, $1, ast_declared_name(p, $3), DECLARES_TAG());
          ast_attributed_decl(@$, $2, $$); }
    ;

unnamed_struct
    : STRUCT tag_attributes
        { $$ = ast_attributed_decl(@$, $2, ast_tag(p, AST_STRUCT, @$, $1, NULL, true)); }
    ;

bases
    : name                                  { CHAIN_START($$, ast_base(p, $1)); }
    | bases "," name                        { $$ = $1; CHAIN_APPEND($$, ast_base(p, $3)); }
    ;

enum_key
    : ENUM                                  { $$ = 0; }
    | ENUM STRUCT                           { $$ = AST_IS_SCOPED; }
    ;

enum_name
    : enum_key tag_attributes name
        { $$ = ast_attributed_decl(@$, $2, ast_tag(p, AST_ENUM, @$, $1, $3, DECLARES_TAG())); }
    | enum_key tag_attributes %prec SHORTEST
        { $$ = ast_attributed_decl(@$, $2, ast_tag(p, AST_ENUM, @$, $1, NULL, true)); }
    ;

enum_head
    : enum_name %prec SHORTEST
    | enum_name ":" simple_type
        { $$ = $1; $$->type = ast_abstract_type(p, @3, $3, NULL); }
    ;

enumerators
    : enumerator                            { CHAIN_START($$, $1); }
    | enumerators "," enumerator            { $$ = $1; CHAIN_APPEND($$, $3); }
    ;

enumerator
    : word                                  { $$ = ast_enumerator(p, $1, @1); }
    | word "=" expr                         { $$ = ast_initialize(ast_enumerator(p, $1, @1), $3); }
    ;

/* Buffers and namespaces */

group_head
    : CBUFFER buffer_declarator             { $$ = ast_buffer(p, $1, $2); }
    | NAMESPACE name                        { $$ = ast_namespace(p, @$, $2); }
    ;

buffer_declarator
    : word                                  { $$ = ast_declarator(p, @1, ast_name(p, $1, @1)); }
    | buffer_declarator colon annotation    { $$ = ast_annotate(p, @$, $1, $3); }
    ;

/* Templates */

template_head
    : template_parameter_group              { $$ = $1; p->input->follows_template_head = true; }
    ;

template_parameter_group
    : TEMPLATE OPEN_ANGLE CLOSE_ANGLE       { $$ = NULL; }
    | TEMPLATE OPEN_ANGLE template_parameters CLOSE_ANGLE
                                            { $$ = $3->first; }
    ;

type_parameter_key
    : TYPENAME
    | STRUCT
    ;

template_parameters
    : template_parameter                    { CHAIN_START($$, $1); }
    | template_parameters "," template_parameter
                                            { $$ = $1; CHAIN_APPEND($$, $3); }
    ;

template_parameter
    : TYPENAME optional_word                { $$ = ast_type_parameter(p, @$, $2, NULL); }
    | STRUCT optional_word                  { $$ = ast_type_parameter(p, @$, $2, NULL); }
    | TYPENAME optional_word "=" any_abstract_type
                                            { $$ = ast_type_parameter(p, @$, $2, $4); }
    | STRUCT optional_word "=" any_abstract_type
                                            { $$ = ast_type_parameter(p, @$, $2, $4); }
    | template_parameter_group type_parameter_key optional_word
        { $$ = ast_template_parameter(p, @$, $1, $3, NULL); }
    | template_parameter_group type_parameter_key optional_word "=" any_abstract_type
        { $$ = ast_template_parameter(p, @$, $1, $3, $5); }
    | ENUM name optional_word
        { $$ = ast_value_parameter(p, @$, ast_type(p, @2, $2), $3, NULL); }
    | simple_type optional_word             { $$ = ast_value_parameter(p, @$, $1, $2, NULL); }
    | simple_type optional_word "=" expr    { $$ = ast_value_parameter(p, @$, $1, $2, $4); }
    ;
