// Names that are ambiguous, missing or of the wrong kind.
// args: -T lib_6_6
namespace a { static int x; struct Light { int n; }; }
namespace b { static int x; }
using namespace a;
using namespace b;

int f() { return x; } // error: 'x' is ambiguous
static a::Ligth light; // error: no type named 'Ligth' in 'a'
                       // fix: Ligth -> Light
static flaot4 colour;  // error: unknown type 'flaot4'
                       // fix: flaot4 -> float4
int a::g() { return 1; } // error: no function 'g' with these parameters is declared in 'a'
using a::nothing;        // error: 'using' names 'nothing', which is not declared
static int b;            // error: redefinition of 'b'
