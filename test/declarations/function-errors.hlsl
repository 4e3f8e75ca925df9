// Redeclarations must agree, and default arguments come last and once.
// args: -T lib_6_6
int twice(int a) { return a; }
int twice(const int b) { return b; } // error: redefinition of 'twice'
int result();
float result();                      // error: to return 'int', not 'float'
void defaults(int a = 1);
void defaults(int a = 1) {}          // error: already has a default argument
void gap(int a = 1, int b);          // error: needs a default argument
void same(int a, int a);             // error: redefinition of 'a'
void shadow(int a) { int a; }        // error: redefinition of 'a'
void stream(PointStream<float> s);   // error: must be 'inout'
void late();
static void late() {}                // error: was not declared 'static'
