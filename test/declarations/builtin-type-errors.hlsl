// The template arguments of built-in types.
// args: -T lib_6_6
struct Holder;
static vector<3, 3> a;                 // error: found a value
static matrix<float, 5, 2> b;          // error: the number of rows must be from 1 to 4, found 5
static vector<float, int> c;           // error: found the type 'int'
static vk::BufferPointer<int, 12> d;   // error: must be a power of two, found 12
static vk::BufferPointer<Holder> e;    // error: must hold only numbers
struct Holder { Texture2D texture; };
static Holder<int> f;                  // error: is not a template
typedef auto Anything;                 // error: 'auto' can only be the type of a variable
typedef int Preset = 1;                // error: a typedef cannot have an initializer
static min10float g;                   // warning: promoted to at least 16 bits
struct Numeric : Anything {};
interface Shape { int sides; };        // error: an interface can only have methods
string name();                         // error: a function cannot return 'string'
