// Globals whose type, storage or attribute cannot go together.
// args: -T lib_6_6
struct Data { int n; };
int uniform_value;

[[vk::push_constant]] Data First;
[[vk::shader_record_ext]] Data Record;           // error: belongs on a cbuffer or ConstantBuffer
[[vk::constant_id(0)]] int Id = uniform_value;   // error: must be known at compile time
groupshared Texture2D Shared;                    // error: must hold only numbers
InputPatch<Data, 3> Patch;                       // error: must be 'static'
extern string Text = "a";                        // error: a string cannot be 'extern'
struct Table { static int rows[]; };              // error: its array has no length
string Empty;                                    // error: needs an initializer
static int ResourceDescriptorHeap;               // error: which is built in
static auto Nothing;                             // error: 'auto' needs a plain name and an initializer
static auto Words = "a";                         // error: 'auto' cannot stand for 'string'
cbuffer Staged : register(ps, b0) { int a; }     // error: cannot depend on the profile
Texture2D Odd : register(fragment, t0);          // error: a profile such as 'ps_6_0'
cbuffer Packed { int b : packoffset(t0); }       // error: an offset such as 'c0'
