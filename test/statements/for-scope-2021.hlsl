// From HLSL 2021, a loop's variable belongs to the loop and its body.
// args: -T lib_6_6
int f()
{
    for (int index = 0; index < 3; index++) {
        int index = 1; // error: redefinition of 'index'
    }
    return index; // error: undeclared identifier 'index'
}
