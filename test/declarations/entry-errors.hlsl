// An entry point has one stage and a name of its own, and a hull shader's patch constant function must exist.
// args: -T lib_6_6
[shader("vertex")]
[shader("pixel")] // error: cannot be both a vertex shader and a pixel shader
void both() {}

[shader("raygeneration")] int launch() { return 0; } // error: must return 'void'

void constants() {}
[shader("hull")] [patchconstantfunc("constant")] // error: 'constant' is not defined
void hull() {}

[shader("raygeneration")] void trace() {}
namespace other { [shader("raygeneration")] void trace() {} } // error: two raygeneration shaders are named 'trace'
struct Pass { [shader("compute")] [numthreads(1, 1, 1)] void run() {} }; // error: only if it is 'static'
