// The rules for fields, bases, members and operators.
// args: -T lib_6_6
struct Later;
struct A { int a; };
struct B { int b; };
interface I { void f(); };

struct Fields {
    Fields self;       // error: its definition has not ended yet
    Later later;       // error: it is declared but not defined
    int open[];        // error: an array in a struct needs a length
    int given = 1;     // error: a field cannot have an initializer
    typedef int Alias; // error: a struct cannot hold a typedef
    const int fixed;   // error: 'const' cannot be used on a field
    int twice, twice;  // error: redefinition of 'twice'
    static int n = 1;  // error: its initializer must stand outside the struct
    float real : 3;    // error: a bit-field must be an integer
    uint wide : 33;    // error: must be from 1 to 32 bits wide, found 33
};
struct A { int a; };  // error: redefinition of 'A'
struct Both : A, B {}; // error: already has the base 'A'
static I instance;     // error: which is an interface

struct Operators {
    int operator+=(int) { return 0; }     // error: 'operator+=' cannot be overloaded
    int operator/(int, int) { return 0; } // error: takes one parameter, found 2
};
A operator+(A left, A right) { return left; } // error: can only be overloaded by a method

void captures(int n)
{
    struct Local { int get() { return n; } }; // error: a variable of the enclosing function
}
