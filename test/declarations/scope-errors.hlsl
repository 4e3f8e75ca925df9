// Declarations in the wrong scope, and names of the wrong kind.
// args: -T lib_6_6
namespace space { void act(); }
struct Box { static int count; int size; void open(); };
static int number;

using space;          // error: 'space' is a namespace; write 'using namespace'
using Box::count;     // error: only inside a struct derived from it
using namespace Box;  // error: must name a namespace
void Box::open();     // error: needs a body
namespace other { void space::act() {} } // error: in a scope that does not enclose 'space'
struct space::Missing {}; // error: no type named 'Missing' in 'space'

int Box::missing = 1;   // error: no static variable named 'missing' in 'Box'
float Box::count = 1;   // error: was declared as 'int', not 'float'
int Box::count = 1;
int Box::count = 2;     // error: redefinition of 'count'

void use()
{
    number = space; // error: 'space' is a namespace
    struct Local { static const int one = 1; }; // error: a struct inside a function cannot have a static
}
