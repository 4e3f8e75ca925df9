// What parses, but not where it stands, is refused in its own words.
float a : A [2];                        // error: the size of an array goes before the ':'
float b : 4;                            // error: expected a semantic, 'register' or 'packoffset'
Texture2D c : register(t0, t1);         // error: expected a register space such as 'space1', found 't1'
Texture2D d : register(t1, space1, t2); // error: expected ')', found 't2'
[vk::binding(2)] Texture2D g;           // error: goes between '[[' and ']]'
void h(typedef int i) {}                // error: 'typedef' is not allowed here
void i(int float) {}                    // error: expected a name, found the type 'float'
namespace j::k {}                       // error: a namespace has a plain name
template <typename T> enum L {};        // error: only a function, struct, alias or variable
enum;                                   // error: expected a name or '{' after 'enum'
struct M {
    int get() static { return 0; }      // error: only 'const' may follow the parameters
};

[numthreads(1, 1, 1)]
void main()
{
    void inner() {}                     // error: a function cannot be defined inside a function
    template <typename T> struct N {};  // error: a template cannot be defined inside a function
    cbuffer O { int p; }                // error: a constant buffer cannot be defined inside
    switch (1) { default: }             // error: expected a statement after the label
    int technique;                      // error: 'technique' is a reserved word
}
