// A mistake inside brackets gives one message, and parsing goes on after them.
enum A { 1 };                           // error: expected a name, found '1'
enum B { FIRST SECOND };                // error: expected ',' or '}', found 'SECOND'
Texture2D c : register(0);              // error: expected a name, found '0'
cbuffer D { float e : packoffset(0); }  // error: expected a name, found '0'
[[vk::binding(1)] Texture2D f;          // error: expected ']', found 'Texture2D'
float g(1) { return 0; }                // error: expected a parameter or ')', found '1'
float h() "text";                       // error: expected a function body or ';', found a string
struct I { float j; }                   // error: expected ';', found the keyword 'static' // fix: -> ;
static float k;
struct L { float m; }                   // error: expected ';', found the keyword 'struct'
struct N { float o; }                   // error: expected ';', found 'float'
float p;

[numthreads(1, 1, 1)]
void main()
{
    k = max(k abs(k), (k));             // error: expected ')', found 'abs'
    for (int i = 0 i < 2; i++) {}       // error: expected ';', found 'i'
    for (int i = 0; i < 2; i++ {}       // error: expected ')', found '{'
    do {} (k > 0);                      // error: expected 'while', found '('
    switch (1) {
    case 1 break;                       // error: expected ':', found the keyword 'break'
    default break;                      // error: expected ':', found the keyword 'break'
    }
}
